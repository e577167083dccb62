package org.azar.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.run.RunSettings;
import org.azar.markov.anneal.Bounds;
import org.azar.markov.anneal.Cities;
import org.azar.markov.chain.ChainSampler;
import org.azar.markov.chain.MarkovChain;
import org.azar.markov.chain.Mixing;
import org.azar.markov.ising.Ising;
import org.azar.markov.mcmc.BayesianModel;
import org.azar.markov.mcmc.Unknown;
import org.azar.markov.series.Chains;
import org.azar.markov.series.Diagnostics;
import org.azar.markov.series.Quantity;
import org.azar.rng.RandomStream;
import org.junit.jupiter.api.Test;

/** The typed readers of a posterior, and the slips that the entry classes refuse. */
class LibraryTest {
    private static final List<String> STATES = List.of("a", "b");
    private static final MarkovChain ABSORBED = MarkovChain.of(STATES, new double[][] {{0.5, 0.5}, {0, 1}});
    private static final RunSettings SETTINGS = RunSettings.DEFAULT.withSeed(1).withSamples(20_000);

    /** The posterior is beta(9, 8), whose density is about 0.55 at both ends of its central 95%. */
    @Test
    void aMarginalHasTheCredibleIntervalAndTheDiagnostics() {
        Result result = BayesianModel.of(Unknown.of("p", "beta(2, 5)"))
                .observe("heads", new double[] {7}, "binomial(n = 10, p = p)")
                .run(SETTINGS);
        BayesianModel.Marginal p = BayesianModel.marginal(result, "p");
        agrees(p.mean(), 9.0 / 17, 0.002);
        assertThat(p.diagnostics().rHat()).isCloseTo(1, within(0.01));
        assertThat(p.diagnostics().tailEss()).isGreaterThan(3000);
        double error = Math.sqrt(0.025 * 0.975 / p.diagnostics().tailEss()) / 0.55;
        assertThat(p.low()).isCloseTo(0.29878, within(4 * error));
        assertThat(p.high()).isCloseTo(0.75349, within(4 * error));
        assertThat(p.mode()).isCloseTo(8.0 / 15, within(1e-4));
        assertThat(BayesianModel.draws(result, "p")).hasSize(20_000);
        refuses("expected p", () -> BayesianModel.marginal(result, "q"));
    }

    @Test
    void aChainRefusesWhatIsNotItsOwn() {
        refuses("1 rows", () -> MarkovChain.weighted(STATES, new double[][] {{1, 1}}));
        refuses("a weight for each", () -> MarkovChain.weighted(STATES, new double[][] {{1, 1}, {1, 1, 1}}));
        refuses("none is 2", () -> ABSORBED.row(2));
        refuses("none is 2", () -> ABSORBED.hittingTimes(Set.of(2)));
        refuses("leaves this class", () -> ABSORBED.classes().forEach(ABSORBED::stationary));
        refuses("none is 2", () -> ChainSampler.of(ABSORBED).ensemble(2, 0).run(SETTINGS));
        refuses("not -1", () -> ChainSampler.of(ABSORBED).ensemble(0, -1));
        refuses("not -1", () -> ChainSampler.of(ABSORBED).timeAverages(0, -1));
        refuses("not -1", () -> Mixing.of(ABSORBED).distances(-1));
    }

    @Test
    void emptyOrUnevenInputIsRefused() {
        var ising = new Ising(4, 1, Ising.Boundary.PLUS);
        refuses("one or more", () -> ising.chains(List.of(), Ising.Dynamics.GIBBS));
        refuses("name of its own", () -> ising.chains(List.of(0.2, 0.2), Ising.Dynamics.GIBBS));
        refuses("warm-up", () -> Chains.of(random -> 0, (k, random) -> k, -1, Map.of("k", k -> k)));
        refuses(
                "from 0 to 0",
                () -> new Chains("m", 1, 1, (index, random) -> numbers -> {}, List.of(Quantity.mean("a", 1)), true));
        refuses("one length", () -> Diagnostics.of(new double[][] {{1, 2, 3, 4}, {1, 2, 3, 4, 5, 6}}));
        assertThat(Diagnostics.of(new double[][] {{1, 2, Double.NaN, 4}}).rHat())
                .isNaN();
        refuses("size", () -> Unknown.flat("m").times(0));
        refuses("parameters", () -> Bounds.landscape(List.of(), x -> 0, RandomStream.of(1, 0)));
        refuses("not 3", () -> Cities.random(3, RandomStream.of(1, 0)).length(new int[] {1, 2, 3}));
        BayesianModel vector = BayesianModel.of(Unknown.of("m", "normal(0, 1)").times(2));
        assertThatThrownBy(() ->
                        vector.observe("y", new double[0], "normal(m[1], 1)").run(SETTINGS))
                .hasMessageContaining("y has no values");
        assertThatThrownBy(() -> vector.output("m[1]", "mean(m[2])").run(SETTINGS))
                .hasMessageContaining("name of its own");
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static void agrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.stdError()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
    }
}
