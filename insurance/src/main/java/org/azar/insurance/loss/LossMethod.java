package org.azar.insurance.loss;

import org.azar.api.method.TaskMethod;

/** A method that needs to know the claims. {@link AggregateLoss} carries it out. */
public sealed interface LossMethod extends TaskMethod {

    /** Tilts the count and the claims exponentially together, for payments whose tail is light. */
    record Tilt() implements LossMethod {
        @Override
        public String name() {
            return "tilt";
        }
    }

    /** Gives some years one large claim, whose hazard rate is twisted, for claims whose tail is heavy. */
    record HazardTwist() implements LossMethod {
        @Override
        public String name() {
            return "hazard-twist";
        }
    }

    /** Conditions on all but the year's largest claim, for the upper tail of one line whose payments are heavy-tailed. */
    record AsmussenKroese() implements LossMethod {
        @Override
        public String name() {
            return "asmussen-kroese";
        }
    }

    /** Panjer's recursion on a lattice, which draws no samples. */
    record Panjer() implements LossMethod {
        @Override
        public String name() {
            return "panjer";
        }
    }

    /** The fast Fourier transform on a lattice, which draws no samples. */
    record Fft() implements LossMethod {
        @Override
        public String name() {
            return "fft";
        }
    }
}
