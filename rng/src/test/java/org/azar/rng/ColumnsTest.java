package org.azar.rng;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    private static final double NAN = Double.NaN;
    private static final double[] LEFT = {0, 0, 0, 2, 2, 2, NAN, NAN, NAN};
    private static final double[] RIGHT = {0, 2, NAN, 0, 2, NAN, 0, 2, NAN};

    private final double[] out = new double[9];

    @Test
    void anUnknownOperandSpreadsUnlessTheOtherSettlesTheResult() {
        Columns.and(LEFT, RIGHT, out, 9);
        assertThat(out).isEqualTo(new double[] {0, 0, 0, 0, 1, NAN, 0, NAN, NAN});
        Columns.or(LEFT, RIGHT, out, 9);
        assertThat(out).isEqualTo(new double[] {0, 1, NAN, 1, 1, 1, NAN, 1, NAN});
        Columns.compare(LEFT, Relation.LESS_OR_EQUAL, RIGHT, out, 9);
        assertThat(out).isEqualTo(new double[] {1, 1, NAN, 0, 1, NAN, NAN, NAN, NAN});
        Columns.select(LEFT, LEFT, RIGHT, out, 9);
        assertThat(out).isEqualTo(new double[] {0, 2, NAN, 2, 2, 2, NAN, NAN, NAN});
    }

    @Property(seed = "1")
    void sumsHoldAtEveryLength(@ForAll @IntRange(max = 100) int count) {
        double[] values = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
        assertThat(Columns.sum(values, 1, count)).isEqualTo(count * (count - 1) / 2.0);
        assertThat(Columns.dot(values, 0, values, 1, count)).isEqualTo((count - 1) * count * (count + 1) / 3.0);
        assertThat(Columns.firstOutside(values, 0, 60, 0, count)).isEqualTo(Math.min(count, 60));
    }
}
