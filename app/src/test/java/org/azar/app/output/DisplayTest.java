package org.azar.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.azar.api.result.Estimate;
import org.azar.api.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
    @ParameterizedTest
    @CsvSource({
        "295.8391, 2.013, 295.8, 2.0",
        "799194.03, 4012, 799200, 4000",
        "0.0537865, 0.000226, 0.05379, 0.00023",
        "1.234567, 0.0996, 1.23, 0.10",
        "6.22096e-16, 5.9e-18, 6.221e-16, 0.059e-16",
        "1000000000.00123, 0.001, 1000000000.0012, 0.0010",
        "-4, 0, -4, 0",
        "0.1, 0, 0.1, 0",
        "NaN, NaN, ?, ?"
    })
    void anEstimateShowsTheDigitsThatItsErrorSupports(
            double value, double error, String shownValue, String shownError) {
        Rounded rounded = Rounded.of(new Estimate(value, error, value - 2 * error, value + 2 * error, 1));
        assertThat(List.of(rounded.value(), rounded.stdError())).containsExactly(shownValue, shownError);
    }

    @Test
    void progressAppearsOnlyInALongRunAndIsWipedAtItsEnd() {
        var screen = new StringWriter();
        var clock = new AtomicLong();
        Supplier<Progress> quarter = () -> new Progress(0.25, 1000, "cost", new Estimate(295.83, 2, 292, 300, 1));
        try (var bar = new ProgressBar(new PrintWriter(screen), clock::get)) {
            bar.update(quarter);
            assertThat(screen.toString()).isEmpty();
            clock.set(2_000_000_000);
            bar.update(quarter);
        }
        assertThat(screen.toString())
                .contains("[####............] 25%  6 s left  cost = 295.8 +- 2.0")
                .endsWith("\r\u001B[K");
    }
}
