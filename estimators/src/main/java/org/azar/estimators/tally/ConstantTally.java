package org.azar.estimators.tally;

import java.util.Optional;
import org.azar.api.result.Estimate;
import org.azar.api.state.Transfer;
import org.azar.estimators.statistics.Diagnostics;
import org.azar.estimators.statistics.Linear;
import org.azar.estimators.statistics.Reading;

/** The tally of an output that is the same on every path. */
record ConstantTally(double value) implements Tally {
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
        return Reading.exact(value);
    }

    @Override
    public Linear linear(Estimate estimate) {
        return new Linear(value, new double[0], 0);
    }

    @Override
    public Optional<WeightBalance> balance() {
        return Optional.empty();
    }

    @Override
    public Diagnostics diagnostics() {
        return Diagnostics.EXACT;
    }

    @Override
    public void transfer(Transfer transfer) {}
}
