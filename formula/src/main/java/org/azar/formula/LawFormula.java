package org.azar.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Support;
import org.azar.formula.graph.Law;
import org.azar.formula.graph.LawCall;
import org.azar.formula.graph.LawFunction;
import org.azar.formula.graph.Node;

/** A distribution whose parameters may be formulas. Get one from {@link Scope#law}. */
public final class LawFormula {
    private static final double[] TRIALS = {0.11, 0.23, 3, 17, -7};

    private final LawCall call;

    LawFormula(LawCall call) {
        this.call = call;
    }

    /** The distribution itself, if its parameters are constants. */
    public Optional<Distribution> fixed() {
        return call.law() instanceof Law.Fixed law ? Optional.of(law.distribution()) : Optional.empty();
    }

    /** The log of the density, or of the mass, at a point. */
    public Formula logDensity(Formula at) {
        return new Formula(call.apply(LawFunction.LOG_PDF, at.node()));
    }

    /** An interval that holds it whatever its parameters, as a few trials of them show. An end that moves with them is infinite. */
    public Support support() {
        List<Node> operands = call.operands();
        List<Support> seen = new ArrayList<>();
        for (double trial : TRIALS) {
            double[] values = new double[operands.size()];
            Arrays.setAll(
                    values, i -> operands.get(i).isConstant() ? operands.get(i).value() : trialOf(i, trial));
            call.law().at(values).ifPresent(distribution -> seen.add(distribution.support()));
        }
        seen.removeIf(support -> !(support.lower() < support.upper() || operands.isEmpty()));
        if (seen.isEmpty()) {
            return Support.REAL_LINE;
        }
        Support first = seen.get(0);
        double lower = seen.stream().allMatch(each -> each.lower() == first.lower())
                ? first.lower()
                : Double.NEGATIVE_INFINITY;
        double upper = seen.stream().allMatch(each -> each.upper() == first.upper())
                ? first.upper()
                : Double.POSITIVE_INFINITY;
        return new Support(lower, upper, first.kind());
    }

    /** Later slots get larger values, so that bounds are in order. */
    private double trialOf(int slot, double trial) {
        double value = trial + Math.abs(trial) * slot / 2;
        return ((Law.Varying) call.law()).slots().get(slot).domain().whole() ? Math.ceil(10 * value) : value;
    }
}
