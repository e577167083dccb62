package org.azar.ml.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;

/**
 * Some rows of some columns.
 *
 * @param rows the places, in the columns, of the examples that belong to it
 */
public record Examples(List<Column> columns, List<Integer> rows) {
    public Examples {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        if (columns.isEmpty() || columns.stream().map(Column::name).distinct().count() < columns.size()) {
            throw new IllegalArgumentException("give one or more columns, each with a name of its own");
        }
        int last = columns.stream().mapToInt(Column::size).min().orElseThrow() - 1;
        var places = new Domain(0, last, true, "from 0 to " + last);
        rows.forEach(row -> places.check("a row", row));
    }

    /** All the rows of columns of one length. */
    public static Examples of(List<Column> columns) {
        if (columns.stream().mapToInt(Column::size).distinct().count() > 1) {
            var sizes = columns.stream().map(column -> column.name() + " has " + Wording.count(column.size()));
            throw new IllegalArgumentException(
                    "the columns must be of one length, but " + Wording.allOf(sizes.toList()));
        }
        int size = columns.isEmpty() ? 0 : columns.get(0).size();
        return new Examples(columns, IntStream.range(0, size).boxed().toList());
    }

    /** The number of examples. */
    public int size() {
        return rows.size();
    }

    /** The column of this name, if there is one. */
    public Optional<Column> find(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Throws {@link IllegalArgumentException} if there is no such column. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no column " + Wording.quote(name) + "; "
                        + Wording.hint(name, columns.stream().map(Column::name).toList())));
    }

    /** Two parts of some examples. */
    public record Split(Examples kept, Examples held) {}

    /** Holds a share of the examples out, at random. At least one is kept. */
    public Split split(double share, RandomSource random) {
        int held = Math.min(Math.max(0, size() - 1), (int)
                Math.ceil(new Domain(0, 0.95, false, "from 0 to 0.95").check("the fraction", share) * size() - 1e-9));
        List<Integer> shuffled =
                IntStream.of(randomOrder(random)).mapToObj(rows::get).toList();
        var kept = new Examples(columns, shuffled.subList(held, size()));
        return new Split(kept, new Examples(columns, shuffled.subList(0, held)));
    }

    /** The examples' places among {@link #rows}, in a random order. */
    public int[] randomOrder(RandomSource random) {
        int[] order = new int[size()];
        for (int i = 0; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
