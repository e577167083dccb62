package org.azar.finance.payoff;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.finance.market.Market;
import org.azar.finance.market.Volatility;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.option.Right;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;

/**
 * Fits a rule of exercise backwards through time, by Longstaff and Schwartz's (2001) regressions. The moves of the European
 * option's value are taken out of each path's cash flow first, which leaves the regressions far less noise.
 */
final class LongstaffSchwartz {
    private static final int MOST_BATCHES = 128;
    private static final int FEWEST_BATCHES = 8;

    /** The paths times dates that are held. */
    private static final int ROOM = 1 << 22;

    private final EuropeanValue european;
    private final boolean lognormal;
    private final int batches;

    /** By date and batch: the log prices, the log shadows and the variances. */
    private final double[][][][] states;

    /** By batch: each path's cash flow under the rule so far, less the shadow's European value at that time. */
    private final double[][] surplus;

    private final Map<Integer, ExerciseRule.Premium> premiums = new HashMap<>();

    LongstaffSchwartz(AmericanOption option, Market market, Timeline timeline, Pilot pilot) {
        european = new EuropeanValue(option, market, timeline);
        lognormal = PricePaths.isLognormal(market, timeline);
        // Unless waiting costs interest or yield, only a cash dividend can make early exercise pay.
        boolean waitingCosts = option.right().sign() * market.rate() < 0
                || option.right().sign() * market.asset().dividendYield() > 0;
        int[] dates = IntStream.range(0, timeline.steps())
                .filter(step -> step == timeline.steps() - 1
                        || (timeline.isWatched(step) && waitingCosts)
                        || (option.right() == Right.CALL && timeline.cash(step + 1, 0) > 0))
                .toArray();
        batches = Math.max(FEWEST_BATCHES, Math.min(MOST_BATCHES, ROOM / Draws.CAPACITY / dates.length));
        states = new double[dates.length][batches][][];
        surplus = new double[batches][Draws.CAPACITY];
        boolean heston = market.asset().volatility() instanceof Volatility.Heston;
        simulate(new PricePaths(market, timeline), dates, Draws.of(pilot.newStream(), Draws.CAPACITY), heston);
        pilot.spend((long) batches * Draws.CAPACITY);
        for (int date = dates.length - 1; date >= 0; date--) {
            decide(dates[date], states[date], date == dates.length - 1);
        }
    }

    private void simulate(PricePaths paths, int[] dates, Draws draws, boolean heston) {
        for (int batch = 0; batch < batches; batch++) {
            paths.begin();
            for (int date = 0; paths.advance(draws); ) {
                if (paths.step() == dates[date]) {
                    double[] logs = paths.logPrice(0).clone();
                    double[] variances = heston ? paths.variance().clone() : paths.variance();
                    double[] shadows = lognormal ? logs : paths.logShadow(0).clone();
                    states[date++][batch] = new double[][] {logs, shadows, variances};
                }
            }
        }
    }

    private void decide(int step, double[][][] state, boolean last) {
        double[][] exercise = new double[batches][Draws.CAPACITY];
        double[][] held = new double[batches][Draws.CAPACITY];
        double[][] shadow = lognormal ? held : new double[batches][Draws.CAPACITY];
        for (int batch = 0; batch < batches; batch++) {
            european.ofExercise(step, state[batch][0], exercise[batch], Draws.CAPACITY);
            european.ofPrices(step, state[batch][0], held[batch], Draws.CAPACITY);
            if (!lognormal) {
                european.ofShadows(step, state[batch][1], shadow[batch], Draws.CAPACITY);
            }
        }
        int[] candidates = IntStream.range(0, batches * Draws.CAPACITY)
                .filter(path -> last || American.isCandidate(at(exercise, path), at(held, path), lognormal))
                .toArray();
        double[] logs = new double[candidates.length];
        double[] variances = new double[candidates.length];
        double[] targets = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            int path = candidates[i];
            logs[i] = state[path / Draws.CAPACITY][0][path % Draws.CAPACITY];
            variances[i] = state[path / Draws.CAPACITY][2][path % Draws.CAPACITY];
            targets[i] = at(surplus, path) + at(shadow, path) - at(held, path);
        }
        double[] volatilities = DoubleStream.of(variances).map(Math::sqrt).toArray();
        ExerciseRule.Premium premium = last || candidates.length == 0
                ? ExerciseRule.Premium.NONE
                : ExerciseRule.Premium.fitted(logs, volatilities, targets);
        if (!last && (lognormal || candidates.length > 0)) {
            premiums.put(step, premium);
        }
        for (int i = 0; i < candidates.length; i++) {
            int path = candidates[i];
            if (last || at(exercise, path) - at(held, path) > premium.at(logs[i], variances[i])) {
                surplus[path / Draws.CAPACITY][path % Draws.CAPACITY] = at(exercise, path) - at(shadow, path);
            }
        }
    }

    private static double at(double[][] byBatch, int path) {
        return byBatch[path / Draws.CAPACITY][path % Draws.CAPACITY];
    }

    ExerciseRule rule() {
        return new ExerciseRule(Map.copyOf(premiums));
    }

    /** What not exercising today is worth, on the paths of the fit. */
    double holdingValue() {
        return european.today()
                + Stream.of(surplus).flatMapToDouble(DoubleStream::of).average().orElseThrow();
    }
}
