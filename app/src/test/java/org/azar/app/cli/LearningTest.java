package org.azar.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningTest {
    private static final String TRAIN =
            "{task: train, data: rows.csv, target: side, ignore: id, model: {type: mlp, hidden: [8]}, epochs: 60, %s}";

    @TempDir
    Path folder;

    private Invocation run(String scenario, Object... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("run", Files.writeString(folder.resolve("s.yaml"), scenario), "--json"),
                        Stream.of(options))
                .toArray());
    }

    /** The side is high where x and the colour agree, which no linear model can learn. */
    @BeforeEach
    void writeRows() throws IOException {
        Files.writeString(
                folder.resolve("rows.csv"),
                IntStream.range(0, 200)
                        .mapToObj(i -> "r" + i + "," + (i % 2 == 0 ? i + 50 : -i - 50) + ","
                                + (i % 4 < 2 ? "red" : "blue") + "," + ((i % 2 == 0) == (i % 4 < 2) ? "high" : "low"))
                        .collect(Collectors.joining("\n", "id,x,colour,side\n", "\n")));
    }

    @Test
    void aSavedModelScoresColumnsByName() throws IOException {
        assertThat(run(TRAIN.formatted("run: {seed: 1}"), "--out", folder.resolve("out"))
                        .number("/values/test_accuracy"))
                .isEqualTo(1);
        Files.writeString(folder.resolve("new.csv"), "Colour,other,X\nred,1,100\nblue,1,100\ngreen,1,100\n");
        Invocation scored = run("{task: predict, model: out/model.safetensors, data: new.csv}");
        assertThat(scored.number("/tables/predictions/0/probability_high")).isGreaterThan(0.9);
        assertThat(scored.number("/tables/predictions/1/probability_high")).isLessThan(0.1);
        assertThat(scored.number("/tables/predictions/1/row")).isEqualTo(3);
        assertThat(scored.out()).contains("unseen-category", "'green'");
        run("{task: predict, model: rows.csv, data: new.csv}").assertRefused("not a model");
        run("{task: predict, model: out/model.safetensors, data: {columns: {x: [1]}}}")
                .assertRefused("no column 'colour'");
    }

    @Test
    void aGridIsComparedTheSameOnAnyThreads() throws IOException {
        String grid =
                TRAIN.formatted("optimizer: [adam, sgd], grid: {learning_rate: [1e-6, 0.03, 1e9]}, run: {seed: 1}");
        Invocation run = run(grid, "--threads", 3);
        assertThat(run.number("/values/learning_rate")).isEqualTo(0.03);
        assertThat(run.out()).contains("diverged");
        assertThat(run.json()).isEqualTo(run(grid, "--threads", 1).json());
    }

    @Test
    void aMissingTargetIsNamed() throws IOException {
        run("{task: train, data: rows.csv, target: sied, model: linear}").assertRefused("did you mean 'side'?");
        run("{task: train, data: rows.csv, model: linear}").assertRefused("target: this key is required");
        run("{task: train, data: rows.csv, target: side, model: linear}").assertRefused("holds text");
    }
}
