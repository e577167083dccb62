package org.azar.insurance.grid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.azar.api.distribution.Support;
import org.azar.insurance.account.RandomTotal;
import org.azar.insurance.claim.Payment;
import org.azar.insurance.claim.PaymentDistribution;

/**
 * The steps that suit a random total.
 *
 * @param unit the largest step of which every atom of a payment is a multiple; 0 if there is none
 * @param exact whether the payments have nothing but those atoms
 * @param hasAtoms whether they have any atom above 0
 */
record Spacing(double unit, boolean exact, boolean hasAtoms) {
    private static final int MOST_ATOMS = 5000;
    private static final int MOST_DECIMALS = 8;

    static Spacing of(RandomTotal total) {
        List<Double> atoms = new ArrayList<>();
        boolean listed = true;
        for (RandomTotal.Part part : total.parts()) {
            PaymentDistribution paid = part.paid();
            flats(paid).forEach(flat -> atoms.add(paid.payment().at(flat.to())));
            listed &= paid.severity().support().kind() == Support.Kind.INTEGER
                    ? addUnits(paid.payment(), atoms)
                    : addValues(paid, atoms);
        }
        double unit = commonUnit(atoms);
        boolean hasAtoms = hasSteppedClaims(total) || atoms.stream().anyMatch(atom -> atom > 0);
        return new Spacing(unit, listed && unit > 0, hasAtoms);
    }

    /** The stretches of claims that are all paid the same. */
    static Stream<Payment.Segment> flats(PaymentDistribution paid) {
        return paid.payment().stretches().stream()
                .filter(stretch -> stretch.slope() == 0 && paid.probability(stretch) > 0);
    }

    private static boolean addUnits(Payment payment, List<Double> atoms) {
        payment.segments()
                .forEach(segment -> atoms.addAll(List.of(
                        segment.slope(), payment.at(Math.min(segment.to(), Math.floor(segment.from()) + 1)))));
        return true;
    }

    /** False if the claims are not a short list of values. */
    private static boolean addValues(PaymentDistribution paid, List<Double> atoms) {
        List<Double> values = new ArrayList<>();
        for (double left = 1; paid.severity().support().isDiscrete() && values.size() < MOST_ATOMS; ) {
            double value = paid.severity().inverseSurvival(left * (1 - 1e-9));
            values.add(paid.payment().at(value));
            left = paid.severity().survival(value);
            if (left == 0) {
                return atoms.addAll(values);
            }
        }
        return false;
    }

    private static double commonUnit(List<Double> atoms) {
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double scale = Math.pow(10, decimals);
            if (atoms.stream()
                    .allMatch(atom -> atom * scale < 1e15
                            && Math.abs(atom * scale - Math.rint(atom * scale)) <= 1e-12 * atom * scale)) {
                Stream<BigInteger> whole = atoms.stream().map(atom -> BigInteger.valueOf(Math.round(atom * scale)));
                return whole.reduce(BigInteger.ZERO, BigInteger::gcd).doubleValue() / scale;
            }
        }
        return 0;
    }

    /** The least step from a wanted one that halving takes to the unit. */
    double stepFrom(double wanted) {
        double base = unit > 0 ? unit : 1;
        return Math.scalb(base, Math.getExponent(Math.nextDown(wanted / base)) + 1);
    }

    /** Whether some atoms fall between the points of a lattice, or are mixed with claims that do. */
    boolean blurs(double step, RandomTotal total) {
        return hasAtoms && (unit < step || (!exact && hasSteppedClaims(total)));
    }

    private static boolean hasSteppedClaims(RandomTotal total) {
        return total.parts().stream()
                .anyMatch(part -> part.paid().severity().support().kind() != Support.Kind.CONTINUOUS);
    }
}
