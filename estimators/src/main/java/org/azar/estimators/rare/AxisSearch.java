package org.azar.estimators.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.method.Pilot;
import org.azar.api.model.Draws;
import org.azar.api.model.RandomSource;

/** Looks along each axis for the event, which finds the regions where one input is extreme however many inputs there are. */
final class AxisSearch {
    private static final int HALVINGS = 6;

    private AxisSearch() {}

    /** The nearest point of the event on each half-axis that is inside it at the given reach. */
    static List<double[]> search(LimitState limitState, double reach, Pilot pilot) {
        LimitState.Reader reader = limitState.reader();
        RandomSource side = pilot.newStream();
        List<double[]> found = new ArrayList<>();
        for (int first = 0; first < 2 * limitState.dimension(); first += Draws.CAPACITY) {
            int[] rays = IntStream.range(first, Math.min(first + Draws.CAPACITY, 2 * limitState.dimension()))
                    .toArray();
            double[] distances = new double[2 * limitState.dimension()];
            Arrays.fill(distances, reach);
            for (int halving = 0; halving <= HALVINGS && rays.length > 0; halving++) {
                double back = halving == 0 ? 0 : Math.scalb(reach, -halving);
                for (int path = 0; path < rays.length; path++) {
                    reader.put(path, point(limitState.dimension(), rays[path], distances[rays[path]] - back));
                }
                reader.evaluate(rays.length, side);
                pilot.spend(rays.length);
                int[] all = rays;
                int[] inside = IntStream.range(0, rays.length)
                        .filter(path -> reader.margin(path) > 0)
                        .map(path -> all[path])
                        .toArray();
                IntStream.of(inside).forEach(ray -> distances[ray] -= back);
                rays = halving == 0 ? inside : rays;
            }
            IntStream.of(rays).forEach(ray -> found.add(point(limitState.dimension(), ray, distances[ray])));
        }
        return found;
    }

    private static double[] point(int dimension, int ray, double distance) {
        double[] point = new double[dimension];
        point[ray / 2] = ray % 2 == 0 ? distance : -distance;
        return point;
    }
}
