package org.azar.benchmarks.triggers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.azar.api.method.Method;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.LatinHypercube;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Subset;

/**
 * Runs generated models and prints a summary. The arguments are {@code FIRST COUNT [METHOD] [-v]}, where {@code -v} lists the
 * models that are over three standard errors out, warn, throw or miss a half-width of 5%. {@code show N} prints a model as a scenario.
 */
public final class TriggerStudy {
    private static final List<Method> METHODS = List.of(
            new Auto(),
            new Crude(),
            new Antithetic(),
            new Sobol(),
            new LatinHypercube(),
            new CrossEntropy(),
            new Subset());

    private TriggerStudy() {}

    /** Runs so many models from a first number, and shows each trial to a listener as it ends, on any thread. */
    static Summary run(int first, int count, Method method, Consumer<Trial> listener) {
        return Summary.of(IntStream.range(first, first + count)
                .parallel()
                .mapToObj(number -> {
                    Trial trial = Trial.of(ModelGenerator.rare(number), method);
                    listener.accept(trial);
                    return trial;
                })
                .toList());
    }

    public static void main(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean verbose = words.remove("-v");
        if (words.size() < 2) {
            throw new IllegalArgumentException("expected FIRST COUNT [METHOD] [-v], or show N");
        }
        if (words.get(0).equals("show")) {
            System.out.println(
                    ModelGenerator.rare(Integer.parseInt(words.get(1))).scenario());
            return;
        }
        Method method = words.size() > 2 ? method(words.get(2)) : new Auto();
        Summary summary = run(Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)), method, trial -> {
            if (verbose && !(trial.isQuietAndNarrow() && trial.isWithin(3))) {
                System.out.println(trial.line());
            }
        });
        System.out.println(summary.table());
    }

    private static Method method(String name) {
        return METHODS.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the method must be one of "
                        + METHODS.stream().map(Method::name).toList()));
    }
}
