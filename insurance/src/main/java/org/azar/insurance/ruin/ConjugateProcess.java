package org.azar.insurance.ruin;

import java.util.Optional;
import java.util.OptionalDouble;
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
                : new ConjugateProcess(
                        gamma.getAsDouble(),
                        0,
                        process.severity().tilted(gamma.getAsDouble()),
                        process.waiting().tilted(-process.premiumRate() * gamma.getAsDouble()));
        double wanted = (capital + process.severity().mean()) / horizon;
        if (gentle.drift(process) >= wanted) {
            return gentle;
        }
        double unit = 1 / process.severity().mean();
        double more = Roots.largest(
                extra -> extra < 1e3 * unit
                        && at(process, gentle.theta + extra)
                                .filter(tilt -> tilt.drift(process) < wanted)
                                .isPresent(),
                0.01 * unit,
                1e-3);
        return more == 0 ? gentle : at(process, gentle.theta + more).orElse(gentle);
    }

    private static Optional<ConjugateProcess> at(RiskProcess process, double theta) {
        double claims = process.severity().cumulant(theta);
        if (!(claims < 600)) {
            return Optional.empty();
        }
        double haste = Roots.largest(
                rate -> process.waiting().cumulant(-rate) > -claims,
                claims / process.waiting().mean(),
                1e-15);
        return Optional.of(haste)
                .filter(rate -> Math.abs(process.waiting().cumulant(-rate) + claims) < 1e-11 * (1 + claims))
                .map(rate -> new ConjugateProcess(
                        theta,
                        rate - process.premiumRate() * theta,
                        process.severity().tilted(theta),
                        process.waiting().tilted(-rate)));
    }

    /** How fast the loss grows, per unit of time. */
    double drift(RiskProcess process) {
        return severity.mean() / waiting.mean() - process.premiumRate();
    }
}
