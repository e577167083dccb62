package org.azar.insurance.ruin;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.azar.api.distribution.Distribution;
import org.azar.rng.numeric.Roots;

/**
 * A risk process under an exponential change of measure. Claims are tilted by theta and waits by -(c theta + kappa), where c is the premium rate and kappa is such
 * that the two cumulants cancel. So a path that has lost S by the time t of a claim has the weight exp(-theta S + kappa t).
 */
record ConjugateProcess(double theta, double kappa, Distribution severity, Distribution waiting) {
    static ConjugateProcess none(RiskProcess process) {
        return new ConjugateProcess(0, 0, process.severity(), process.waiting());
    }

    /** The tilt that takes a path to a capital soonest at least cost: Lundberg's, or the saddle point's if that would not get there by the horizon. */
    static ConjugateProcess towards(RiskProcess process, OptionalDouble gamma, double capital, double horizon) {
        ConjugateProcess gentle = gamma.isEmpty()
                ? none(process)
                : tilted(process, gamma.getAsDouble(), process.premiumRate() * gamma.getAsDouble());
        double wanted = (capital + process.severity().mean()) / horizon;
        if (gentle.drift(process) >= wanted) {
            return gentle;
        }
        double unit = 1 / process.severity().mean();
        DoublePredicate slow = theta ->
                at(process, theta).filter(tilt -> tilt.drift(process) < wanted).isPresent();
        double more = Roots.largest(extra -> extra < 1e3 * unit && slow.test(gentle.theta + extra), 0.01 * unit, 1e-3);
        return more == 0 ? gentle : at(process, gentle.theta + more).orElse(gentle);
    }

    private static Optional<ConjugateProcess> at(RiskProcess process, double theta) {
        double claims = process.severity().cumulant(theta);
        if (!(claims < 600)) {
            return Optional.empty();
        }
        Distribution waiting = process.waiting();
        double haste = Roots.largest(rate -> waiting.cumulant(-rate) > -claims, claims / waiting.mean(), 1e-15);
        boolean cancels = Math.abs(waiting.cumulant(-haste) + claims) < 1e-11 * (1 + claims);
        return cancels ? Optional.of(tilted(process, theta, haste)) : Optional.empty();
    }

    /** With the claims tilted by theta, and the waits by minus the haste. */
    private static ConjugateProcess tilted(RiskProcess process, double theta, double haste) {
        Distribution claims = process.severity().tilted(theta);
        Distribution waits = process.waiting().tilted(-haste);
        return new ConjugateProcess(theta, haste - process.premiumRate() * theta, claims, waits);
    }

    /** How fast the loss grows, per unit of time. */
    double drift(RiskProcess process) {
        return severity.mean() / waiting.mean() - process.premiumRate();
    }
}
