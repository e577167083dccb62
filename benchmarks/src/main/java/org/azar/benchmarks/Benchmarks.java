package org.azar.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the benchmarks whose names match the argument, or all, and prints each beside its peers. A method named
 * {@code somethingAzar} is compared with every other whose name starts with {@code something} and a capital.
 */
public final class Benchmarks {
    private static final String OURS = "Azar";

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        var options = new OptionsBuilder()
                .include(arguments.length == 0 ? "Benchmark" : arguments[0])
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs("--add-modules=jdk.incubator.vector", "-Dazar.vectors.after=0", "-XX:+UseSerialGC")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build();
        Map<String, Double> times = new TreeMap<>();
        for (RunResult run : new Runner(options).run()) {
            times.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore());
        }
        System.out.printf(Locale.ROOT, "%-28s %10s %10s %8s%n", "beside", "its ns", "Azar ns", "ratio");
        List<String> owners = times.keySet().stream().map(Benchmarks::ownName).toList();
        times.forEach((name, time) -> {
            Double ours = times.get(ownName(name));
            if (name.endsWith(OURS) && Collections.frequency(owners, name) == 1) {
                System.out.printf(Locale.ROOT, "%-28s %10s %10.3g%n", name, "", time);
            } else if (ours != null && !name.endsWith(OURS)) {
                System.out.printf(Locale.ROOT, "%-28s %10.2f %10.2f %8.2f%n", name, time, ours, time / ours);
            }
        });
    }

    private static String ownName(String benchmark) {
        return benchmark.replaceFirst("\\p{Upper}.*", OURS);
    }
}
