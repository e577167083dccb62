package org.azar.stochastic.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.azar.stochastic.Checks.assertAgrees;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.azar.api.model.Model;
import org.azar.api.model.Output;
import org.azar.api.result.Estimate;
import org.azar.estimators.Simulation;
import org.azar.estimators.method.Crude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirichletTest {
    private static Estimate solve(Model model) {
        return Simulation.of(model)
                .output("u", Output.mean("u"))
                .method(new Crude())
                .seed(1)
                .run()
                .estimate("u");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void solvesPoissonsEquationInBallsAndBoxesOfAnyDimension(int dimension) {
        List<String> names =
                IntStream.range(0, dimension).mapToObj(i -> "x" + i).toList();
        List<Double> ones = Collections.nCopies(dimension, 1.0);
        for (Region region : List.of(
                new Region.Ball(ones, 1.5),
                new Region.Box(Collections.nCopies(dimension, 0.0), Collections.nCopies(dimension, 2.0)))) {
            assertAgrees(
                    solve(Dirichlet.of(names, region, "x0^4", "12 * x0^2")
                            .bySpheres(Collections.nCopies(dimension, 0.8))),
                    Math.pow(0.8, 4),
                    0.06);
        }
    }

    @Test
    void smallStepsComeWithinTheirBias() {
        Dirichlet problem = Dirichlet.of(List.of("x", "y"), new Region.Ball(List.of(0.0, 0.0), 1), "0", "-2");
        Estimate time = solve(problem.bySteps(List.of(0.0, 0.0), 0.004));
        // The mean exit time is 1/2. Missed exits act as a radius that is longer by 0.58 sqrt(step).
        assertThat(time.value()).isBetween(0.5, 0.5 + 0.7 * Math.sqrt(0.004));
    }

    @Test
    void theMeanExitTimeFromTheCentreOfABallIsExact() {
        List<Double> centre = List.of(0.0, 0.0);
        assertThat(solve(Dirichlet.of(List.of("x", "y"), new Region.Ball(centre, 2), "0", "-2")
                        .bySpheres(centre)))
                .isEqualTo(Estimate.exact(2));
    }

    @Test
    void aPointOnTheBoundaryIsExactAndOneOutsideIsRefused() {
        Dirichlet problem =
                Dirichlet.of(List.of("x", "y"), new Region.Box(List.of(0.0, 0.0), List.of(1.0, 1.0)), "x + y", "0");
        assertThat(solve(problem.bySpheres(List.of(1.0, 0.25)))).isEqualTo(Estimate.exact(1.25));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.bySpheres(List.of(1.1, 0.25)))
                .withMessageContaining("lie in the domain");
    }
}
