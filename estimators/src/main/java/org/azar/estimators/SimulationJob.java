package org.azar.estimators;

import java.util.Map;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.estimators.statistics.DiagnosedResult;

/** A simulation as a task hands it to the host, which may set variants beside it. */
record SimulationJob(Simulation simulation, RunControl control) implements Job, DiagnosedResult.Source {
    SimulationJob {
        simulation.check();
    }

    @Override
    public Kind kind() {
        return Kind.BLOCKS;
    }

    @Override
    public Result run() {
        return simulation.run(control);
    }

    @Override
    public DiagnosedResult diagnose() {
        return simulation.diagnose(control);
    }

    @Override
    public Job against(Map<String, Job> variants) {
        Simulation all = simulation;
        for (Map.Entry<String, Job> variant : variants.entrySet()) {
            if (!(variant.getValue() instanceof SimulationJob job)) {
                return Job.super.against(variants);
            }
            all = all.variant(variant.getKey(), job.simulation);
        }
        return new SimulationJob(all, control);
    }
}
