package org.azar.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.azar.api.result.Result;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.run.RunSettings;
import org.azar.app.checkpoint.CheckpointFile;
import org.azar.app.checkpoint.Identity;
import org.azar.app.checkpoint.Keeper;
import org.azar.app.files.InputFile;
import org.azar.app.files.Refusal;
import org.azar.app.files.WholeFile;
import org.azar.app.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a scenario and print its result.")
final class RunCommand extends ScenarioCommand {
    @Mixin
    private Outputs outputs = new Outputs();

    @Option(names = "--write-samples", description = "With --out, also write every sample with its weight.")
    private boolean samples;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run's progress in this file, and resume from it.")
    private @Nullable Path checkpoint;

    @Override
    int execute(Session session) {
        if (samples && !outputs.hasFolder()) {
            throw new Refusal("--write-samples needs a folder; add --out DIR");
        }
        Optional<CheckpointFile> saved = Optional.ofNullable(checkpoint).flatMap(CheckpointFile::read);
        Scenario scenario = session.scenario();
        Scenario.Prepared prepared = session.prepare(scenario);
        if ((checkpoint != null || spreader().isPresent())
                && prepared.simulates()
                && scenario.seed().isEmpty()) {
            long seed = saved.map(old -> old.identity().seed()).orElseGet(RunSettings.DEFAULT::seedOrFresh);
            scenario = scenario.set("run.seed=" + seed, "--seed");
            prepared = session.prepare(scenario);
        }
        outputs.prepare(session);
        // A report may be asked of the run that resumes this one.
        session.watch().want(RunControl.Extra.CHARTS, outputs.hasReport() || checkpoint != null);
        session.watch().want(RunControl.Extra.SAMPLES, samples);
        Supplier<Result> work = work(session, scenario, prepared);
        Optional<Keeper> keeper = keeper(session, scenario, prepared, saved);
        Watch.Timed<Result> run;
        try {
            keeper.ifPresent(session.watch()::keepIn);
            run = session.watch().over(work);
        } finally {
            keeper.ifPresent(Keeper::close);
        }
        outputs.deliver(prepared.task(), run, session, terminal());
        if (samples && !run.outcome().tables().containsKey("samples")) {
            terminal().err().println("--write-samples: this run has no samples to write, beyond its usual tables");
        }
        keeper.ifPresent(Keeper::checkWritten);
        return Exit.of(run.outcome().status());
    }

    private Supplier<Result> work(Session session, Scenario scenario, Scenario.Prepared prepared) {
        if (spreader().isEmpty()) {
            return prepared.job()::run;
        }
        if (prepared.job().kind() != Job.Kind.BLOCKS) {
            throw new Refusal(
                    "%s: this run of the task '%s' cannot be spread over a cluster, since it is not made of independent blocks of samples; use 'azar run' on one machine"
                            .formatted(file(), prepared.task()));
        }
        return () -> spreader().orElseThrow().spread(session.inputs(scenario), cluster -> {
            session.watch().drawOn(cluster);
            return prepared.job().run();
        });
    }

    private Optional<Keeper> keeper(
            Session session, Scenario scenario, Scenario.Prepared prepared, Optional<CheckpointFile> saved) {
        if (checkpoint == null) {
            return Optional.empty();
        }
        if (prepared.job().kind() == Job.Kind.WHOLE && saved.isEmpty()) {
            terminal()
                    .err()
                    .println("--checkpoint: this run of the task '" + prepared.task()
                            + "' cannot be resumed, so none is kept");
            return Optional.empty();
        }
        if (outputs.isReport(checkpoint)) {
            throw new Refusal("--checkpoint and --report name the same file");
        }
        WholeFile.prepare(checkpoint, "--checkpoint");
        var identity = new Identity(
                scenario.seed().orElse(0),
                scenario.digests(),
                session.tables().files().stream().collect(Collectors.toMap(InputFile::name, InputFile::digest)));
        return Optional.of(new Keeper(checkpoint, identity, saved, terminal().err()::println));
    }
}
