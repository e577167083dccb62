package org.azar.stochastic.sde;

import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.stochastic.brownian.BrownianMotion;
import org.azar.stochastic.brownian.TimeGrid;

/** Takes a batch of paths through a grid, step by step, on one thread. */
final class PathSimulator {
    private final TimeGrid grid;
    private final Model.Evaluator starts;
    private final BrownianMotion.Increments motion;
    private final double[][] increments;
    private final Discretisation.Walker walker;
    private int taken;

    PathSimulator(Dynamics dynamics, Discretisation discretisation, BrownianMotion brownian) {
        grid = brownian.grid();
        starts = dynamics.starts().evaluator();
        motion = brownian.increments();
        increments = new double[brownian.dimension()][Draws.CAPACITY];
        walker = discretisation.walker(increments);
    }

    /** The states, and then the time. */
    double[][] point() {
        return walker.point();
    }

    /** The Brownian increments of the last step. */
    double[][] increments() {
        return increments;
    }

    void start(Draws draws) {
        starts.evaluate(draws, point());
        walker.setTime(grid.start());
        taken = 0;
    }

    /** Takes the next step, if there is one. The first draws the whole Brownian path, if that is built out of order. */
    boolean advance(Draws draws) {
        if (taken == grid.steps()) {
            return false;
        }
        if (taken == 0) {
            motion.begin(draws);
        }
        motion.next(draws, increments);
        walker.advance(draws, grid.time(++taken));
        return true;
    }

    /** The number of steps taken. */
    int taken() {
        return taken;
    }
}
