package org.azar.ml.plugin;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.api.model.RandomSource;
import org.azar.api.result.Result;
import org.azar.api.result.RunFailedException;
import org.azar.api.result.Sampling;
import org.azar.api.result.Status;
import org.azar.api.result.Table;
import org.azar.api.result.Value;
import org.azar.api.run.Deadline;
import org.azar.api.run.Job;
import org.azar.api.run.RunControl;
import org.azar.api.state.Checkpoint;
import org.azar.ml.data.Examples;
import org.azar.ml.model.Predictor;
import org.azar.ml.model.Scores;
import org.azar.ml.model.Training;
import org.azar.rng.RandomStream;

/** Splits the examples, fits each candidate on the same seed, and reports the one whose validation loss is least. */
record TrainJob(
        TrainTask.Scenario scenario,
        List<Training> candidates,
        Examples all,
        Optional<Examples> givenTest,
        RunControl control)
        implements Job {
    /** A fit, or why there is none. */
    private record Attempt(Training training, Optional<Training.Fitted> fitted, double loss, String failure) {}

    @Override
    public Kind kind() {
        return Kind.RESUMABLE;
    }

    @Override
    public Result run() {
        long seed = scenario.run().seedOrFresh();
        Deadline deadline = Deadline.of(scenario.run(), control);
        RandomSource random = RandomStream.of(seed, -1);
        Examples.Split outer =
                all.split(givenTest.isPresent() ? 0 : requireNonNullElse(scenario.testFraction(), 0.2), random);
        double usual = candidates.size() > 1 || scenario.patience() > 0 ? 0.2 : 0;
        Examples.Split inner = outer.kept().split(requireNonNullElse(scenario.validationFraction(), usual), random);
        List<Attempt> attempts = control.inParallel(
                candidates.size(),
                i -> attempt(candidates.get(i), inner, seed, deadline::hasPassed, control.checkpoint("fit " + i)));
        Status status = deadline.hasPassed() ? deadline.status() : Status.DONE;
        Attempt best = attempts.stream()
                .filter(attempt -> attempt.fitted.isPresent())
                .min(Comparator.comparingDouble(Attempt::loss))
                .orElseThrow(() -> new RunFailedException(attempts.get(0).failure));
        Training.Fitted fitted = best.fitted.orElseThrow();
        Predictor model = fitted.predictor();
        ToLongFunction<Attempt> seen = attempt -> (long) inner.kept().size()
                * attempt.fitted.map(each -> each.history().size()).orElse(0);
        String method = best.training.stepping().optimizer().name();
        long evaluations = attempts.stream().mapToLong(seen).sum();
        double confidence = scenario.run().confidence();
        var sampling = new Sampling(seed, method, seen.applyAsLong(best), evaluations, confidence);
        Result.Builder result = Result.builder().status(status).sampling(sampling);
        addScores(model, inner, givenTest.orElse(outer.held()), result);
        Map<String, Value> coefficients = new LinkedHashMap<>();
        model.coefficients().forEach((name, value) -> coefficients.put(name, Value.of(value)));
        if (!coefficients.isEmpty()) {
            result.value("coefficients", new Value.Group(coefficients));
        }
        List<String> constant = best.training.check(inner.kept());
        if (!constant.isEmpty()) {
            result.note(Wording.allOf(constant)
                    + ": it never varies in the training part, so the model learns nothing from it.");
        }
        if (attempts.size() > 1) {
            result.charts(() -> List.of(TrainCharts.search(comparison(attempts), chosen())))
                    .table("comparison", comparison(attempts))
                    .note("The results are those of the first row, whose validation loss is least.");
        }
        Supplier<Stream<double[]>> history = () -> fitted.history().stream()
                .map(epoch -> new double[] {epoch.number(), epoch.trainingLoss(), epoch.validationLoss()});
        return result.value("epochs", Value.of(fitted.history().size()))
                .value("learning_rate", Value.of(fitted.learningRate()))
                .charts(() -> List.of(TrainCharts.losses(fitted.history(), best.training.classifies())))
                .file("model.safetensors", model::save)
                .table("history", Table.streamed(List.of("epoch", "training_loss", "validation_loss"), history))
                .build();
    }

    /** The settings that the user chose. A rate that was left out follows from the others. */
    private Set<String> chosen() {
        Set<String> settings = new HashSet<>(Set.of("optimizer", "hidden", "activation", "batch_size", "weight_decay"));
        if (!scenario.grid().learningRate().isEmpty()) {
            settings.add("learning_rate");
        }
        return settings;
    }

    private static Attempt attempt(
            Training training, Examples.Split examples, long seed, BooleanSupplier stop, Checkpoint checkpoint) {
        try {
            Training.Fitted fitted = training.fit(examples, seed, stop, checkpoint);
            double loss = fitted.predictor().score(examples.held()).loss();
            return new Attempt(training, Optional.of(fitted), loss, "");
        } catch (RunFailedException | IllegalArgumentException failure) {
            return new Attempt(training, Optional.empty(), Double.NaN, String.valueOf(failure.getMessage()));
        }
    }

    private void addScores(Predictor model, Examples.Split fitting, Examples test, Result.Builder result) {
        Scores shown = model.score(fitting.kept());
        ScoreReport.addValues(shown, "train_", result);
        if (fitting.held().size() > 0) {
            ScoreReport.addValues(model.score(fitting.held()), "validation_", result);
        }
        if (test.size() > 0) {
            shown = model.score(test);
            ScoreReport.addValues(shown, "test_", result);
            String score = model.classes().isEmpty() ? "test_mse" : "test_accuracy";
            result.estimate(score, shown.estimate(scenario.run().confidence()));
            model.warnings(test).forEach(result::warning);
        }
        ScoreReport.addTables(shown, result);
    }

    private static Table comparison(List<Attempt> attempts) {
        Stream<Attempt> ranked = attempts.stream().sorted(Comparator.comparingDouble(Attempt::loss));
        var columns = List.of(
                "optimizer", "learning_rate", "hidden", "activation", "batch_size", "weight_decay", "validation_loss");
        return Table.of(columns, ranked.map(TrainJob::row).toList());
    }

    private static List<Value> row(Attempt attempt) {
        Training own = attempt.training;
        double givenRate = own.stepping().learningRate().orElse(Double.NaN);
        return List.of(
                Value.of(own.stepping().optimizer().name()),
                Value.of(attempt.fitted.map(Training.Fitted::learningRate).orElse(givenRate)),
                Value.of(own.architecture().hidden().toString()),
                Value.of(own.architecture().activation().name().toLowerCase(Locale.ROOT)),
                Value.of(own.batchSize()),
                Value.of(own.weightDecay()),
                attempt.fitted.isPresent() ? Value.of(attempt.loss) : Value.of("diverged"));
    }
}
