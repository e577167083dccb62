package org.azar.estimators.tally;

import java.util.List;
import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.api.result.Warning;
import org.azar.api.state.Transfer;

/** The tally of an output that is the same on every path. */
record Known(double value) implements Tally {
    @Override
    public Tally fresh() {
        return this;
    }

    @Override
    public void add(Batch batch) {}

    @Override
    public void merge(Tally later) {}

    @Override
    public Reading read(double confidence) {
        return new Reading(Estimate.exact(value), Reading.Evidence.AMPLE);
    }

    @Override
    public Linear linear(Estimate estimate) {
        return new Linear(value, new double[0], 0);
    }

    @Override
    public Optional<Evenness> evenness() {
        return Optional.empty();
    }

    @Override
    public List<Warning> warnings(String name) {
        return List.of();
    }

    @Override
    public void transfer(Transfer transfer) {}
}
