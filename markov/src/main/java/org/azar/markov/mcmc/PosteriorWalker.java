package org.azar.markov.mcmc;

import java.util.function.BooleanSupplier;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;
import org.azar.formula.ArrayFunction;
import org.azar.markov.series.Walker;

/** One chain on a posterior. A few sweeps of the slice sampler first take it to where the mass is, and show the coordinates' scales. */
final class PosteriorWalker implements Walker, Stateful {
    private static final int FIRST_SWEEPS = 40;
    private static final int MOST_SWEPT = 200;

    private final Sampler sampler;
    private final LogDensity density;
    private final ArrayFunction.Evaluator outputs;
    private final RandomSource random;
    private final double[] point;
    private final int[] continuous;
    private final Gibbs slices;
    private final Gibbs integers;
    private TransitionKernel kernel;
    private int tuned;

    PosteriorWalker(Posterior posterior, Sampler sampler, double[] start, RandomSource random) {
        this.sampler = sampler;
        this.random = random;
        density = posterior.density(true);
        outputs = posterior.outputs().evaluator();
        point = start;
        continuous = density.places(false);
        slices = new Gibbs(density, continuous, random);
        integers = new Gibbs(density, density.places(true), random);
        kernel = slices;
    }

    @Override
    public void warmUp(BooleanSupplier stop) {
        int steps = sampler.warmUpFor(continuous.length);
        if (sampler.kind() != Sampler.Kind.GIBBS && continuous.length > 0 && kernel == slices) {
            tune(continuous.length <= MOST_SWEPT ? Math.min(steps, FIRST_SWEEPS) : 0, stop);
            kernel = continuousKernel();
            tuned = 0;
        }
        tune(steps, stop);
    }

    private TransitionKernel continuousKernel() {
        var massMatrix = new MassMatrix(continuous, slices::spread, sampler.warmUpFor(continuous.length));
        return sampler.kind() == Sampler.Kind.NUTS
                ? new Nuts(density, continuous, massMatrix, sampler.acceptance(), random)
                : new Metropolis(density, continuous.length, massMatrix, random);
    }

    private void tune(int steps, BooleanSupplier stop) {
        for (; tuned < steps && !stop.getAsBoolean(); tuned++) {
            kernel.move(point, true);
            integers.move(point, true);
        }
    }

    @Override
    public void step(double[] numbers) {
        kernel.move(point, false);
        integers.move(point, false);
        for (int i = 0; i < point.length; i++) {
            Coordinate own = density.coordinate(i);
            numbers[i] = own.value(point[i]);
            outputs.input(own.unknown())[own.item()] = numbers[i];
        }
        outputs.evaluate();
        for (int i = point.length; i < numbers.length; i += 2) {
            numbers[i + 1] = outputs.result(i + 1 - point.length)[0];
            numbers[i] = numbers[i + 1] == 0 ? 0 : outputs.result(i - point.length)[0];
        }
    }

    long divergences() {
        return kernel.divergences();
    }

    long evaluations() {
        return density.evaluations();
    }

    @Override
    public void transfer(Transfer transfer) {
        tuned = transfer.of(tuned);
        if (transfer.of(kernel != slices) && kernel == slices) {
            kernel = continuousKernel();
        }
        transfer.over(point);
        density.transfer(transfer);
        slices.transfer(transfer);
        integers.transfer(transfer);
        kernel.transfer(transfer);
    }
}
