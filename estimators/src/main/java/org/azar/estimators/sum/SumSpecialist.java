package org.azar.estimators.sum;

import java.util.List;
import org.azar.api.method.Candidate;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Specialist;
import org.azar.estimators.rare.ProposalSearch;

/** Offers the estimator that suits the tail of a sum's terms. */
record SumSpecialist(SumTail problem) implements Specialist {
    @Override
    public boolean handles(Method method) {
        return method instanceof SumMethod.ByTail;
    }

    @Override
    public void check(List<Method> named) {
        for (Method method : named) {
            if (method instanceof SumMethod
                    && !handles(method)
                    && named.stream().anyMatch(this::handles)) {
                throw method.refusal("it cannot be combined with auto; choose one");
            }
        }
    }

    @Override
    public Offer offer(Plan plan, Pilot pilot) {
        Candidate candidate = Candidate.of(new SumMethod.ByTail().apply(plan));
        // The optimal tilt's weights are below Chernoff's bound. But a heavy tail does not mean that one term makes the
        // event.
        return problem.isHeavy() && problem.terms() <= ProposalSearch.MOST_DIMENSIONS
                ? Offer.against(plan, List.of(candidate))
                : Offer.only(candidate);
    }
}
