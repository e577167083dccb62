package org.azar.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.azar.api.result.Result;
import org.azar.app.output.ConsoleResult;
import org.azar.app.output.JsonResult;
import org.azar.app.output.ResultFolder;
import org.azar.app.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a scenario and print its result.")
final class RunCommand extends ScenarioCommand {
    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the result and its tables into this folder.")
    private @Nullable Path out;

    @Override
    int execute(Session session) {
        Scenario.Prepared prepared = session.prepare(session.scenario());
        Optional<ResultFolder> folder = Optional.ofNullable(out).map(ResultFolder::create);
        Watch.Timed<Result> run = session.watch().over(prepared.job()::run);
        Result.Builder warned = run.outcome().toBuilder();
        session.warnings().forEach(warned::warning);
        Result result = warned.build();
        Supplier<String> asJson = () -> JsonResult.of(prepared.task(), result, run.timing());
        terminal().out().print(json ? asJson.get() : ConsoleResult.of(result, run.timing()));
        terminal().out().flush();
        folder.ifPresent(target -> target.write(asJson.get(), result));
        return Exit.of(result.status());
    }
}
