package org.azar.benchmarks.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.azar.api.input.Source;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.run.RunSettings;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Crude;
import org.azar.stochastic.brownian.TimeGrid;
import org.azar.stochastic.multilevel.Multilevel;
import org.azar.stochastic.pde.Dirichlet;
import org.azar.stochastic.pde.Region;
import org.azar.stochastic.sde.Convergence;
import org.azar.stochastic.sde.Scheme;
import org.azar.stochastic.sde.Sde;
import org.azar.stochastic.sde.State;

/** The tasks of stochastic calculus, on problems whose grids leave no bias or whose intervals include it. */
final class PathProblems {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final long SAMPLES = 8192;

    private PathProblems() {}

    private static Case path(String name, Sde sde, String output, double truth) {
        Simulation simulation = Simulation.of(sde.ask(TimeGrid.of(1, 8), Map.of("y", output)));
        return new Case(name, simulation, result -> result.estimate("y"), truth).samples(SAMPLES);
    }

    private static Case field(String name, Model model, double truth) {
        return new Case(name, Simulation.of(model).output("u", Output.mean("u")), result -> result.estimate("u"), truth)
                .samples(SAMPLES);
    }

    private static Case multilevel(Scheme scheme) {
        Sde sde = Sde.of(State.of("s", 100, "0.05 * s", "0.2 * s")).with(scheme);
        var grid = TimeGrid.of(1, 2);
        Map<String, Source> outputs = Map.of("y", Source.of("mean(exp(-0.05) * max(s - 100, 0))"));
        double blackScholes =
                100 * (NORMAL.cumulativeProbability(0.35) - Math.exp(-0.05) * NORMAL.cumulativeProbability(0.15));
        String name = "sde call, multilevel, " + scheme.name().toLowerCase(Locale.ROOT) + ", to 0.1";
        Multilevel levels = Multilevel.of(sde, grid, outputs);
        RunSettings run = RunSettings.DEFAULT.withAbsoluteError(0.1);
        return Case.ofJob(name, seed -> () -> levels.run(run.withSeed(seed), () -> 1), "y", blackScholes);
    }

    static List<Case> all() {
        Sde brownian = Sde.of(State.of("x", 0, "0", "1"));
        Sde growing = Sde.of(State.of("x", 1, "x", "0.3 * x"));
        Case maximum = path("maximum of a path", brownian, "mean(path_max(x))", Math.sqrt(2 / Math.PI));
        var study = Convergence.of(
                growing, 1, List.of(4, 8), Map.of("x", Source.of("exp(0.955 * t + 0.3 * w)")), Source.of("x"));
        var disc = new Region.Ball(List.of(0.0, 0.0), 1);
        var cube = new Region.Box(List.of(0.0, 0.0, 0.0), List.of(1.0, 1.0, 1.0));
        double early = 2 * NORMAL.survivalProbability(0.5 / Math.sqrt(0.3));
        Case hitting = path("hitting time", brownian, "probability(hitting_time(x, 0.5) < 0.3)", early);
        Case barrier =
                path("rare barrier", brownian, "probability(path_max(x) > 5)", 2 * NORMAL.survivalProbability(5));
        double euler = Math.pow(1.125, 8);
        var weak = new Case("weak error", study.simulation(), result -> result.estimate("weak_8"), euler - Math.E);
        var heat = brownian.feynmanKac(TimeGrid.of(1, 8), Source.of("cos(x)"), Source.of("0.1"), Source.of("0"));
        var laplace = Dirichlet.of(List.of("x", "y"), disc, "x^2 - y^2", "0").bySpheres(List.of(0.5, 0.3));
        var poisson = Dirichlet.of(List.of("x", "y", "z"), cube, "x^4 + y * z", "12 * x^2")
                .bySpheres(List.of(0.5, 0.3, 0.6));
        return List.of(
                maximum.by(new Crude()),
                maximum.by(new Auto()),
                maximum.by(new Auto()).target(0.005),
                hitting.by(new Auto()),
                barrier.by(new Auto()),
                path("Euler mean", growing, "mean(x)", euler).by(new Auto()),
                multilevel(Scheme.EULER),
                multilevel(Scheme.MILSTEIN),
                weak.samples(SAMPLES).by(new Crude()),
                field("Feynman-Kac", heat, Math.exp(-0.6)).by(new Auto()),
                field("Laplace in a disc", laplace, 0.16).by(new Auto()),
                field("Poisson in a cube", poisson, 0.2425).by(new Crude()));
    }
}
