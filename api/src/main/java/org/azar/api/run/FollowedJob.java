package org.azar.api.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.azar.api.result.Estimate;
import org.azar.api.result.Result;
import org.azar.api.result.Warning;

/** A job, what is done to its result, and the check that finds its warnings. */
record FollowedJob(Job job, UnaryOperator<Result> step, Function<Result, List<Warning>> check) implements Job {
    @Override
    public Kind kind() {
        return job.kind();
    }

    @Override
    public Result run() {
        Result result = step.apply(job.run());
        Result.Builder checked = result.toBuilder();
        check.apply(result).forEach(checked::warning);
        return checked.build();
    }

    @Override
    public Job against(Map<String, Job> variants) {
        Map<String, Job> bare = new LinkedHashMap<>(variants);
        bare.replaceAll((name, variant) -> bare(variant));
        return new FollowedJob(job.against(bare), step, check).andThen(result -> checked(result, variants));
    }

    /** Adds to a joint result the warnings of each variant's own checks. */
    private static Result checked(Result joint, Map<String, Job> variants) {
        Result.Builder all = joint.toBuilder();
        joint.variants().forEach((name, variant) -> {
            Result.Builder own = Result.builder().status(joint.status());
            joint.sampling().ifPresent(own::sampling);
            variant.estimates().forEach(own::estimate);
            for (Job each = variants.get(name); each instanceof FollowedJob followed; each = followed.job) {
                followed.check.apply(own.build()).forEach(own::warning);
            }
            all.variant(name, own.build(), output -> variant.differences().getOrDefault(output, Estimate.UNDEFINED));
        });
        return all.build();
    }

    private static Job bare(Job job) {
        return job instanceof FollowedJob followed ? bare(followed.job) : job;
    }
}
