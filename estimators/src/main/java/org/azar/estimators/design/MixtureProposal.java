package org.azar.estimators.design;

import java.util.Arrays;
import java.util.List;
import org.azar.api.model.Draws;
import org.azar.rng.Columns;
import org.azar.rng.numeric.MixtureWeights;

/** A proposal for the scores of a model: a mixture, whose shares add up to 1. */
public record MixtureProposal(List<Part> parts) {
    /** One component of the mixture. */
    public record Part(double share, Component component) {}

    /** Scales the shares so that they add up to 1. */
    public MixtureProposal {
        double total = parts.stream().mapToDouble(Part::share).sum();
        parts = parts.stream()
                .filter(part -> part.share > 0)
                .map(part -> new Part(part.share / total, part.component))
                .toList();
    }

    /** The parts, with their shares scaled to add up to this one, for a larger mixture. */
    public List<Part> scaledTo(double share) {
        return parts.stream()
                .map(part -> new Part(part.share * share, part.component))
                .toList();
    }

    public int dimension() {
        return parts.get(0).component.mean().length;
    }

    /** A new sampler, for one thread. */
    public Sampler sampler() {
        return new Sampler(parts);
    }

    /** Draws from the mixture, and weighs each path by the whole of it, whichever part gave the path. */
    public static final class Sampler {
        private final List<Part> parts;
        private final double[] cumulative;
        private final double[][] logs;
        private final double[] squares = new double[Draws.CAPACITY];
        private final double[] work = new double[Draws.CAPACITY];

        private final double[] spare = new double[Draws.CAPACITY];

        private Sampler(List<Part> parts) {
            this.parts = parts;
            cumulative = new double[parts.size()];
            Arrays.setAll(cumulative, k -> parts.get(k).share + (k == 0 ? 0 : cumulative[k - 1]));
            logs = new double[parts.size()][Draws.CAPACITY];
        }

        /** Fills the scores. It takes a coordinate for each, and then one to choose each path's part. */
        public void sample(Draws draws, double[][] scores) {
            for (double[] column : scores) {
                draws.normal(column);
            }
            draws.uniform(work);
            for (int path = 0; path < draws.size(); path++) {
                int found = Arrays.binarySearch(cumulative, work[path]);
                parts.get(Math.min(found < 0 ? -found - 1 : found, parts.size() - 1))
                        .component
                        .transform(scores, path);
            }
        }

        /** The part that is likeliest to have given a path whose weight was just written. */
        public int likeliestPart(int path) {
            int best = 0;
            for (int k = 1; k < logs.length; k++) {
                best = parts.get(k).share * logs[k][path] > parts.get(best).share * logs[best][path] ? k : best;
            }
            return best;
        }

        /** Writes the log of the standard density over the mixture's. */
        public void logWeights(double[][] scores, double[] out, int size) {
            Arrays.fill(squares, 0);
            for (double[] column : scores) {
                Columns.multiply(column, column, work, size);
                Columns.add(squares, work, squares, size);
            }

            for (int k = 0; k < logs.length; k++) {
                parts.get(k).component.logRatio(scores, squares, work, spare, logs[k], size);
            }
            MixtureWeights.logWeights(logs, logs.length, k -> parts.get(k).share, work, out, size);
        }
    }
}
