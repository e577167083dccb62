package org.azar.rng.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.rng.Coordinates;
import org.azar.rng.StandardNormal;
import org.azar.rng.continuous.Uniform;
import org.azar.rng.discrete.Poisson;
import org.azar.rng.numeric.DensityDistribution;

/** Arrivals between time 0 and a horizon. Their number is Poisson, and given that, their times are independent. */
public final class PoissonProcess {
    private static final int PROBES = 8192;

    private final Distribution count;
    private final Distribution time;

    private PoissonProcess(double expected, Distribution time) {
        this.count = Poisson.of(expected);
        this.time = time;
    }

    /** Arrivals at a constant rate per unit of time, from 0 to the horizon. */
    public static PoissonProcess of(double rate, double horizon) {
        return new PoissonProcess(
                Domain.NON_NEGATIVE.check("rate", rate) * Domain.POSITIVE.check("horizon", horizon),
                Uniform.of(0, horizon));
    }

    /** A process whose rate is a function of time, which any thread may call. */
    public static PoissonProcess of(DoubleUnaryOperator rate, double horizon) {
        Domain.POSITIVE.check("horizon", horizon);
        double highest = 0;
        for (int probe = 0; probe < PROBES; probe++) {
            double t = horizon * (probe + 0.5) / PROBES;
            double value = rate.applyAsDouble(t);
            if (!(value > -1e-14)) {
                throw new IllegalArgumentException(
                        Domain.NON_NEGATIVE.complaint("the rate at time " + Wording.number(t), value));
            }
            highest = Math.max(highest, value);
        }
        if (highest == 0) {
            return of(0, horizon);
        }
        DensityDistribution time = DensityDistribution.of(rate, 0, horizon);
        return new PoissonProcess(time.integral(), time);
    }

    /** The distribution of the number of arrivals. */
    public Distribution count() {
        return count;
    }

    /** The distribution of the time of an arrival that is picked at random. */
    public Distribution time() {
        return time;
    }

    /**
     * A model with the columns {@code count}, {@code first} and {@code last}: the number of arrivals, and the times of the
     * earliest and the latest. With no arrival, those times are infinity and 0.
     */
    public Model model() {
        return Model.of(List.of("count", "first", "last"), () -> {
            Distribution.Sampler counts = count.sampler();
            Distribution.Sampler times = time.sampler();
            return (draws, columns) -> {
                double[] n = columns[0];
                double[] first = columns[1];
                double[] last = columns[2];
                counts.sample(draws, n);
                Coordinates.risingExponentials(draws, first);
                Coordinates.fallingExponentials(draws, last);
                for (int i = 0; i < draws.size(); i++) {
                    // The levels of the least of n uniforms, and of the greatest of the others given that.
                    double least = n[i] == 0 ? 0.5 : -Math.expm1(-first[i] / n[i]);
                    last[i] = StandardNormal.inverseCdf(
                            n[i] < 2 ? least : least + (1 - least) * Math.exp(-last[i] / (n[i] - 1)));
                    first[i] = StandardNormal.inverseCdf(least);
                }
                times.sample(Coordinates.atScores(first, draws), first);
                times.sample(Coordinates.atScores(last, draws), last);
                for (int i = 0; i < draws.size(); i++) {
                    first[i] = n[i] == 0 ? Double.POSITIVE_INFINITY : first[i];
                    last[i] = n[i] == 0 ? 0 : last[i];
                }
            };
        });
    }

    /** The times of one run of the process, in order, made as they are read. */
    public DoubleStream arrivals(RandomSource random) {
        double expected = count.mean();
        return DoubleStream.iterate(
                        random.nextExponential(), load -> load < expected, load -> load + random.nextExponential())
                .map(load -> time.inverseCdf(load / expected));
    }
}
