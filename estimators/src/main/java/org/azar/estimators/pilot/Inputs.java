package org.azar.estimators.pilot;

import java.util.ArrayList;
import java.util.List;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.rng.RandomStream;

/**
 * The coordinates that a model takes when it draws by inversion.
 *
 * @param names for each coordinate, the variable that was announced for it; empty text if none was
 * @param usesSide whether some of its randomness is beyond the reach of any design
 */
public record Inputs(List<String> names, boolean usesSide) {
    private static final int PATHS = 64;

    public static Inputs of(Model model) {
        var census = new Census();
        model.evaluator().evaluate(census, new double[model.columns().size()][Draws.CAPACITY]);
        return new Inputs(
                List.copyOf(census.names),
                census.side.nextLong() != Census.newSide().nextLong());
    }

    public int dimension() {
        return names.size();
    }

    private static final class Census implements Draws {
        private final RandomSource random = RandomStream.of(0, 0);
        private final RandomSource side = newSide();
        private final List<String> names = new ArrayList<>();
        private String announced = "";

        static RandomSource newSide() {
            return RandomStream.of(0, 1);
        }

        @Override
        public void announce(String variable) {
            announced = variable;
        }

        @Override
        public void uniform(double[] column) {
            random.uniforms(column, PATHS);
            record();
        }

        @Override
        public void normal(double[] column) {
            random.normals(column, PATHS);
            record();
        }

        private void record() {
            names.add(announced);
            announced = "";
        }

        @Override
        public int size() {
            return PATHS;
        }

        @Override
        public RandomSource side() {
            return side;
        }

        @Override
        public Mapping mapping() {
            return Mapping.INVERSION;
        }
    }
}
