package org.azar.insurance.plugin;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Faults;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.formula.Scope;
import org.azar.insurance.line.Layer;
import org.azar.insurance.line.Reinsurance;

/** A section {@code reinsurance}. */
record ReinsuranceKeys(
        @Key(value = "Layers on each claim.", byDefault = "[]")
        List<LayerKeys> perClaim,

        @Key(
                value = "Layers on the year's recoveries under per_claim, or on the year's total if there is none.",
                byDefault = "[]")
        List<LayerKeys> aggregate,

        @Key(value = "The share that is ceded of whatever is then left.", byDefault = "0")
        Source quotaShare) {
    static final Domain LIMIT = new Domain(0, Double.POSITIVE_INFINITY, false, "0 or more");

    record LayerKeys(
            @Key(value = "The amount above which the layer pays.", byDefault = "0")
            Source retention,

            @Key(value = "The most that it pays.", byDefault = "inf")
            Source limit) {

        Optional<Layer> read(Scope scope, Faults faults) {
            double from = scope.number(retention, Domain.NON_NEGATIVE, faults);
            double most = scope.number(limit, LIMIT, faults);
            return Double.isNaN(from + most) ? Optional.empty() : Optional.of(new Layer(from, most));
        }
    }

    /** Whatever is at fault is left out. */
    Reinsurance read(KeyPath path, Scope scope, Faults faults) {
        Function<List<LayerKeys>, List<Layer>> layers = all ->
                all.stream().flatMap(keys -> keys.read(scope, faults).stream()).toList();
        double share = scope.number(quotaShare, Domain.PROBABILITY, faults);
        double ceded = Double.isNaN(share) ? 0 : share;
        return faults.attempt(path, () -> new Reinsurance(layers.apply(perClaim), layers.apply(aggregate), ceded))
                .orElse(Reinsurance.NONE);
    }
}
