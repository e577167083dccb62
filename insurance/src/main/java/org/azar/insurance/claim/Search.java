package org.azar.insurance.claim;

import java.util.function.DoublePredicate;

/** Finds tilts, on any scale of money or time. */
public final class Search {
    private static final int MOST_DOUBLINGS = 80;

    private Search() {}

    /**
     * The largest positive number at which a test holds, to a relative precision. It must hold near 0 and then stop. The search doubles
     * from a small guess, and ends far out if the test never fails.
     */
    public static double largest(DoublePredicate holds, double guess, double precision) {
        double low = 0;
        double high = guess;
        for (int i = 0; i < MOST_DOUBLINGS && holds.test(high); i++) {
            low = high;
            high *= 2;
        }
        for (int i = 0; i < 2 * MOST_DOUBLINGS && high - low > precision * high; i++) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
