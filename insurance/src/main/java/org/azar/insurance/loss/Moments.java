package org.azar.insurance.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.azar.api.distribution.Tail;
import org.azar.api.input.Faults;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.model.Statistic;
import org.azar.api.result.Warning;
import org.azar.insurance.account.Account;
import org.azar.insurance.account.Response;
import org.azar.insurance.line.Line;

/** Finds the outputs that heavy tails leave without a value, or without an error bar. */
final class Moments {
    private Moments() {}

    /** Adds a fault for each output that is infinite. It returns a warning for each that is finite, but is a mean of terms with no variance. */
    static List<Warning> check(
            Account account, Map<String, Response> responses, Function<String, KeyPath> places, Faults faults) {
        List<Warning> warnings = new ArrayList<>();
        responses.forEach((name, response) -> {
            Statistic statistic = response.output().statistic();
            boolean spread =
                    statistic instanceof Statistic.Variance || statistic instanceof Statistic.StandardDeviation;
            for (int line = 0; line < account.lines().size(); line++) {
                Line own = account.lines().get(line).line();
                if (!(own.severity().upperTail() instanceof Tail.Heavy tail)
                        || own.frequency().mean() == 0) {
                    continue;
                }
                double order = (spread ? 2 : 1) * response.growth(line);
                String claims = (account.lines().size() > 1 ? "the claims of " + own.name() : "the claims") + " have "
                        + lack(tail.index());
                if (!tail.hasMoment(order)) {
                    String advice = "; ask for a quantile or a probability, or give the policy a limit";
                    faults.add(places.apply(name), "this is infinite, since " + claims + advice);
                } else if (!tail.hasMoment(2 * order)) {
                    String message = claims
                            + ", so this rests on claims far larger than any in a record, and plain sampling gives it no valid interval."
                            + " Check that the tail is meant to have no limit.";
                    warnings.add(new Warning("heavy-tail", message).about(List.of(name)));
                }
            }
        });
        return warnings;
    }

    private static String lack(double index) {
        if (index <= 2) {
            return index <= 1 ? "an infinite mean" : "an infinite variance";
        }
        return Double.isFinite(index) ? "no moments from order " + Wording.number(index) : "no exponential moments";
    }
}
