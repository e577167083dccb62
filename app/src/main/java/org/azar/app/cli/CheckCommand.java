package org.azar.app.cli;

import org.azar.app.output.ConsoleResult;
import org.azar.app.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Validate a scenario without running it.")
final class CheckCommand extends ScenarioCommand {
    @Override
    int execute(Session session) {
        Scenario.Prepared prepared = session.prepare(session.scenario());
        session.warnings().forEach(warning -> terminal().out().print(ConsoleResult.of(warning)));
        terminal().out().println(file() + " is a valid scenario for the task '" + prepared.task() + "'.");
        return Exit.DONE;
    }
}
