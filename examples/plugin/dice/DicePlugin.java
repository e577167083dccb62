package dice;

import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.util.Arrays;
import java.util.List;
import org.azar.api.input.Key;
import org.azar.api.method.RunSettings;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.Plugin;
import org.azar.api.plugin.RunControl;
import org.azar.api.plugin.Task;
import org.azar.api.plugin.TaskType;
import org.azar.estimators.Simulation;

/** Adds the task {@code dice}, which estimates the mean total of a throw. */
public final class DicePlugin implements Plugin {
    @Override
    public String id() {
        return "dice";
    }

    @Override
    public String summary() {
        return "Throws dice.";
    }

    @Override
    public List<Contribution> contributions() {
        var manual = new Manual("The mean total of some dice.", "task: dice\ndice: 3\nrun: {seed: 1}\n");
        return List.of(new TaskType<>("dice", manual, Scenario.class, DiceTask.class));
    }

    record Scenario(
            @Key("How many dice are thrown.") @Min(1) int dice,

            @Key(value = "How to sample, and for how long.", byDefault = "{}")
            RunSettings run) {}

    static final class DiceTask implements Task<Scenario> {
        private final RunControl control;

        @Inject
        DiceTask(RunControl control) {
            this.control = control;
        }

        @Override
        public Job prepare(Scenario scenario) {
            Simulation simulation = Simulation.of(Model.of(List.of("total"), () -> thrower(scenario.dice())))
                    .output("total", Output.mean("total"))
                    .settings(scenario.run());
            return () -> simulation.run(control);
        }
    }

    private static Model.Evaluator thrower(int dice) {
        double[] uniforms = new double[Draws.CAPACITY];
        return (draws, columns) -> {
            Arrays.fill(columns[0], 0);
            for (int die = 0; die < dice; die++) {
                draws.uniform(uniforms);
                for (int path = 0; path < draws.size(); path++) {
                    columns[0][path] += Math.ceil(6 * uniforms[path]);
                }
            }
        };
    }
}
