package org.azar.estimators;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.azar.api.plugin.RunControl;
import org.azar.api.plugin.Task;
import org.azar.api.result.Result;

/** A simulation as a task hands it to the host, which may set variants beside it. */
record SimulationJob(Simulation simulation, RunControl control, UnaryOperator<Result> finish) implements Task.Job {
    SimulationJob {
        simulation.check();
    }

    @Override
    public Kind kind() {
        return Kind.BLOCKS;
    }

    @Override
    public Result run() {
        return finish.apply(simulation.run(control));
    }

    @Override
    public Task.Job against(Map<String, Task.Job> variants) {
        Simulation all = simulation;
        for (Map.Entry<String, Task.Job> variant : variants.entrySet()) {
            if (!(variant.getValue() instanceof SimulationJob job)) {
                return Task.Job.super.against(variants);
            }
            all = all.variant(variant.getKey(), job.simulation);
        }
        return new SimulationJob(all, control, finish);
    }
}
