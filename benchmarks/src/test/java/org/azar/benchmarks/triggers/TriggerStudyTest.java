package org.azar.benchmarks.triggers;

import static org.assertj.core.api.Assertions.assertThat;

import org.azar.estimators.method.Auto;
import org.junit.jupiter.api.Test;

/** A short version of the study, on its first models. */
class TriggerStudyTest {
    /** If 95% of intervals hold and 98% of models are solved, each of these bounds is missed with a probability below 0.1%. */
    @Test
    void autoSolvesTheGeneratedModels() {
        Summary found = TriggerStudy.run(10_001, 40, new Auto(), trial -> {});
        assertThat(found.silentlyWrong()).isZero();
        assertThat(found.solved()).isGreaterThanOrEqualTo(35 / 40.0);
        assertThat(found.coverage()).isGreaterThanOrEqualTo(0.8);
    }
}
