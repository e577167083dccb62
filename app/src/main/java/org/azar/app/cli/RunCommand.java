package org.azar.app.cli;

import org.azar.api.plugin.RunControl;
import org.azar.api.result.Result;
import org.azar.app.files.Refusal;
import org.azar.app.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a scenario and print its result.")
final class RunCommand extends ScenarioCommand {
    @Mixin
    private Outputs outputs = new Outputs();

    @Option(names = "--write-samples", description = "With --out, also write every sample with its weight.")
    private boolean samples;

    @Override
    int execute(Session session) {
        if (samples && !outputs.hasFolder()) {
            throw new Refusal("--write-samples needs a folder; add --out DIR");
        }
        Scenario.Prepared prepared = session.prepare(session.scenario());
        outputs.prepare(session);
        session.watch().want(RunControl.Extra.CHARTS, outputs.hasReport());
        session.watch().want(RunControl.Extra.SAMPLES, samples);
        Watch.Timed<Result> run = session.watch().over(prepared.job()::run);
        outputs.deliver(prepared.task(), run, session, terminal());
        if (samples && !run.outcome().tables().containsKey("samples")) {
            terminal().err().println("--write-samples: this run has no samples to write, beyond its usual tables");
        }
        return Exit.of(run.outcome().status());
    }
}
