package org.azar.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Domain;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.method.Block;
import org.azar.api.method.Design;
import org.azar.api.method.Feed;
import org.azar.api.method.Method;
import org.azar.api.method.Plan;
import org.azar.api.method.Replication;
import org.azar.api.model.RandomSource;
import org.azar.api.plugin.Family;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Sobol;
import org.azar.rng.RandomStream;
import org.azar.rng.distribution.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractsTest {
    static Stream<String> families() {
        return Distributions.families().stream().map(Family::name);
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyBuiltInFamilyKeepsItsContract(String name) {
        Family family = Distributions.families().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThatCode(() -> FamilyContract.check(family)).doesNotThrowAnyException();
    }

    static Stream<Method> methods() {
        return Stream.of(new Crude(), new Antithetic(), new Sobol(), ControlVariates.of());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void builtInMethodsKeepTheirContract(Method method) {
        assertThatCode(() -> MethodContract.check(method)).doesNotThrowAnyException();
    }

    /** A gamma law that takes one method from another of a slightly larger scale. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cdf",
                "survival",
                "logSurvival",
                "inverseCdf",
                "inverseSurvival",
                "density",
                "mean",
                "variance",
                "stopLoss",
                "cumulant",
                "tilted",
                "sample",
                "sampler"
            })
    void aPlantedFaultInALawIsCaught(String faulty) {
        Distribution law = (Distribution) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Distribution.class},
                (self, method, arguments) -> method.invoke(
                        Distributions.gammaWithScale(3, method.getName().equals(faulty) ? 1.06 : 1), arguments));
        assertThatThrownBy(() -> DistributionContract.check(law))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("must");
    }

    @Test
    void aColumnSamplerOfAnotherLawIsCaught() {
        Form form = Form.of(Parameter.number("mean", Domain.REAL), mean -> Distributions.normal(mean, 1))
                .withColumnSampler((draws, parameters, column) -> draws.normal(column));
        assertThatThrownBy(
                        () -> FamilyContract.check(Family.of("unit", "", "unit(mean = 0)", form), "unit(mean = 0.2)"))
                .hasMessageContainingAll("unit(mean = 0.2)", "the column sampler");
    }

    /** Spoils the normal coordinates of crude sampling. */
    private record Spoilt(String name, Consumer<double[]> harm) implements Method, Design {
        @Override
        public Stage stage() {
            return Stage.POINTS;
        }

        @Override
        public Plan apply(Plan plan) {
            return plan.with((Design) this);
        }

        @Override
        public Replication replication() {
            return new Replication.Units(1);
        }

        @Override
        public Feed feed() {
            return new Feed() {
                private RandomSource random = RandomStream.of(0, 0);
                private int size;

                @Override
                public void start(Block block) {
                    random = RandomStream.of(block.seed(), block.index());
                }

                @Override
                public void next(int paths) {
                    size = paths;
                }

                @Override
                public int size() {
                    return size;
                }

                @Override
                public void uniform(double[] column) {
                    random.uniforms(column, size);
                }

                @Override
                public void normal(double[] column) {
                    random.normals(column, size);
                    harm.accept(column);
                }

                @Override
                public RandomSource side() {
                    return random;
                }

                @Override
                public Mapping mapping() {
                    return Mapping.INVERSION;
                }
            };
        }
    }

    @Test
    void plantedFaultsInAMethodAreCaught() {
        assertThatCode(() -> MethodContract.check(new Spoilt("sound", column -> {})))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> MethodContract.check(new Spoilt("biased", z -> Arrays.setAll(z, i -> z[i] + 0.02))))
                .hasMessageContaining("centre on the truth");
        assertThatThrownBy(() -> MethodContract.check(new Spoilt("repeating", z -> Arrays.setAll(z, i -> z[i % 64]))))
                .hasMessageContaining("the standard error must be the spread");
        var calls = new AtomicInteger();
        assertThatThrownBy(() ->
                        MethodContract.check(new Spoilt("remembering", z -> z[0] += 1e-9 * calls.incrementAndGet())))
                .hasMessageContaining("seed and index alone");
    }
}
