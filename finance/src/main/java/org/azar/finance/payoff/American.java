package org.azar.finance.payoff;

import java.util.Arrays;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.finance.market.Market;
import org.azar.finance.option.AmericanOption;
import org.azar.finance.path.PricePaths;
import org.azar.finance.path.Timeline;

/** An American option under a fixed rule of exercise. Its control is the European option's value at the time of exercise (Rasmussen, 2005). */
public record American(AmericanOption option, ExerciseRule rule) implements Product {

    /** This option under a rule that is fitted on the paths of a pilot. */
    public Product fitted(Market market, Timeline timeline, Pilot pilot) {
        var fit = new LongstaffSchwartz(option, market, timeline, pilot);
        return option.right().payoff(market.asset().spot(), option.strike()) > fit.holdingValue()
                ? new Settled(spot -> option.right().payoff(spot, option.strike()))
                : new American(option, fit.rule());
    }

    @Override
    public double[] dates() {
        return Timeline.evenly(option.maturity(), option.exercises());
    }

    @Override
    public Regularity regularity() {
        return Regularity.UNKNOWN;
    }

    @Override
    public boolean hasCloseControl() {
        return true;
    }

    @Override
    public Payoff payoff(Market market, Timeline timeline) {
        var paths = new PricePaths(market, timeline);
        var european = new EuropeanValue(option, market, timeline);
        boolean lognormal = PricePaths.isLognormal(market, timeline);
        double today = european.today();
        double[][] work = new double[4][Draws.CAPACITY];
        double[] exercise = work[0];
        double[] held = work[1];
        double[] logs = work[2];
        int[] open = new int[Draws.CAPACITY];
        int[] stopping = new int[Draws.CAPACITY];
        return (draws, value, control) -> {
            int count = draws.size();
            Arrays.setAll(open, path -> path);
            paths.begin();
            while (paths.advance(draws)) {
                int step = paths.step();
                boolean last = step == timeline.steps() - 1;
                ExerciseRule.Premium premium = rule.premiums().get(step);
                if (premium == null && !last) {
                    continue;
                }
                gather(paths.logPrice(0), open, logs, count);
                european.ofExercise(step, logs, exercise, count);
                european.ofPrices(step, logs, held, count);
                int kept = 0;
                int stopped = 0;
                for (int i = 0; i < count; i++) {
                    int path = open[i];
                    if (premium == null
                            || (isCandidate(exercise[i], held[i], lognormal)
                                    && exercise[i] - held[i] > premium.at(logs[i], paths.variance()[path]))) {
                        value[path] = exercise[i];
                        stopping[stopped++] = path;
                    } else {
                        open[kept++] = path;
                    }
                }
                count = kept;
                gather(paths.logShadow(0), stopping, logs, stopped);
                european.ofShadows(step, logs, work[3], stopped);
                for (int i = 0; i < stopped; i++) {
                    control[stopping[i]] = work[3][i] - today;
                }
            }
        };
    }

    /** Where the European value is exact, holding on is worth at least that. */
    static boolean isCandidate(double exercise, double european, boolean lognormal) {
        return exercise > (lognormal ? european : 0);
    }

    private static void gather(double[] column, int[] places, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = column[places[i]];
        }
    }
}
