package org.azar.api.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.azar.api.result.Result;

/** A job, and what is done to its result. */
record FollowedJob(Job job, UnaryOperator<Result> step) implements Job {
    @Override
    public Kind kind() {
        return job.kind();
    }

    @Override
    public Result run() {
        return step.apply(job.run());
    }

    @Override
    public Job against(Map<String, Job> variants) {
        Map<String, Job> bare = new LinkedHashMap<>(variants);
        bare.replaceAll((name, variant) -> bare(variant));
        return job.against(bare).andThen(step);
    }

    private static Job bare(Job job) {
        return job instanceof FollowedJob followed ? bare(followed.job) : job;
    }
}
