package org.azar.estimators.tally;

/** A path holds a value that its output cannot use. The engine finds out why and tells the user. */
public final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int column;
    private final int path;

    BadValue(int column, int path) {
        this.column = column;
        this.path = path;
    }

    public int column() {
        return column;
    }

    public int path() {
        return path;
    }
}
