package org.azar.estimators.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class QuantileWindowTest {
    @Test
    void poolingBoundsMemoryButKeepsAtomsAndSums() {
        int size = 1_000_000;
        var block = new QuantileWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 8);
        for (int i = 0; i < size; i++) {
            block.add(i >= 400_000 && i < 500_000 ? 400_000 : i, 1, i % 8);
        }
        QuantileWindow total = block.fresh();
        total.merge(block);

        assertThat(total.beyond(0).count()).isLessThan(10_000);
        assertThat(total.inverse().applyAsDouble(550_000)).isEqualTo(400_000);
        assertThat(total.inverse().applyAsDouble(100_000)).isCloseTo(900_000, within(size / 384.0));
        assertThat(DoubleStream.of(total.beyond(400_000).excess()).sum())
                .isCloseTo(500_000 * 349_999.5, withinPercentage(1e-9));
    }
}
