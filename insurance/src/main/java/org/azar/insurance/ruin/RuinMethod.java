package org.azar.insurance.ruin;

import org.azar.api.method.Method;
import org.azar.api.method.Plan;

/** A method that needs to know the risk process. It changes no plan by itself: {@link Ruin} reads it. */
public sealed interface RuinMethod extends Method {
    @Override
    default Stage stage() {
        return Stage.MODEL;
    }

    @Override
    default Plan apply(Plan plan) {
        throw refusal("it is for the chance of ruin");
    }

    /** Siegmund's (1976) conjugation, which makes ruin certain, with a steeper tilt if the horizon comes before the typical time of ruin. */
    record Lundberg() implements RuinMethod {
        @Override
        public String name() {
            return "lundberg";
        }
    }

    /** For Poisson arrivals and no horizon: the worst loss is a geometric sum of ladder heights, whose tail is found as an aggregate loss's is. */
    record PollaczekKhinchine() implements RuinMethod {
        @Override
        public String name() {
            return "pollaczek-khinchine";
        }
    }
}
