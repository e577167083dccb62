package org.azar.markov.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealingTest {
    @ParameterizedTest
    @ValueSource(strings = {"SWAP", "TWO_OPT"})
    void citiesOnACircleAreVisitedInOrder(Cities.Move move) {
        double[] angles = IntStream.range(0, 16)
                .mapToDouble(i -> 2 * Math.PI * (7 * i % 16) / 16)
                .toArray();
        Cities cities = Cities.of(
                DoubleStream.of(angles).map(Math::cos).toArray(),
                DoubleStream.of(angles).map(Math::sin).toArray(),
                Cities.Metric.EXACT);
        Annealing.Found<int[]> best = new Annealing(Schedule.DEFAULT, 100_000, 4)
                .minimize(random -> cities.tours(move, random), 1, () -> 2)
                .get(0);
        assertThat(best.cost()).isCloseTo(32 * Math.sin(Math.PI / 16), within(1e-12));
        assertThat(IntStream.of(best.state()).distinct()).hasSize(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LOGARITHMIC", "POLYNOMIAL", "GEOMETRIC"})
    void everyScheduleLeavesLocalMinimaOnAnyScale(Schedule.Kind kind) {
        List<Bounds> bounds = List.of(new Bounds(-5, 6, false), new Bounds(0, 9, true));
        ToDoubleFunction<double[]> cost =
                x -> 1e-9 * (x[0] * x[0] + 10 - 10 * Math.cos(2 * Math.PI * x[0]) + Math.abs(x[1] - 3.2));
        var annealing = new Annealing(new Schedule(kind, OptionalDouble.empty(), OptionalDouble.empty(), 2), 30_000, 2);
        assertThat(annealing
                        .minimize(random -> Bounds.landscape(bounds, cost, random), 1, () -> 1)
                        .get(0)
                        .state())
                .containsExactly(new double[] {0, 3}, within(1e-4));
    }

    @Test
    void tsplibRoundsItsDistancesAndNoticesAShortFile() {
        String file =
                "NAME : t\nTYPE: TSP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1e0 1\n";
        assertThat(Cities.fromTsplib(file + " 3 0 2.6\nEOF").length(new int[] {0, 1, 2}))
                .isEqualTo(1 + 2 + 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cities.fromTsplib(file))
                .withMessageContaining("lists 2 cities");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cities.fromTsplib(file + "3 x 2"))
                .withMessageContaining("line 8");
    }
}
