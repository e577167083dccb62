package org.azar.ml.optimizer;

import java.util.OptionalDouble;
import org.azar.api.distribution.Domain;

/**
 * An optimiser, and its learning-rate schedule.
 *
 * @param learningRate the first rate; empty for one that suits the problem
 * @param average whether to end at the mean of the second half of the iterates (Polyak and Juditsky, 1992)
 */
public record Stepping(Optimizer optimizer, OptionalDouble learningRate, Schedule schedule, boolean average) {
    /** The share of the first rate that is used, as a run goes from 0 to 1. */
    public enum Schedule {
        CONSTANT,
        /** A tenth from half way, and a hundredth from three quarters. */
        STEP,
        /** 1 / (1 + 50 t). */
        INVERSE,
        /** Half a wave of the cosine, down to 0. */
        COSINE;

        /** The share, when this part of the run is done. */
        public double at(double progress) {
            return switch (this) {
                case CONSTANT -> 1;
                case STEP -> progress < 0.5 ? 1 : progress < 0.75 ? 0.1 : 0.01;
                case INVERSE -> 1 / (1 + 50 * progress);
                case COSINE -> (1 + Math.cos(Math.PI * progress)) / 2;
            };
        }
    }

    public Stepping {
        learningRate.ifPresent(rate -> Domain.POSITIVE.check("learning_rate", rate));
    }

    /** At the usual rate, which falls as a cosine. */
    public static Stepping of(Optimizer optimizer) {
        return new Stepping(optimizer, OptionalDouble.empty(), Schedule.COSINE, false);
    }

    /** This stepping, from a given first rate. */
    public Stepping withLearningRate(double rate) {
        return new Stepping(optimizer, OptionalDouble.of(rate), schedule, average);
    }
}
