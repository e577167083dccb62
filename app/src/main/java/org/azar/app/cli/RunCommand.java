package org.azar.app.cli;

import org.azar.api.result.Result;
import org.azar.app.output.ConsoleResult;
import org.azar.app.output.JsonResult;
import org.azar.app.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a scenario and print its result.")
final class RunCommand extends ScenarioCommand {
    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    int execute(Scenario.Prepared prepared, Watch watch) {
        Watch.Timed<Result> run = watch.over(prepared.job()::run);
        Result result = run.outcome();
        terminal()
                .out()
                .print(
                        json
                                ? JsonResult.of(prepared.task(), result, run.timing())
                                : ConsoleResult.of(result, run.timing()));
        return Exit.of(result.status());
    }
}
