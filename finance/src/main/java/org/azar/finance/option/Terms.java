package org.azar.finance.option;

import org.azar.api.distribution.Domain;
import org.azar.api.input.Wording;

/** The checks that contracts share. */
final class Terms {
    private Terms() {}

    static void check(double strike, double maturity) {
        Domain.NON_NEGATIVE.check("strike", strike);
        Domain.NON_NEGATIVE.check("maturity", maturity);
    }

    static void checkDates(String name, int count, int most) {
        new Domain(1, most, true, "from 1 to " + Wording.count(most)).check(name, count);
    }
}
