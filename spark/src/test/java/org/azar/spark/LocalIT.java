package org.azar.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar under {@code local[2]}. */
class LocalIT {
    @TempDir
    Path folder;

    /** An estimate by auto with two plans, an option, and ruin. */
    @ParameterizedTest
    @ValueSource(strings = {"project-delay.yaml", "knock-in.yaml", "ruin.yaml"})
    void sparkGivesTheDigitsOfALocalRun(String example) throws Exception {
        try (var spark = new SparkHome(folder)) {
            Path file = SparkHome.ROOT.resolve("examples").resolve(example);
            SparkHome.Started local = spark.local("run", file, "--json");
            assertThat(spark.submit("local[2]", "run", file, "--json").result())
                    .isEqualTo(local.result())
                    .contains("std_error");
        }
    }

    @Test
    void whatCannotBeSpreadSaysSo() throws Exception {
        try (var spark = new SparkHome(folder)) {
            SparkHome.Started run =
                    spark.submit("local[2]", "run", SparkHome.ROOT.resolve("examples/change-point.yaml"));
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).content().contains("'mcmc' cannot be spread");
        }
    }

    @Test
    void aBadSampleIsExplainedAsInALocalRun() throws Exception {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "{task: estimate, variables: {z: 'normal(0, 1)', y: sqrt(4 - z)}, outputs: {m: mean(y)}, run: {seed: 1, method: crude, samples: 1e7}}");
        try (var spark = new SparkHome(folder)) {
            SparkHome.Started local = spark.local("run", file);
            SparkHome.Started run = spark.submit("local[2]", "run", file);
            assertThat(List.of(run.status(), local.status())).containsOnly(1);
            assertThat(Files.readAllLines(local.err()))
                    .filteredOn(line -> line.contains("NaN"))
                    .isNotEmpty()
                    .isSubsetOf(Files.readAllLines(run.err()));
        }
    }
}
