package org.azar.ml.plugin;

import java.util.List;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Plugin;

/** Contributes the tasks of stochastic gradients. */
public final class MlPlugin implements Plugin {
    @Override
    public String id() {
        return "ml";
    }

    @Override
    public String summary() {
        return "Stochastic gradient methods, and the training and use of small neural networks.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(OptimizeTask.TYPE, TrainTask.TYPE, PredictTask.TYPE);
    }
}
