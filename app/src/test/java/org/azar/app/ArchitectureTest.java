package org.azar.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final List<String> CORE = List.of("api", "rng", "formula", "estimators");

    /** Each module's folder, with the folders that it may use. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            Map.entry("api", List.of()),
            Map.entry("rng", List.of("api")),
            Map.entry("formula", List.of("api", "rng")),
            Map.entry("estimators", List.of("api", "rng", "formula")),
            Map.entry("stochastic-calculus", CORE),
            Map.entry("finance", List.of("api", "rng", "formula", "estimators", "stochastic-calculus")),
            Map.entry("insurance", CORE),
            Map.entry("markov", CORE),
            Map.entry("ml", CORE),
            Map.entry("testkit", CORE),
            Map.entry("app", List.of("api")));

    /** The packages under {@code org.azar} that users may read. Once released, a package can never leave this list. */
    private static final String EXPORTED = """
            api.chart api.data api.distribution api.input api.method api.model api.plugin api.result api.run
            api.state
            rng rng.dependence rng.distribution rng.fit rng.lattice
            formula
            estimators estimators.chart estimators.method estimators.sensitivity estimators.sum
            stochastic.brownian stochastic.multilevel stochastic.pde stochastic.process stochastic.sde
            finance.market finance.option finance.portfolio finance.pricing finance.risk
            insurance.line insurance.loss insurance.ruin
            markov.anneal markov.chain markov.ising markov.mcmc markov.series
            ml.data ml.minimize ml.model ml.optimizer
            testkit
            """;

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MAY_USE.keySet().stream()
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    private static String packagesOf(String module) {
        return "org.azar." + module.replaceFirst("-.*", "") + "..";
    }

    private static ModuleDescriptor descriptorOf(String module) {
        return ModuleFinder.of(Path.of("..", module, "target", "classes"))
                .findAll()
                .iterator()
                .next()
                .descriptor();
    }

    static Set<String> modules() {
        return MAY_USE.keySet();
    }

    @Test
    void theTableCoversEveryModule() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(".."))) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                            .map(folder -> folder.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(modules());
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseBelowIt(String module) {
        assertThat(CLASSES.that(JavaClass.Predicates.resideInAPackage(packagesOf(module)))
                        .size())
                .isGreaterThan(module.equals("testkit") ? 3 : 15);
        String[] forbidden = modules().stream()
                .filter(other -> !other.equals(module) && !MAY_USE.get(module).contains(other))
                .map(ArchitectureTest::packagesOf)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(packagesOf(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(CLASSES);
    }

    @Test
    void onlyTheListedPackagesAreExportedToUsers() {
        assertThat(modules().stream()
                        .flatMap(module -> descriptorOf(module).exports().stream())
                        .filter(export -> !export.isQualified())
                        .map(export -> export.source().replaceFirst("org.azar.", "")))
                .containsExactlyInAnyOrder(EXPORTED.split("\\s+"));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void sharedHelpersAreExportedOnlyToModulesThatMayUseThem(String module) {
        List<String> above = modules().stream()
                .filter(other -> MAY_USE.get(other).contains(module))
                .map(other -> descriptorOf(other).name())
                .toList();
        assertThat(descriptorOf(module).exports())
                .allSatisfy(export -> assertThat(export.targets()).isSubsetOf(above));
    }

    @Test
    void theContractsUseOnlyTheJdkAndAnnotations() {
        noClasses()
                .that()
                .resideInAPackage(packagesOf("api"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        packagesOf("api"), "java..", "jakarta.validation.constraints", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.azar.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void frameworksStayInTheHost() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packagesOf("app"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "com.google..",
                        "ch.qos..",
                        "org.hibernate..",
                        "org.snakeyaml..",
                        "tools.jackson..",
                        "picocli..")
                .check(CLASSES);
    }

    @Test
    void onlyTheHostPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packagesOf("app"))
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void noRandomStateIsShared() {
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(JavaClass.Predicates.assignableTo(RandomGenerator.class)
                        .or(JavaClass.Predicates.assignableTo(Draws.class)))
                .check(CLASSES);
        noClasses()
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .callMethod(StrictMath.class, "random")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ThreadLocalRandom.class, Random.class)
                .check(CLASSES);
    }
}
