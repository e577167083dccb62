package org.azar.ml.optimizer;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.azar.api.distribution.Domain;
import org.azar.api.model.RandomSource;

/** The usual optimisers. In their formulas, w is a weight, g its gradient and r the rate. */
public final class Optimizers {
    private static final float EPSILON = 1e-8f;

    /** Adding and removing this keeps a decaying average from becoming subnormal, which is slow. */
    private static final float FLOOR = 1e-30f;

    private static final Domain DECAY = new Domain(0, 0.999999, false, "from 0, and below 1");

    private Optimizers() {}

    private record Rule(
            String name,
            ToDoubleFunction<Optimizer.Terrain> rate,
            BiFunction<Memory, RandomSource, Optimizer.Descent> descents)
            implements Optimizer {
        @Override
        public double usualRate(Terrain terrain) {
            return rate.applyAsDouble(terrain);
        }

        @Override
        public Descent start(Memory memory, RandomSource random) {
            return descents.apply(memory, random);
        }
    }

    private static double stable(Optimizer.Terrain terrain) {
        return Math.min(0.1, 1 / terrain.curvature());
    }

    /** An adaptive step moves every weight by about the rate, so it must be shorter where more of them add up. */
    private static double adaptive(Optimizer.Terrain terrain) {
        return Math.max(0.001, Math.min(0.01, 0.05 / Math.sqrt(terrain.width())));
    }

    /** w -= r g (Robbins and Monro, 1951). */
    public static Optimizer sgd() {
        return new Rule("sgd", Optimizers::stable, (memory, random) -> Optimizers::subtract);
    }

