package org.azar.finance.risk;

import org.azar.api.method.Method;
import org.azar.api.method.Plan;

/** A method that rests on an approximation of the loss. It changes no plan by itself: {@link Risk} reads it, and combines it with the general methods. */
public sealed interface RiskMethod extends Method {
    @Override
    default Stage stage() {
        return Stage.MODEL;
    }

    @Override
    default Plan apply(Plan plan) {
        throw refusal("it is for the risk of a portfolio");
    }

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
