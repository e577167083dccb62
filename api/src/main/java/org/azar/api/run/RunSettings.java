package org.azar.api.run;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.azar.api.input.Key;
import org.azar.api.input.Wording;
import org.azar.api.method.Method;
import org.jspecify.annotations.Nullable;

/** The {@code run} section, which means the same in every task that simulates. */
@SuppressWarnings("exports") // Users of the libraries need not have the validation annotations.
public record RunSettings(
        @Key("Fixes every digit of the result. Left out, one is drawn and reported.") @Nullable
        Long seed,

        @Key(
                value = "How to sample: a name, {name: ..., settings}, or a list to combine. Left out, auto.",
                byDefault = "[]")
        List<Method> method,

        @Key("The number of model evaluations; 100,000 if no target is given.")
        @Min(2)
        @Max(RunSettings.MOST_SAMPLES)
        @Nullable
        Long samples,

        @Key("Run until every interval's half-width is within this share of its estimate.")
        @Positive
        @DecimalMax(value = "1", inclusive = false)
        @Nullable
        Double relativeError,

        @Key("Run until every interval's half-width is within this amount.") @Positive @Nullable
        Double absoluteError,

        @Key("Give up after this many samples; 1e8 when running to a target.")
        @Min(2)
        @Max(RunSettings.MOST_SAMPLES)
        @Nullable
        Long maxSamples,

        @Key("Give up after this many seconds.") @Positive @Nullable
        Double maxSeconds,

        @Key(value = "The confidence level of the intervals.", byDefault = "0.95")
        @DecimalMin("0.5")
        @DecimalMax(value = "1", inclusive = false)
        double confidence) {

    /** The longest run that can be asked for. */
    public static final long MOST_SAMPLES = 1_000_000_000_000_000L;

    private static final long USUAL_SAMPLES = 100_000;
    private static final long USUAL_BUDGET = 100_000_000;

    /** Every key left out. */
    public static final RunSettings DEFAULT = new RunSettings(null, List.of(), null, null, null, null, null, 0.95);

    /** Throws {@link IllegalArgumentException} if a key is out of range, or more than one of the samples and the two targets is given. */
    public RunSettings {
        method = List.copyOf(method);
        DoublePredicate count = value -> value >= 2 && value <= (double) MOST_SAMPLES;
        require(samples, count, "samples must be from 2 to 1e15");
        require(maxSamples, count, "the most samples must be from 2 to 1e15");
        require(relativeError, value -> value > 0 && value < 1, "the relative error must lie strictly between 0 and 1");
        require(absoluteError, value -> value > 0, "the absolute error must be above 0");
        require(maxSeconds, value -> value > 0, "the most seconds must be above 0");
        require(confidence, value -> value >= 0.5 && value < 1, "the confidence must be at least 0.5 and below 1");
        if (Stream.of(samples, relativeError, absoluteError)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new IllegalArgumentException("give only one of samples, relative_error and absolute_error;"
                    + " to limit a run that has a target, use max_samples");
        }
    }

    /** The seed, or a fresh one each time if there is none. */
    public long seedOrFresh() {
        return seed != null ? seed : new SplittableRandom().nextLong(1L << 31);
    }

    /** Whether the run goes on until its intervals are short enough, rather than for a number of samples. */
    public boolean hasTarget() {
        return relativeError != null || absoluteError != null;
    }

    /** The widest half-width that will do for an estimate of this value; infinite if there is no target. */
    public double targetAt(double value) {
        return relativeError != null
                ? relativeError * Math.abs(value)
                : Objects.requireNonNullElse(absoluteError, Double.POSITIVE_INFINITY);
    }

    /** The most samples that the run may draw, with the defaults of the keys that were left out. */
    public long sampleLimit() {
        long most = Objects.requireNonNullElse(maxSamples, hasTarget() ? USUAL_BUDGET : MOST_SAMPLES);
        return hasTarget() ? most : Math.min(Objects.requireNonNullElse(samples, USUAL_SAMPLES), most);
    }

    /** Whether a run that reaches {@link #sampleLimit} has fallen short of what was asked. */
    public boolean limitIsBudget() {
        return hasTarget() || (samples != null && samples > sampleLimit());
    }

    /** These settings with a seed, which fixes every digit. */
    public RunSettings withSeed(long value) {
        return new RunSettings(
                value, method, samples, relativeError, absoluteError, maxSamples, maxSeconds, confidence);
    }

    /** These settings with a method, or several to combine. With none, a pilot chooses. */
    public RunSettings withMethod(Method... value) {
        return withMethod(List.of(value));
    }

    /** As {@link #withMethod(Method...)}. */
    public RunSettings withMethod(List<Method> value) {
        return new RunSettings(seed, value, samples, relativeError, absoluteError, maxSamples, maxSeconds, confidence);
    }

    /** These settings with a number of samples, in place of any target. */
    public RunSettings withSamples(long value) {
        return new RunSettings(seed, method, value, null, null, maxSamples, maxSeconds, confidence);
    }

    /** These settings with a relative target, in place of the samples or any other target. */
    public RunSettings withRelativeError(double value) {
        return new RunSettings(seed, method, null, value, null, maxSamples, maxSeconds, confidence);
    }

    /** These settings with an absolute target, in place of the samples or any other target. */
    public RunSettings withAbsoluteError(double value) {
        return new RunSettings(seed, method, null, null, value, maxSamples, maxSeconds, confidence);
    }

    /** These settings with a budget of 2 to 1e15 samples. */
    public RunSettings withMaxSamples(long value) {
        return new RunSettings(seed, method, samples, relativeError, absoluteError, value, maxSeconds, confidence);
    }

    /** These settings with a limit on the time. A run that ends by it cannot be repeated digit for digit. */
    public RunSettings withMaxSeconds(double value) {
        return new RunSettings(seed, method, samples, relativeError, absoluteError, maxSamples, value, confidence);
    }

    /** These settings with another level for the intervals, from 0.5 to below 1. */
    public RunSettings withConfidence(double value) {
        return new RunSettings(seed, method, samples, relativeError, absoluteError, maxSamples, maxSeconds, value);
    }

    /**
     * These settings, with each key that they leave out taken from others. The samples and the two targets count as one key, and a
     * confidence at its default of 0.95 counts as left out.
     */
    public RunSettings orElse(RunSettings others) {
        RunSettings length = samples != null || hasTarget() ? this : others;
        return new RunSettings(
                seed != null ? seed : others.seed,
                method.isEmpty() ? others.method : method,
                length.samples,
                length.relativeError,
                length.absoluteError,
                maxSamples != null ? maxSamples : others.maxSamples,
                maxSeconds != null ? maxSeconds : others.maxSeconds,
                confidence != DEFAULT.confidence ? confidence : others.confidence);
    }

    private static void require(@Nullable Number value, DoublePredicate allowed, String rule) {
        if (value != null && !allowed.test(value.doubleValue())) {
            throw new IllegalArgumentException(rule + ", not " + Wording.number(value.doubleValue()));
        }
    }
}
