package org.azar.app.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Rows of cells, set in columns. */
final class TextTable {
    private static final int LINE = 100;

    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** One letter for each column: l or r. */
    TextTable(String alignments) {
        this.alignments = alignments;
    }

    void add(String... cells) {
        rows.add(
                Stream.of(cells).map(cell -> cell.replaceAll("\\p{Cntrl}", " ")).toList());
    }

    /** Breaks a paragraph between words, and indents every line but the first. */
    static String wrap(String text, int indent) {
        var wrapped = new StringBuilder();
        int column = indent;
        for (String word : text.split(" ", -1)) {
            if (column > indent) {
                boolean fits = column + word.length() < Math.max(LINE, indent + 40);
                wrapped.append(fits ? " " : "\n" + " ".repeat(indent));
                column = fits ? column + 1 : indent;
            }
            wrapped.append(word);
            column += word.length();
        }
        return wrapped.toString();
    }

    /** The table, with its last column wrapped if that is aligned left. */
    @Override
    public String toString() {
        int[] widths = new int[alignments.length()];
        rows.forEach(row -> Arrays.setAll(
                widths, i -> Math.max(widths[i], i < row.size() ? row.get(i).length() : 0)));
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int i = 0; i < Math.min(row.size(), widths.length); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                if (alignments.charAt(i) == 'r') {
                    line.append(padding).append(row.get(i));
                } else {
                    line.append(i == widths.length - 1 ? wrap(row.get(i), line.length()) : row.get(i) + padding);
                }
                line.append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
