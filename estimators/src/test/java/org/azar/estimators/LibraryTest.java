package org.azar.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.azar.api.chart.Series;
import org.azar.api.distribution.Distribution;
import org.azar.api.input.InvalidInputException;
import org.azar.api.method.Method;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.result.Variant;
import org.azar.api.run.RunSettings;
import org.azar.estimators.chart.WeightedSample;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.Conditional;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.PostStratified;
import org.azar.estimators.method.Stratified;
import org.azar.estimators.method.Tilt;
import org.azar.estimators.sum.SumTail;
import org.azar.formula.Formula;
import org.azar.formula.Questions;
import org.azar.formula.Scope;
import org.azar.rng.dependence.Copula;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that calls the engine can rely on, however it names and orders things. */
class LibraryTest {
    /** The paths on which a model is searched for triggers. */
    private static final int AUDITED = 1024;

    private static final Distribution NORMAL = Distributions.normal(0, 1);
    private static final RunSettings BRIEF =
            RunSettings.DEFAULT.withSeed(1).withSamples(20_000).withMethod(new Crude());
    private static final Scope SCOPE = Scope.standard().with("x", "normal(1, 1)");
    private static final Simulation MEAN = Simulation.of(SCOPE.ask(Map.of("m", "mean(x^2)")));

    private static Sampling sampling(Result result) {
        return result.sampling().orElseThrow();
    }

    @Test
    void settingsReplaceOnlyTheKeysThatTheyGive() {
        Simulation own = MEAN.seed(7).method(new Antithetic()).confidence(0.99).relativeError(0.001);
        assertThat(sampling(own.run(RunSettings.DEFAULT.withSamples(1024))))
                .isEqualTo(new Sampling(7, "antithetic", 1024, 1024 + AUDITED, 0.99));
        assertThat(sampling(own.run(BRIEF.withConfidence(0.9))))
                .isEqualTo(new Sampling(1, "crude", 20_000, 20_000 + AUDITED, 0.9));
        assertThat(own.maxSamples(2048).run(RunSettings.DEFAULT).status()).isEqualTo(Status.BUDGET);
        assertThat(sampling(own.settings(BRIEF).run()).confidence()).isEqualTo(0.95);
    }

    @Test
    void aSumKeepsItsOwnMethodUnderSettingsThatNameNone() {
        Simulation sum =
                SumTail.above(Distributions.exponentialWithMean(1), 10, 40).simulation();
        RunSettings settings = BRIEF.withMethod();
        Result own = sum.seed(1).samples(20_000).run();
        assertThat(sum.run(settings).estimates()).isEqualTo(own.estimates());
        assertThat(sum.settings(settings).run().estimates()).isEqualTo(own.estimates());
    }

    @Test
    void theConstructorOfSettingsChecksEveryKey() {
        List<Method> none = List.of();
        refuses(
                "confidence must be at least 0.5 and below 1, not 95",
                () -> new RunSettings(null, none, null, null, null, null, null, 95));
        refuses("samples must be from 2", () -> new RunSettings(null, none, 0L, null, null, null, null, 0.95));
        refuses("relative error", () -> new RunSettings(null, none, null, 5.0, null, null, null, 0.95));
        refuses("absolute error", () -> new RunSettings(null, none, null, null, Double.NaN, null, null, 0.95));
        refuses("most samples", () -> new RunSettings(null, none, null, null, null, -1L, null, 0.95));
        refuses("most seconds", () -> new RunSettings(null, none, null, null, null, null, 0.0, 0.95));
    }

    @Test
    void aRunHasAtLeastOneThread() {
        assertThat(MEAN.run(BRIEF, () -> 0).estimates())
                .isEqualTo(MEAN.run(BRIEF).estimates());
    }

    /** Clayton's copula at (u, u) is (2 u^-theta - 1)^(-1 / theta). */
    @Test
    void aCopulaJoinsThePathsInputsForEarlierColumnsToo() {
        Model model = PathModel.of("first input", Distributions.uniform(0, 1))
                .and("second", Distributions.uniform(0, 10))
                .event("low", x -> x[0] < 0.3 && x[1] < 3)
                .join(Copula.clayton(2, 2), "first input", "second");
        Result result = Simulation.of(model)
                .output("p", Output.probability("low"))
                .output("m", Output.mean("second"))
                .run(BRIEF);
        agrees(result.estimate("p"), Math.pow(2 / 0.09 - 1, -0.5), 0.004);
        agrees(result.estimate("m"), 5, 0.03);
    }

    @Test
    void drawsOfOneLabelStayIndependentBesideAVariant() {
        Scope scope = Scope.standard().with("x", "0 + normal(0, 1)").with("x#1", NORMAL);
        Formula gap = scope.variable("x").minus(scope.variable("x#1"));
        Simulation spread = Simulation.of(scope.ask(Map.of()).with("v", new Statistic.Variance(), gap));
        agrees(spread.variant("same", spread).run(BRIEF).estimate("v"), 2, 0.03);
    }

