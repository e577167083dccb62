package org.azar.ml.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.azar.api.model.RandomSource;
import org.azar.api.state.Checkpoint;
import org.azar.ml.data.Column;
import org.azar.ml.data.Examples;
import org.azar.ml.data.Idx;
import org.azar.ml.optimizer.Optimizers;
import org.azar.ml.optimizer.Stepping;
import org.azar.rng.RandomStream;
import org.junit.jupiter.api.Test;

class TrainingTest {
    private static final RandomSource RANDOM = RandomStream.of(1, 0);
    private static final double[] X = RANDOM.doubles(400, 1000, 3000).toArray();
    private static final List<String> KINDS =
            IntStream.range(0, 400).mapToObj(i -> i % 3 == 0 ? "a" : "b").toList();

    /** y is 5 + 0.02 x, and 7 more for kind a. */
    private static final Examples LINE = Examples.of(List.of(
            new Column.Numbers("x", X),
            new Column.Labels("kind", KINDS),
            new Column.Numbers("flat", new double[400]),
            new Column.Numbers(
                    "y",
                    IntStream.range(0, 400)
                            .mapToDouble(i -> 5 + 0.02 * X[i] + (i % 3 == 0 ? 7 : 0))
                            .toArray())));

    private static final Training LINEAR = Training.regression("y", Architecture.LINEAR);

    @Test
    void coefficientsAreInTheUnitsOfTheData() {
        Map<String, Double> found = LINEAR.fit(LINE, 1).predictor().coefficients();
        assertThat(found.get("x")).isCloseTo(0.02, within(1e-5));
        assertThat(found.get("(intercept)") + found.get("kind = a")).isCloseTo(12, within(0.02));
        assertThat(LINEAR.check(LINE)).containsExactly("flat");
    }

    /** On one standardised input, a decay of 1 halves the slope. */
    @Test
    void weightDecayIsRidgeRegression() {
        Examples plain = Examples.of(List.of(new Column.Numbers("x", X), new Column.Numbers("y", X)));
        assertThat(new Training("y", false, Architecture.LINEAR, Stepping.of(Optimizers.sgd()), 50, 40, 1, 0)
                        .fit(plain, 1)
                        .predictor()
                        .coefficients()
                        .get("x"))
                .isCloseTo(0.5, within(0.005));
    }

    /** Noisy bars that lie across an image or down it, at any place. */
    private static Examples bars() {
        RandomSource random = RandomStream.of(2, 0);
        byte[] pixels = new byte[600 * 64];
        for (int image = 0; image < 600; image++) {
            int place = random.nextInt(8);
            for (int i = 0; i < 64; i++) {
                pixels[64 * image + i] =
                        (byte) (random.nextInt(80) + ((image % 2 == 0 ? i / 8 : i % 8) == place ? 150 : 0));
            }
        }
        return Examples.of(List.of(
                new Column.Images("image", 8, 8, pixels),
                new Column.Labels(
                        "label",
                        IntStream.range(0, 600)
                                .mapToObj(i -> i % 2 == 0 ? "across" : "down")
                                .toList())));
    }

    @Test
    void aConvolutionLearnsWhatNoLineCanAndSurvivesSaving() {
        Examples.Split split = bars().split(0.25, RandomStream.of(3, 0));
        Predictor model = Training.classifier("label", Architecture.convolutional(8))
                .epochs(15)
                .fit(split.kept(), 1)
                .predictor();
        assertThat(model.score(split.held()).accuracy()).isGreaterThan(0.97);
        assertThat(Training.classifier("label", Architecture.LINEAR)
                        .epochs(15)
                        .fit(split.kept(), 1)
                        .predictor()
                        .score(split.held())
                        .accuracy())
                .isLessThan(0.7);
        assertThat(Predictor.load(model.save()).predict(split.held())).isDeepEqualTo(model.predict(split.held()));
    }

    @Test
    void earlyStoppingKeepsTheBestEpoch() {
        Examples.Split split = bars().split(0.9, RandomStream.of(3, 0));
        Training.Fitted fitted = new Training(
                        "label", true, Architecture.LINEAR, Stepping.of(Optimizers.adam(0.9, 0.999)), 500, 8, 0, 3)
                .fit(split, 1, () -> false, Checkpoint.NONE);
        assertThat(fitted.history()).hasSizeLessThan(50);
        assertThat(fitted.predictor().score(split.held()).loss())
                .isEqualTo(fitted.history().stream()
                        .mapToDouble(Training.Epoch::validationLoss)
                        .min()
                        .orElseThrow());
    }

    @Test
    void divergenceNamesTheRate() {
        assertThatThrownBy(() -> LINEAR.with(Stepping.of(Optimizers.sgd()).withLearningRate(9))
                        .fit(LINE, 1))
                .hasMessageContaining("learning_rate of 9");
    }

    @Test
    void aModelThatIsCutShortOrOfALaterFormatIsRefused() {
        byte[] saved = LINEAR.epochs(1).fit(LINE, 1).predictor().save();
        for (int length : new int[] {0, 7, 40, saved.length - 1}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Predictor.load(Arrays.copyOf(saved, length)))
                    .withMessageContaining("truncated");
        }
        byte[] later = new String(saved, StandardCharsets.ISO_8859_1)
                .replace("\"format_version\":\"1\"", "\"format_version\":\"2\"")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Predictor.load(later))
                .withMessageContaining("later release");
    }

    @Test
    void idxFilesAreReadZippedOrNot() throws IOException {
        byte[] file = {0, 0, 8, 1, 0, 0, 0, 2, 7, (byte) 200};
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(file);
        }
        assertThat(Idx.labels(zipped.toByteArray()).values())
                .containsExactly("7", "200")
                .isEqualTo(Idx.labels(file).values());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Idx.labels(Arrays.copyOf(file, 9)))
                .withMessageContaining("truncated");
        assertThatIllegalArgumentException().isThrownBy(() -> Idx.images(file)).withMessageContaining("swapped");
    }
}
