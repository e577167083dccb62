package org.azar.estimators.sensitivity;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.rng.Columns;

/**
 * The terms whose means give Sobol's indices. A quantity f is evaluated on two independent sets of inputs, A and B, and for each input
 * on A with that input from B, C. The variance is the mean of (f(A) - f(B))^2 / 2, the input's first-order part that of
 * (f(B) - centre)(f(C) - f(A)) (Saltelli and others, 2010), and its total part that of (f(A) - f(C))^2 / 2 (Jansen, 1999).
 *
 * <p>Each quantity has the variance's column and then four for each input: the first-order part, the total part, and each of those less
 * the variance's term, whose error shows how the two covary.
 *
 * @param centres about the mean of each of the model's columns
 * @param scales about their standard deviations, by which they are divided
 * @param singly whether paths must be evaluated one at a time, since the length of one's draws would shift those of the next
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PickFreeze(
        Model model,
        List<String> inputs,
        UnaryOperator<String> inputOf,
        double[] centres,
        double[] scales,
        boolean singly)
        implements Model {
    int variance(int quantity) {
        return quantity * (1 + 4 * inputs.size());
    }

    /** The column of an input's part. The same less the variance's term is two further on. */
    int part(int quantity, int input, boolean total) {
        return variance(quantity) + 1 + 4 * input + (total ? 1 : 0);
    }

    @Override
    public List<String> columns() {
        return IntStream.range(0, variance(centres.length))
                .mapToObj(i -> "term " + i + " of the sensitivity")
                .toList();
    }

    @Override
    public Evaluator evaluator() {
        return new Terms();
    }

    private final class Terms implements Evaluator {
        private final Evaluator inner = model.evaluator();
        private final PickFreezeDraws redraws = new PickFreezeDraws(inputOf);
        private final double[][] work = new double[centres.length][Draws.CAPACITY];
        private final double[][] a = new double[centres.length][Draws.CAPACITY];
        private final double[][] b = new double[centres.length][Draws.CAPACITY];
        private final double[][] c = new double[centres.length][Draws.CAPACITY];

        @Override
        public void evaluate(Draws draws, double[][] out) {
            int size = draws.size();
            redraws.begin(draws);
            standardised(any -> false, a, size);
            standardised(any -> true, b, size);
            for (int q = 0; q < centres.length; q++) {
                halfSquare(a[q], b[q], out[variance(q)], size);
            }
            for (int input = 0; input < inputs.size(); input++) {
                standardised(inputs.get(input)::equals, c, size);
                for (int q = 0; q < centres.length; q++) {
                    int first = part(q, input, false);
                    Columns.subtract(c[q], a[q], out[first], size);
                    Columns.multiply(out[first], b[q], out[first], size);
                    halfSquare(a[q], c[q], out[first + 1], size);
                    Columns.subtract(out[first], out[variance(q)], out[first + 2], size);
                    Columns.subtract(out[first + 1], out[variance(q)], out[first + 3], size);
                }
            }
        }

        private void standardised(Predicate<String> fromSecond, double[][] values, int size) {
            int paths = singly ? 1 : size;
            for (int first = 0; first < size; first += paths) {
                inner.evaluate(redraws.of(first, paths, fromSecond), work);
                for (int q = 0; q < centres.length; q++) {
                    System.arraycopy(work[q], 0, values[q], first, paths);
                }
            }
            for (int q = 0; q < centres.length; q++) {
                Columns.affine(values[q], 1 / scales[q], -centres[q] / scales[q], values[q], size);
            }
        }

        private static void halfSquare(double[] x, double[] y, double[] out, int size) {
            Columns.subtract(x, y, out, size);
            Columns.multiply(out, out, out, size);
            Columns.affine(out, 0.5, 0, out, size);
        }
    }
}
