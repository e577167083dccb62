package org.azar.estimators.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.MethodType;
import org.azar.api.plugin.Plugin;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.Crude;

/** Contributes the general tasks and methods. */
public final class EstimatorsPlugin implements Plugin {
    @Override
    public String id() {
        return "estimators";
    }

    @Override
    public String summary() {
        return "Estimates from formulas, draws, arrivals, fitting, and the general sampling methods.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(
                EstimateTask.TYPE,
                SampleTask.TYPE,
                ArrivalsTask.TYPE,
                FitTask.TYPE,
                new MethodType<>(
                        "crude",
                        new Manual("Independent samples, with no variance reduction.", "method: crude"),
                        Crude.class),
                new MethodType<>(
                        "antithetic",
                        new Manual(
                                "Pairs each sample with its mirror image. It gains on outputs that rise or fall with each input.",
                                "method: antithetic"),
                        Antithetic.class));
    }
}
