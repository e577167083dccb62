package org.azar.finance.risk;

import org.azar.api.method.TaskMethod;

/** A method that rests on an approximation of the loss. {@link Risk} carries it out, and combines it with the general methods. */
public sealed interface RiskMethod extends TaskMethod {

    /** Shifts the mean of the changes to where the delta approximation reaches each output's tail. */
    record Delta() implements RiskMethod {
        @Override
        public String name() {
            return "delta";
        }
    }

    /** Tilts the changes exponentially in the delta-gamma approximation (Glasserman, Heidelberger and Shahabuddin, 2000). */
    record DeltaGamma() implements RiskMethod {
        @Override
        public String name() {
            return "delta-gamma";
        }
    }
}
