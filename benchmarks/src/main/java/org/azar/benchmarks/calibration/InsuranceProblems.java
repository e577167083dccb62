package org.azar.benchmarks.calibration;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.azar.api.run.RunSettings;
import org.azar.insurance.line.Line;
import org.azar.insurance.loss.AggregateLoss;
import org.azar.insurance.loss.Business;
import org.azar.insurance.loss.LossMethod;
import org.azar.insurance.ruin.RiskProcess;
import org.azar.insurance.ruin.Ruin;
import org.azar.rng.distribution.Distributions;

/** The tasks of insurance. The answers are closed forms, or come from the fast Fourier transform on a fine lattice. */
final class InsuranceProblems {
    private static final RunSettings RUN = RunSettings.DEFAULT.withSamples(8192);

    private InsuranceProblems() {}

    private static Case loss(String name, Line line, String output, RunSettings settings) {
        AggregateLoss loss = AggregateLoss.of(Business.of(line)).output("y", output);
        RunSettings lattice = RunSettings.DEFAULT.withRelativeError(2e-5).withMethod(new LossMethod.Fft());
        DoubleSupplier truth = () -> loss.run(lattice).estimate("y").value();
        return loss(name, line, output, settings, truth);
    }

    private static Case loss(String name, Line line, String output, RunSettings settings, DoubleSupplier truth) {
        AggregateLoss loss = AggregateLoss.of(Business.of(line)).output("y", output);
        return Case.ofJob("aggregate loss, " + name, seed -> loss.job(settings.withSeed(seed), () -> 1), "y", truth);
    }

    private static Case ruin(String name, Ruin ruin, String output, double truth) {
        return Case.ofJob(
                "ruin, " + name, seed -> ruin.job(RUN.withSamples(4096).withSeed(seed), () -> 1), output, truth);
    }

    static List<Case> all() {
        Line light = Line.of(Distributions.poisson(10), Distributions.gammaWithScale(3.3, 0.9));
        Line heavy = Line.of(Distributions.poisson(10), Distributions.lognormal(0, 2));
        Line limited = Line.of(Distributions.negativeBinomialWithMean(5, 2), Distributions.pareto(1.5, 1))
                .withPolicy(2, 50);
        RunSettings twisted = RUN.withMethod(new LossMethod.HazardTwist());
        RiskProcess process = RiskProcess.poisson(1, Distributions.exponentialWithMean(1), 1.2);
        Ruin lomax = Ruin.of(RiskProcess.poisson(1, Distributions.lomax(2.5, 1.5), 1.25))
                .from(2000);
        return List.of(
                loss("light probability", light, "probability(gross > 120)", RUN, () -> 9.459050772e-10),
                loss("light quantile, to 0.3%", light, "quantile(gross, 0.995)", RUN.withRelativeError(0.003)),
                loss("heavy probability", heavy, "probability(gross > 5000)", RUN),
                loss("heavy quantile", heavy, "quantile(gross, 0.999)", RUN),
                loss("heavy shortfall", heavy, "expected_shortfall(gross, 0.999)", RUN),
                loss("heavy shortfall, hazard-twist", heavy, "expected_shortfall(gross, 0.999)", twisted),
                loss("heavy mean", heavy, "mean(gross)", RUN),
                loss("limited probability", limited, "probability(gross > 150)", RUN),
                loss("limited mean", limited, "mean(gross)", RUN),
                ruin("any time", Ruin.of(process).from(30), "ruin_probability", Math.exp(-5) / 1.2),
                ruin("short horizon", Ruin.of(process).from(60).by(50), "ruin_probability", 3.36194045e-8),
                ruin("capital", Ruin.of(process).capitalFor(0.005), "capital", 6 * Math.log(1 / 0.006)),
                ruin("heavy tail", lomax, "ruin_probability", 8.357028258e-5));
    }
}
