package org.azar.estimators.tally;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/** A growing list of weighted values, each from one section of the sample. */
final class WeightedPoints implements Stateful {
    private double[] values = new double[16];
    private double[] weights = new double[16];
    private short[] sections = new short[16];
    private int size;

    /** Receives a point. */
    @FunctionalInterface
    interface Sink {
        void add(double value, double weight, int section);
    }

    int size() {
        return size;
    }

    void add(double value, double weight, int section) {
        if (size == values.length) {
            int capacity = size + size / 2;
            values = Arrays.copyOf(values, capacity);
            weights = Arrays.copyOf(weights, capacity);
            sections = Arrays.copyOf(sections, capacity);
        }
        values[size] = value;
        weights[size] = weight;
        sections[size++] = (short) section;
    }

    void forEach(Sink sink) {
        for (int i = 0; i < size; i++) {
            sink.add(values[i], weights[i], sections[i]);
        }
    }

    double[] sortedValues() {
        double[] sorted = Arrays.copyOf(values, size);
        Arrays.sort(sorted);
        return sorted;
    }

    /**
     * Pools neighbouring values at their weighted mean, in about so many groups of equal count. A value that fills a
     * group by itself stays exact, and so do sums over whole groups.
     */
    WeightedPoints pooled(int groups, int sectionCount) {
        double[] sorted = sortedValues();
        int stride = size / groups;
        double[] starts = IntStream.range(0, groups)
                .mapToDouble(group -> sorted[group * stride])
                .flatMap(start -> DoubleStream.of(start, Math.nextUp(start)))
                .distinct()
                .toArray();
        double[][] masses = new double[starts.length][sectionCount];
        double[] offsets = new double[starts.length];
        forEach((value, weight, section) -> {
            int found = Arrays.binarySearch(starts, value);
            int group = found >= 0 ? found : -found - 2;
            masses[group][section] += weight;
            offsets[group] += weight * (value - starts[group]);
        });
        var pooled = new WeightedPoints();
        for (int group = 0; group < starts.length; group++) {
            double value = starts[group]
                    + offsets[group] / DoubleStream.of(masses[group]).sum();
            for (int section = 0; section < sectionCount; section++) {
                if (masses[group][section] > 0) {
                    pooled.add(value, masses[group][section], section);
                }
            }
        }
        return pooled;
    }

    @Override
    public void transfer(Transfer transfer) {
        size = transfer.length(size);
        if (size > values.length) {
            values = new double[size];
            weights = new double[size];
            sections = new short[size];
        }
        transfer.over(values, size);
        transfer.over(weights, size);
        int[] wide = IntStream.range(0, size).map(i -> sections[i]).toArray();
        transfer.over(wide);
        IntStream.range(0, size).forEach(i -> sections[i] = (short) wide[i]);
    }
}
