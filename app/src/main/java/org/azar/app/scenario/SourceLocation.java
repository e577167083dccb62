package org.azar.app.scenario;

/** Where something was written: a line of a file, counted from 1, or an option such as {@code --set}, whose line is 0. */
record SourceLocation(String origin, int line) {
    @Override
    public String toString() {
        return line == 0 ? origin : origin + ":" + line;
    }
}
