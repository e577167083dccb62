package org.azar.insurance.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.azar.api.distribution.Distribution;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.insurance.claim.Payment;
import org.azar.rng.Columns;
import org.jspecify.annotations.Nullable;

/** Adds up functions of one line's claims, year by year, for a batch. It belongs to one thread. */
final class Ledger {
    private final Map<Object, Entry> keyed = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final double[] claims = new double[Draws.CAPACITY];
    private double @Nullable [] largest;

    /** A function of a column of claims. */
    @FunctionalInterface
    interface Mapping {
        void apply(double[] claims, double[] out, int size);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(Mapping mapping, double[] mapped, double[] sums) {}

    /** The column in which the yearly sums of a function will be. Equal keys share one. */
    double[] track(Object key, Mapping mapping) {
        return keyed.computeIfAbsent(key, any -> {
                    entries.add(new Entry(mapping, new double[Draws.CAPACITY], new double[Draws.CAPACITY]));
                    return entries.get(entries.size() - 1);
                })
                .sums;
    }

    double[] track(Payment payment) {
        return payment.segments().isEmpty() ? new double[Draws.CAPACITY] : track(payment, payment::apply);
    }

    /** The column in which each year's largest claim will be. */
    double[] trackLargest() {
        largest = new double[Draws.CAPACITY];
        return largest;
    }

    void clear() {
        entries.forEach(entry -> Arrays.fill(entry.sums, 0));
        if (largest != null) {
            Arrays.fill(largest, -1);
        }
    }

    /** Draws the claims of the listed years, those of several years at a time. */
    void draw(Distribution.Sampler severity, RandomSource random, int[] years, double[] counts, int size) {
        long wanted = (long) Columns.sum(counts, 0, size);
        int ready = 0;
        int used = 0;
        for (int i = 0; i < size; i++) {
            for (long left = (long) counts[i]; left > 0; ) {
                if (used == ready) {
                    ready = (int) Math.min(wanted, Draws.CAPACITY);
                    wanted -= ready;
                    used = 0;
                    severity.sample(Draws.of(random, ready), claims);
                    map(ready);
                }
                int end = (int) Math.min(ready, used + left);
                post(years[i], used, end);
                left -= end - used;
                used = end;
            }
        }
    }

    /** Adds one given claim to each of the listed years. */
    void add(int[] years, double[] given, int size) {
        System.arraycopy(given, 0, claims, 0, size);
        map(size);
        for (int i = 0; i < size; i++) {
            post(years[i], i, i + 1);
        }
    }

    private void map(int size) {
        for (Entry entry : entries) {
            entry.mapping.apply(claims, entry.mapped, size);
        }
    }

    private void post(int year, int from, int to) {
        for (int k = 0; k < entries.size(); k++) {
            entries.get(k).sums[year] += sum(entries.get(k).mapped, from, to);
        }
        for (int i = from; largest != null && i < to; i++) {
            largest[year] = claims[i] > largest[year] ? claims[i] : largest[year];
        }
    }

    private static double sum(double[] values, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += values[i];
            odd += values[i + 1];
        }
        return even + odd + (i < to ? values[i] : 0);
    }
}
