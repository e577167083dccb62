package org.azar.finance.greek;

import java.util.List;

/** A finite-difference stencil: an output that is a sum of a path's payoffs in some bumped markets, each times a coefficient. */
public record Stencil(String name, Technique technique, List<Term> terms) {
    /** One of the payoffs. */
    public record Term(BumpedMarket bumped, double coefficient) {}

    /** How a stencil differentiates. */
    public enum Technique {
        /** It does not. */
        NONE(""),
        PATHWISE("pathwise"),
        LIKELIHOOD_RATIO("by likelihood ratio"),
        MIXED("by the likelihood ratio of the pathwise delta"),
        COMMON_NUMBERS("by five-point differences on common random numbers, whose small bias is not in the interval");

        private final String wording;

        Technique(String wording) {
            this.wording = wording;
        }

        public String wording() {
            return wording;
        }
    }

    public static Stencil price(String name, BumpedMarket bumped) {
        return new Stencil(name, Technique.NONE, List.of(new Term(bumped, 1)));
    }
}