    @Test
    void modelsWithOneFirstColumnStayIndependentBesideAVariant() {
        Formula first =
                Scope.standard().withColumnsOf(PathModel.of("z", NORMAL)).variable("z");
        Formula second =
                Scope.standard().withColumnsOf(PathModel.of("z", NORMAL)).variable("z");
        Simulation spread = Simulation.of(SCOPE.ask(Map.of()).with("v", new Statistic.Variance(), first.minus(second)));
        agrees(spread.variant("same", spread).run(BRIEF).estimate("v"), 2, 0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"control 1", "stratum", "the log of the weight", "m (given)", "p (averaged)", "(margin 4)"})
    void noMethodTakesTheColumnOfAnOutput(String name) {
        Map<String, String> outputs = new LinkedHashMap<>(Map.of(name, "mean(x + y + 6)"));
        outputs.put("m", "mean(x, given = y > 0)");
        outputs.put("p", "probability(x > 2)");
        Simulation simulation = Simulation.of(SCOPE.with("y", NORMAL).ask(outputs));
        for (Method method : List.of(
                ControlVariates.of(ControlVariates.Known.of("x", 1)),
                new PostStratified("x", 10),
                Tilt.toMean(1.2, "x"),
                new Conditional("x"))) {
            agrees(simulation.run(BRIEF.withMethod(method)).estimate(name), 7, 0.03);
        }
    }

    @Test
    void aVariableNeedsNoSpellableNameToBeAControl() {
        Model model = PathModel.of("wind speed", NORMAL).column("y", x -> Math.exp(x[0]));
        agrees(
                Simulation.of(model)
                        .output("m", Output.mean("y"))
                        .run(BRIEF.withMethod(ControlVariates.of()))
                        .estimate("m"),
                Math.exp(0.5),
                0.013);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m in b", "the change of m in b"})
    void anOutputWithTheLabelOfAVariantsIsRefused(String name) {
        Simulation both = MEAN.output(name, Output.sd("m")).variant("b", MEAN);
        assertThatThrownBy(both::check)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("rename one");
    }

    @Test
    void aMisspeltStratumIsOfferedOnlyWholeVariables() {
        Scope scope = Scope.standard().with("wind speed", NORMAL).with("y", "2 * normal(0, 1)");
        Simulation simulation = Simulation.of(scope.model()).output("m", Output.mean("y"));
        assertThatThrownBy(simulation.method(Stratified.on("y", 10, Stratified.Allocation.NEYMAN))::check)
                .hasMessageEndingWith("expected wind speed");
    }

    @Test
    void whatWouldBeDroppedIsRefused() {
        refuses("variants of its own", () -> MEAN.variant("a", MEAN.variant("b", MEAN)));
        refuses("no column 'y'", () -> Simulation.of(new Questions(SCOPE.model(), Map.of("m", Output.mean("y")))));
        Simulation weighted = Simulation.of(SCOPE.with("w", "0.5 - x").model())
                .output("m", Output.mean("x").weighted("w"));
        assertThatThrownBy(weighted.method(Tilt.toMean(2, "x"))::check).hasMessageContaining("weights of their own");
    }

    @Test
    void thePartsOfAResultAreReadByNameOrRefused() {
        Result result = Result.builder()
                .value("range", new Value.Group(Map.of("mu", new Value.Sequence(Table.row(1, 2)))))
                .value("count", Value.of(3))
                .table("rows", Table.of(List.of("a", "b"), List.of(Table.row(1, 2), Table.row(3, 4))))
                .variant("later", new Variant(Map.of("m", Estimate.exact(5)), Map.of("m", Estimate.exact(6))))
                .build();
        assertThat(result.number("count")).isEqualTo(3);
        assertThat(result.numbers("range", "mu")).containsExactly(1, 2);
        assertThat(result.table("rows").where("a", Value.of(3)).numbers("b")).containsExactly(4);
        assertThat(result.variant("later").estimate("m").value()).isEqualTo(5);
        assertThat(result.variant("later").difference("m").value()).isEqualTo(6);
        refuses("did you mean 'count'", () -> result.number("cuont"));
        refuses("not one number; add mu", () -> result.number("range"));
        refuses("expected mu", () -> result.value("range", "sigma"));
        refuses("not a list", () -> result.numbers("count"));
        refuses("did you mean 'rows'", () -> result.table("row"));
        refuses("expected later", () -> result.variant("sooner"));
    }

    @Test
    void valuesThatDoNotFitAreRefused() {
        refuses("a value for each", () -> Table.of(List.of("a", "b"), List.of(Table.row(1))));
        refuses("y has 2", () -> Series.of("s", Series.Style.LINE, new double[1], new double[2]));
        refuses("1 weights", () -> WeightedSample.of(new double[2], new double[1]));
        refuses("not 95", () -> WeightedSample.of(new double[2]).quantile(95));
        refuses("NaN", () -> Output.density("x", Double.NaN));
        refuses("NaN", () -> new Stratified(null, Map.of("x", Double.NaN), 10, Stratified.Allocation.NEYMAN));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    private static void agrees(Estimate estimate, double truth, double largestError) {
        assertThat(estimate.stdError()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.stdError()));
    }
}
