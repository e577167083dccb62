package org.azar.benchmarks.triggers;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * What a study found. Shares are of all its models, but for the coverage.
 * @param silentlyWrong over four standard errors out, with no warning
 * @param narrow a half-width of at most 5%, with no warning
 * @param solved narrow, and within four standard errors
 * @param coverage that of the 95% intervals of the runs with no warning
 * @param warned with a warning or an exception
 * @param threw with an exception
 * @param evaluations the mean for a model, pilots included
 */
record Summary(
        int models,
        double silentlyWrong,
        double narrow,
        double solved,
        double coverage,
        double warned,
        double threw,
        double evaluations) {
    static Summary of(List<Trial> trials) {
        return new Summary(
                trials.size(),
                share(trials, trial -> trial.isQuiet() && !trial.isWithin(4)),
                share(trials, Trial::isQuietAndNarrow),
                share(trials, trial -> trial.isQuietAndNarrow() && trial.isWithin(4)),
                share(trials.stream().filter(Trial::isQuiet).toList(), Trial::isCovered),
                share(trials, trial -> !trial.isQuiet()),
                share(trials, Trial::threw),
                trials.stream().mapToLong(Trial::evaluations).average().orElse(Double.NaN));
    }

    private static double share(List<Trial> trials, Predicate<Trial> property) {
        return (double) trials.stream().filter(property).count() / trials.size();
    }

    String table() {
        return String.format(
                Locale.ROOT,
                "| Models | Over 4 errors out in silence | Reach 5%% with no warning | And within 4 errors | Coverage if unwarned | Warned | Threw | Evaluations |%n"
                        + "|---|---|---|---|---|---|---|---|%n"
                        + "| %,d | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %,.0f |",
                models,
                100 * silentlyWrong,
                100 * narrow,
                100 * solved,
                100 * coverage,
                100 * warned,
                100 * threw,
                evaluations);
    }
}
