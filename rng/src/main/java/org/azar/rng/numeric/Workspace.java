package org.azar.rng.numeric;

import java.util.Arrays;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.model.Draws;

/**
 * Working columns for samplers, one set for each thread, so that a model of many variables needs no more memory than one.
 * A sampler may not count on them across a call of another distribution's sampler.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Workspace(double[] scores, double[] first, double[] second, double[] third, double[][] parameters) {
    private static final int MOST_PARAMETERS = 3;
    private static final ThreadLocal<Workspace> OWN = ThreadLocal.withInitial(
            () -> new Workspace(column(), column(), column(), column(), new double[MOST_PARAMETERS][Draws.CAPACITY]));

    public static Workspace own() {
        return OWN.get();
    }

    private static double[] column() {
        return new double[Draws.CAPACITY];
    }

    /** Draws from one member of a family with the kernel that serves random parameters. */
    public static Distribution.Sampler fixing(Form.ColumnSampler kernel, double... values) {
        return (draws, column) -> {
            double[][] parameters = own().parameters();
            for (int i = 0; i < values.length; i++) {
                Arrays.fill(parameters[i], 0, draws.size(), values[i]);
            }
            kernel.sample(draws, parameters, column);
        };
    }

    /** Marks a kernel as one that draws by rejection, from the side stream alone. */
    public static Form.ColumnSampler rejecting(Form.ColumnSampler kernel) {
        return new Form.ColumnSampler() {
            @Override
            public void sample(Draws draws, double[][] parameters, double[] column) {
                kernel.sample(draws, parameters, column);
            }

            @Override
            public boolean inverts() {
                return false;
            }
        };
    }
}
