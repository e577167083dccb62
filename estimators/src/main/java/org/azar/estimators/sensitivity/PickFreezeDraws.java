package org.azar.estimators.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Two independent sets of a batch's draws, kept by the input that took them, which can be handed out again with any inputs taken from
 * the second set. An input's side stream is kept as its seed.
 */
final class PickFreezeDraws implements Draws {
    private final Map<String, Kept> kept = new HashMap<>();
    private final UnaryOperator<String> inputOf;
    private Draws source = Draws.of(RandomStream.of(0, 0), 0);
    private Predicate<String> second = any -> false;
    private Kept current = new Kept("");
    private long batch;
    private int first;
    private int size;
    private int taken;
    private @Nullable RandomSource side;

    /** What one call of a distribution has taken, for each of the two sets. */
    private final class Kept {
        private final String input;
        private final List<double[][]> columns = new ArrayList<>();
        private long drawnIn;
        private int drawn;
        private long seed;

        Kept(String input) {
            this.input = input;
        }

        int set() {
            return second.test(input) ? 1 : 0;
        }
    }

    /** The function gives the input to which an announced name belongs. */
    PickFreezeDraws(UnaryOperator<String> inputOf) {
        this.inputOf = inputOf;
    }

    void begin(Draws draws) {
        source = draws;
        batch++;
    }

    /** Some of the batch's paths, with these inputs from the second set. */
    Draws of(int firstPath, int paths, Predicate<String> fromSecond) {
        first = firstPath;
        size = paths;
        second = fromSecond;
        return this;
    }

    @Override
    public void announce(String variable) {
        current = kept.computeIfAbsent(variable, name -> new Kept(inputOf.apply(name)));
        if (current.drawnIn != batch) {
            current.drawnIn = batch;
            current.drawn = 0;
            current.seed = source.side().nextLong();
        }
        taken = 0;
        side = null;
    }

    @Override
    public void uniform(double[] column) {
        next(source::uniform, column);
    }

    @Override
    public void normal(double[] column) {
        next(source::normal, column);
    }

    private void next(Consumer<double[]> fresh, double[] column) {
        if (taken == current.columns.size()) {
            current.columns.add(new double[2][CAPACITY]);
        }
        double[][] pair = current.columns.get(taken);
        if (taken++ == current.drawn) {
            current.drawn++;
            fresh.accept(pair[0]);
            fresh.accept(pair[1]);
        }
        System.arraycopy(pair[current.set()], first, column, 0, size);
    }

    @Override
    public RandomSource side() {
        if (side == null) {
            side = RandomStream.of(current.seed, 2L * first + current.set());
        }
        return side;
    }

    @Override
    public int size() {
        return size;
    }

    /** By inversion, a variable keeps its rank when its parameters change. */
    @Override
    public Mapping mapping() {
        return Mapping.INVERSION;
    }
}
