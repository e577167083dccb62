package org.azar.estimators.design;

import java.util.stream.IntStream;

/** One distribution of a mixture proposal for the normal scores of a model. */
public sealed interface Component permits GaussianComponent, ProductComponent {
    /** About where it puts the scores. */
    double[] mean();

    /** The scores that it moves far from their usual range. */
    default IntStream moved() {
        return IntStream.range(0, mean().length).filter(i -> Math.abs(mean()[i]) > 0.7);
    }

    /** Turns one path of standard normals into a draw from this component. */
    void transform(double[][] scores, int path);

    /** Writes the log of this density over the standard one, given each path's squared length and two columns to work in. */
    void logRatio(double[][] scores, double[] squares, double[] work, double[] spare, double[] out, int size);
}
