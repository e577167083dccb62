package org.azar.finance.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Dividend;
import org.azar.finance.market.Market;
import org.azar.finance.option.Monitoring;

/**
 * The steps of a simulation. They end at the dates on which a contract reads the price, and at cash dividends, each of which is a
 * step of no length. Where the price's distribution over a step is not exact, the gaps between those dates are cut finer.
 */
public final class Timeline {
    /** The most steps times sources of noise, since a batch of paths may have to be held. */
    public static final int MOST_SHOCKS = 25_000;

    private static final double SAME_TIME = 1e-10;

    /** A step, and whether the contract reads the price at its end. If there is any cash, it is what each asset pays. */
    private record Step(double length, boolean watched, List<Double> cash) {}

    private final List<Step> steps;
    private final double[] ends;

    /** The steps up to the first date after today. */
    private final int opening;

    private Timeline(List<Step> steps, int opening) {
        this.steps = steps;
        this.opening = opening;
        ends = new double[steps.size()];
        Arrays.setAll(ends, i -> steps.get(i).length + (i == 0 ? 0 : ends[i - 1]));
    }

    /** So many evenly spaced dates, up to a maturity. */
    public static double[] evenly(double maturity, int dates) {
        return IntStream.rangeClosed(1, dates)
                .mapToDouble(i -> i == dates ? maturity : maturity * i / dates)
                .toArray();
    }

    /** The dates on which a barrier or an extreme is read, of which continuous monitoring needs only the maturity. */
    public static double[] dates(double maturity, Monitoring monitoring) {
        return evenly(maturity, monitoring instanceof Monitoring.Discrete discrete ? discrete.dates() : 1);
    }

    /**
     * The timeline of some dates in order, the last of which is the maturity.
     *
     * @param fewest no step is longer than the maturity over this
     * @throws IllegalArgumentException if there would be too many steps
     */
    public static Timeline of(Market market, double[] dates, int fewest) {
        double longest = dates[dates.length - 1] / fewest;
        Deque<Double> payments = market.assets().stream()
                .flatMap(asset -> asset.dividends().stream())
                .filter(dividend -> dividend.amount() > 0)
                .map(Dividend::time)
                .distinct()
                .sorted()
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Step> steps = new ArrayList<>();
        double now = 0;
        for (double date : dates) {
            boolean reached = false;
            while (!payments.isEmpty() && payments.getFirst() <= date * (1 + SAME_TIME)) {
                double time = payments.removeFirst();
                cut(time - now, longest, false, steps);
                now = time;
                reached = time >= date * (1 - SAME_TIME)
                        && (payments.isEmpty() || payments.getFirst() > date * (1 + SAME_TIME));
                List<Double> cash =
                        market.assets().stream().map(asset -> paid(asset, time)).toList();
                steps.add(new Step(0, reached, cash));
            }
            if (!reached) {
                cut(date - now, longest, true, steps);
                now = date;
            }
            if ((long) steps.size() * PricePaths.factors(market) > MOST_SHOCKS) {
                throw new IllegalArgumentException("a path is limited to " + Wording.count(MOST_SHOCKS)
                        + " steps times sources of noise; use fewer dates or steps");
            }
        }
        Stream<Step> early = steps.stream().takeWhile(step -> !step.watched && step.cash.isEmpty());
        return new Timeline(List.copyOf(steps), (int) early.count() + 1);
    }

    private static void cut(double gap, double longest, boolean watched, List<Step> steps) {
        int parts = gap > 0 ? (int) Math.ceil(gap / longest * (1 - SAME_TIME)) : 1;
        for (int part = 1; part <= parts; part++) {
            steps.add(new Step(Math.max(gap, 0) / parts, watched && part == parts, List.of()));
        }
    }

    private static double paid(Asset asset, double time) {
        return asset.dividends().stream()
                .filter(dividend -> dividend.time() == time)
                .mapToDouble(Dividend::amount)
                .sum();
    }

    /** This timeline as it is seen a little later, when every date is nearer by so many years. */
    public Timeline aged(double years) {
        double kept = 1 - years / untilFirstDate();
        List<Step> nearer = new ArrayList<>(steps);
        nearer.subList(0, opening).replaceAll(step -> new Step(step.length * kept, step.watched, step.cash));
        return new Timeline(nearer, opening);
    }

    public int steps() {
        return ends.length;
    }

    public double length(int step) {
        return steps.get(step).length;
    }

    public double end(int step) {
        return ends[step];
    }

    public double maturity() {
        return ends[ends.length - 1];
    }

    public double untilFirstDate() {
        return ends[opening - 1];
    }

    public boolean isWatched(int step) {
        return steps.get(step).watched;
    }

    /** The cash that an asset pays in a step. */
    public double cash(int step, int asset) {
        return steps.get(step).cash.isEmpty() ? 0 : steps.get(step).cash.get(asset);
    }

    /** The steps at whose ends the contract reads the price. */
    public IntStream watched() {
        return IntStream.range(0, steps()).filter(this::isWatched);
    }
}
