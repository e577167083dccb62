package org.azar.insurance.ruin;

import org.azar.api.method.TaskMethod;

/** A method that needs to know the risk process. {@link Ruin} carries it out. */
public sealed interface RuinMethod extends TaskMethod {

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
