package org.azar.stochastic.multilevel;

import java.util.Map;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;

/** A multilevel run that has been checked, and may have variants set beside it. */
record LevelsJob(Multilevel levels, RunSettings settings, RunControl control) implements Job {
    LevelsJob {
        levels.check(settings);
    }

    @Override
    public Kind kind() {
        return Kind.BLOCKS;
    }

    @Override
    public Result run() {
        return new Hierarchy(levels, settings, control).run();
    }

    @Override
    public Job against(Map<String, Job> variants) {
        Multilevel all = levels;
        for (Map.Entry<String, Job> variant : variants.entrySet()) {
            if (!(variant.getValue() instanceof LevelsJob job)) {
                return Job.super.against(variants);
            }
            all = all.variant(variant.getKey(), job.levels);
        }
        return new LevelsJob(all, settings, control);
    }
}
