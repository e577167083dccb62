package org.azar.estimators.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.result.Warning;
import org.azar.estimators.statistics.Intervals;
import org.azar.estimators.statistics.Linear;

/**
 * The controls of a run, made orthonormal by Gram and Schmidt's process. That drops each control which the earlier ones
 * explain, and shows each whose stated mean the sample contradicts; those are dropped too, so that they bias nothing.
 */
final class Regression {
    private static final double COLLINEAR = 1e-7;
    private static final double FALSE_ALARM = 1e-7;

    private final int sections;
    /** For each control that is kept, its sample mean less its stated one. */
    private final List<Linear> basis = new ArrayList<>();

    private final List<Warning> warnings = new ArrayList<>();

    Regression(int sections) {
        this.sections = sections;
    }

    /** Adds a control, given the estimate of its mean. */
    void add(Control control, Linear estimate) {
        Linear whole =
                new Linear(estimate.value() - control.mean(), estimate.parts(), estimate.rounding()).in(sections);
        Linear rest = whole;
        for (Linear earlier : basis) {
            rest = rest.minus(rest.dot(earlier), earlier);
        }
        if (basis.size() + 3 >= sections || !Double.isFinite(whole.value())) {
            return;
        }
        double rounding =
                control.tolerance() + whole.rounding() + 1e-12 * Math.abs(control.mean()) + COLLINEAR * whole.norm();
        double bar = Intervals.student(1 - FALSE_ALARM, sections - basis.size() - 1.0)
                * Math.sqrt(sections / (sections - basis.size() - 1.0));
        if (Math.abs(rest.value()) > bar * (rest.norm() + rounding)) {
            String message = "The control " + control.name() + " averages " + Wording.number(estimate.value())
                    + String.format(Locale.ROOT, ", with a standard error of %.2g.", whole.norm())
                    + " That and the controls before it contradict its stated mean of " + Wording.number(control.mean())
                    + ", so it was left out. Correct the mean, giving all its digits.";
            warnings.add(new Warning("control-mean", message));
        } else if (rest.norm() > rounding) {
            basis.add(rest.over(rest.norm()));
        }
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** A corrected estimate, its standard error, and the degrees of freedom that this has. */
    record Corrected(Linear estimate, double error, int freedom) {}

    /** The intercept of the estimate's regression on the controls, whose error includes that of the slopes. */
    Corrected correct(Linear estimate) {
        Linear rest = estimate.in(sections);
        double leverage = sections;
        for (Linear control : basis) {
            rest = rest.minus(rest.dot(control), control);
            leverage += control.value() * control.value();
        }
        int freedom = sections - 1 - basis.size();
        return new Corrected(rest, rest.norm() * Math.sqrt(leverage / freedom), freedom);
    }
}