    private static void subtract(float[] weights, float[] gradient, float rate) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= rate * gradient[i];
        }
    }

    /** v = momentum v + g, and w -= r v (Polyak, 1964). The momentum is usually 0.9. */
    public static Optimizer momentum(double momentum) {
        return withVelocity("momentum", momentum, false);
    }

    /** As {@link #momentum}, with w -= r (g + momentum v) (Nesterov, 1983). */
    public static Optimizer nesterov(double momentum) {
        return withVelocity("nesterov", momentum, true);
    }

    private static Optimizer withVelocity(String name, double momentum, boolean ahead) {
        float kept = (float) DECAY.check("momentum", momentum);
        float ofGradient = ahead ? 1 : 0;
        float ofVelocity = ahead ? kept : 1;
        return new Rule(name, terrain -> Math.min(1, 2 * (1 - momentum)) * stable(terrain), (memory, random) -> {
            float[] velocity = memory.perWeight();
            return (weights, gradient, rate) -> {
                blend(velocity, kept, gradient, 1);
                for (int i = 0; i < weights.length; i++) {
                    weights[i] -= rate * (ofGradient * gradient[i] + ofVelocity * velocity[i]);
                }
            };
        });
    }

    private static void blend(float[] average, float kept, float[] gradient, float share) {
        for (int i = 0; i < average.length; i++) {
            average[i] = (kept * average[i] + share * gradient[i] + FLOOR) - FLOOR;
        }
    }

    private static void blendSquares(float[] average, float kept, float[] gradient, float share) {
        for (int i = 0; i < average.length; i++) {
            average[i] = kept * average[i] + share * gradient[i] * gradient[i] + FLOOR;
        }
    }

    private static void subtractScaled(float[] weights, float[] direction, float[] squares, float rate, float epsilon) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= rate * direction[i] / ((float) Math.sqrt(squares[i]) + epsilon);
        }
    }

    /** w -= r g / sqrt(the sum of g^2), for each weight (Duchi, Hazan and Singer, 2011). */
    public static Optimizer adagrad() {
        return bySquares("adagrad", 10, 1, 1);
    }

    /** As {@link #adagrad}, on an average of g^2 that decays, usually by 0.9 (Tieleman and Hinton, 2012). */
    public static Optimizer rmsprop(double decay) {
        return bySquares("rmsprop", 0.7, (float) DECAY.check("decay", decay), (float) (1 - decay));
    }

    private static Optimizer bySquares(String name, double boldness, float kept, float share) {
        return new Rule(name, terrain -> boldness * adaptive(terrain), (memory, random) -> {
            float[] squares = memory.perWeight();
            return (weights, gradient, rate) -> {
                blendSquares(squares, kept, gradient, share);
                subtractScaled(weights, gradient, squares, rate, EPSILON);
            };
        });
    }

    /** As {@link #adagrad}, with one sum of squared norms for all the weights (Ward, Wu and Bottou, 2019). */
    public static Optimizer adagradNorm() {
        return new Rule("adagrad-norm", terrain -> 1, (memory, random) -> {
            double[] total = memory.numbers(1);
            return (weights, gradient, rate) -> {
                for (float slope : gradient) {
                    total[0] += (double) slope * slope;
                }
                subtract(weights, gradient, (float) (rate / (Math.sqrt(total[0]) + EPSILON)));
            };
        });
    }

    /** w -= r g sqrt((mean d^2 + 1e-6) / (mean g^2 + 1e-6)), where d is that step before the rate (Zeiler, 2012). The decay is usually 0.95. */
    public static Optimizer adadelta(double decay) {
        float kept = (float) DECAY.check("decay", decay);
        return new Rule("adadelta", terrain -> 1, (memory, random) -> {
            float[] squares = memory.perWeight();
            float[] moves = memory.perWeight();
            float[] step = new float[memory.size()];
            return (weights, gradient, rate) -> {
                blendSquares(squares, kept, gradient, 1 - kept);
                for (int i = 0; i < step.length; i++) {
                    step[i] = gradient[i] * (float) Math.sqrt((moves[i] + 1e-6f) / (squares[i] + 1e-6f));
                }
                blendSquares(moves, kept, step, 1 - kept);
                subtract(weights, step, rate);
            };
        });
    }

    /** w -= r mean g / sqrt(mean g^2), both corrected for their start at 0 (Kingma and Ba, 2015). The decays are usually 0.9 and 0.999. */
    public static Optimizer adam(double beta1, double beta2) {
        return byMoments("adam", DECAY.check("beta1", beta1), DECAY.check("beta2", beta2), false);
    }

    /** As {@link #adam}, with a decaying maximum of |g| in place of the root. */
    public static Optimizer adamax(double beta1, double beta2) {
        return byMoments("adamax", DECAY.check("beta1", beta1), DECAY.check("beta2", beta2), true);
    }

    private static Optimizer byMoments(String name, double beta1, double beta2, boolean maximum) {
        return new Rule(name, terrain -> (maximum ? 2 : 1) * adaptive(terrain), (memory, random) -> {
            float[] means = memory.perWeight();
            float[] squares = memory.perWeight();
            double[] unseen = memory.numbers(2);
            Arrays.fill(unseen, 1);
            return (weights, gradient, rate) -> {
                unseen[0] *= beta1;
                unseen[1] *= beta2;
                blend(means, (float) beta1, gradient, (float) (1 - beta1));
                if (maximum) {
                    keepLargest(squares, (float) (beta2 * beta2), gradient);
                } else {
                    blendSquares(squares, (float) beta2, gradient, (float) (1 - beta2));
                }
                double correction = maximum ? 1 : Math.sqrt(1 - unseen[1]);
                subtractScaled(weights, means, squares, (float) (rate * correction / (1 - unseen[0])), (float)
                        (EPSILON * correction));
            };
        });
    }

    private static void keepLargest(float[] squares, float kept, float[] gradient) {
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Math.max(kept * squares[i], gradient[i] * gradient[i] + FLOOR);
        }
    }

    /** As {@link #sgd}, plus normal noise of variance 2 r temperature, so that the weights sample exp(-loss / temperature) (Welling and Teh, 2011). */
    public static Optimizer langevin(double temperature) {
        Domain.NON_NEGATIVE.check("temperature", temperature);
        return new Rule("sgld", Optimizers::stable, (memory, random) -> {
            double[] noise = new double[memory.size()];
            return (weights, gradient, rate) -> {
                random.normals(noise, noise.length);
                double spread = Math.sqrt(2 * rate * temperature);
                for (int i = 0; i < weights.length; i++) {
                    weights[i] += (float) (spread * noise[i]) - rate * gradient[i];
                }
            };
        });
    }
}
