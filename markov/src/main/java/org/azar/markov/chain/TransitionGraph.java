package org.azar.markov.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;

/** Which states lead to which. */
final class TransitionGraph {
    private final BitSet[] after;
    private final BitSet[] before;
    private final List<CommunicatingClass> all = new ArrayList<>();

    TransitionGraph(double[][] matrix) {
        after = Stream.generate(BitSet::new).limit(matrix.length).toArray(BitSet[]::new);
        before = Stream.generate(BitSet::new).limit(matrix.length).toArray(BitSet[]::new);
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < matrix.length; to++) {
                if (matrix[from][to] > 0) {
                    after[from].set(to);
                    before[to].set(from);
                }
            }
        }
        var placed = new BitSet();
        for (int state = 0; state < matrix.length; state = placed.nextClearBit(state)) {
            var own = new BitSet();
            own.set(state);
            BitSet reached = spread(own, after, new BitSet());
            BitSet members = spread(own, before, placed);
            members.and(reached);
            placed.or(members);
            all.add(new CommunicatingClass(
                    members.stream().boxed().toList(), members.equals(reached), period(state, members)));
        }
    }

    List<CommunicatingClass> all() {
        return List.copyOf(all);
    }

    /** The states from which some targets can be reached without passing a barred state. */
    BitSet leadingTo(BitSet targets, BitSet barred) {
        return spread(targets, before, barred);
    }

    private static BitSet spread(BitSet start, BitSet[] neighbours, BitSet barred) {
        var seen = (BitSet) start.clone();
        for (BitSet frontier = start; !frontier.isEmpty(); ) {
            var next = new BitSet();
            frontier.stream().forEach(state -> next.or(neighbours[state]));
            next.andNot(seen);
            next.andNot(barred);
            seen.or(next);
            frontier = next;
        }
        return seen;
    }

    /** Each step within the class closes a cycle with two shortest paths from its root, whose lengths the period must divide. */
    private int period(int root, BitSet members) {
        int[] depths = new int[after.length];
        depths[root] = 1;
        int period = 0;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(root)); !queue.isEmpty() && period != 1; ) {
            int from = queue.removeFirst();
            for (int to : after[from].stream().filter(members::get).toArray()) {
                if (depths[to] == 0) {
                    depths[to] = depths[from] + 1;
                    queue.add(to);
                }
                period = ArithmeticUtils.gcd(period, depths[from] + 1 - depths[to]);
            }
        }
        return period;
    }
}
