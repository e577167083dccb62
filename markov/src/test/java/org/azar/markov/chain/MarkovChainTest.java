package org.azar.markov.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.azar.markov.Checks.RUN;
import static org.azar.markov.Checks.assertNear;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkovChainTest {
    /** Its stationary law is (2/3, 1/3), and its second eigenvalue is 0.7. */
    private static final MarkovChain PAIR = chain(new double[] {0.9, 0.1}, new double[] {0.2, 0.8});

    private static MarkovChain chain(double[]... rows) {
        return MarkovChain.of(
                IntStream.range(0, rows.length).mapToObj(i -> "s" + i).toList(), rows);
    }

    private static MarkovChain walk(int size, double up, boolean absorbing) {
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            boolean stuck = absorbing && (i == 0 || i == size - 1);
            rows[i][stuck ? i : Math.min(i + 1, size - 1)] += up;
            rows[i][stuck ? i : Math.max(i - 1, 0)] += 1 - up;
        }
        return chain(rows);
    }

    @Test
    void tinyStationaryChancesKeepTheirDigits() {
        MarkovChain falling = walk(200, 0.1, false);
        assertThat(falling.stationary().orElseThrow()[199])
                .isCloseTo(8.0 / 9 * Math.pow(9, -199), withinPercentage(1e-9));
        assertThat(falling.isReversible()).isTrue();
    }

    @Test
    void theGamblerIsRuinedAsTheoryHasIt() {
        MarkovChain fair = walk(11, 0.5, true);
        assertThat(fair.closedClasses()).hasSize(2);
        assertThat(fair.absorption().get(3)).containsExactly(new double[] {0.7, 0.3}, within(1e-14));
        assertThat(fair.hittingTimes(Set.of(0, 10))[3]).isCloseTo(21, within(1e-12));
        assertThat(fair.hittingTimes(Set.of(10))[3]).isInfinite();
    }

    @Test
    void aCycleHasItsPeriodAndRunsBackwards() {
        MarkovChain cycle = chain(new double[] {0, 1, 0}, new double[] {0, 0, 1}, new double[] {1, 0, 0});
        assertThat(cycle.classes()).containsExactly(new CommunicatingClass(List.of(0, 1, 2), true, 3));
        assertThat(cycle.reversed().orElseThrow().row(0)).containsExactly(0, 0, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(ChainSampler.of(cycle)::couplingFromThePast)
                .withMessageContaining("period 3");
        assertThatIllegalArgumentException()
                .isThrownBy(ChainSampler.of(cycle)::regeneration)
                .withMessageContaining("use cftp");
    }

    @Test
    void theDistanceFallsByTheSecondEigenvalue() {
        assertThat(Mixing.of(PAIR).distances(5)[4]).isCloseTo(Math.pow(0.7, 5) * 2 / 3, within(1e-14));
        assertThat(Mixing.of(chain(new double[] {1 - 1e-6, 1e-6}, new double[] {1e-6, 1 - 1e-6}))
                        .time())
                .hasValue((long) Math.ceil(Math.log(0.5) / Math.log1p(-2e-6)));
    }

    @Test
    void everySamplerFindsItsLaw() {
        var sampler = ChainSampler.of(PAIR);
        Stream.of(sampler.timeAverages(0, 100), sampler.regeneration(), sampler.couplingFromThePast())
                .forEach(chains -> assertNear(chains.run(RUN).estimate("s0"), 2.0 / 3, 0.01));
        assertNear(sampler.ensemble(1, 3).run(RUN).estimate("s0"), (1 - 0.343) * 2 / 3, 0.004);
        assertNear(
                sampler.coupled(0, 1, ChainSampler.Coupling.MAXIMAL, 2).run(RUN).estimate("apart"), 0.49, 0.004);
        assertNear(
                sampler.coupled(0, 1, ChainSampler.Coupling.INDEPENDENT, 2)
                        .run(RUN)
                        .estimate("meeting_time"),
                1 / 0.26,
                0.03);
    }

    /** The variance of a time average is p q (1 + 0.7) / (1 - 0.7) over the steps. */
    @Test
    void errorsAllowForAutocorrelationAfterBlocksAreJoined() {
        assertThat(ChainSampler.of(PAIR)
                        .timeAverages(0, 100)
                        .run(RUN.withSamples(1_000_000))
                        .estimate("s0")
                        .stdError())
                .isCloseTo(Math.sqrt(2.0 / 9 * 1.7 / 0.3 / 1e6), withinPercentage(3));
    }

    @Test
    void badRowsAreAllNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> chain(new double[] {0.5, 0.4}, new double[] {1.5, -0.5}))
                .withMessageContainingAll("'s0' adds up to 0.9", "'s1' has an entry that is negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MarkovChain.observed(List.of("a", "a", "b")))
                .withMessageContaining("nothing leads on from 'b'");
    }
}
