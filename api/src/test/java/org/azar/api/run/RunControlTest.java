package org.azar.api.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class RunControlTest {
    private static final RunControl TWO_THREADS = () -> 2;

    @Test
    void resultsComeInOrderThoughTheFirstPieceEndsLast() {
        var turn = new Semaphore(0);
        assertThat(TWO_THREADS.inParallel(3, piece -> {
                    if (piece == 0) {
                        turn.acquireUninterruptibly();
                    } else if (piece == 2) {
                        turn.release();
                    }
                    return piece;
                }))
                .containsExactly(0, 1, 2);
    }

    @Test
    void theFirstFailureInOrderIsThrownAsItIs() {
        assertThatThrownBy(() -> TWO_THREADS.inParallel(4, piece -> {
                    if (piece > 0) {
                        throw new ArithmeticException("piece " + piece);
                    }
                    return piece;
                }))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("piece 1");
    }

    @Test
    void oneThreadIsTheCallersOwn() {
        RunControl alone = () -> 1;
        assertThat(alone.inParallel(2, piece -> Thread.currentThread())).containsOnly(Thread.currentThread());
    }

    @Test
    void aShareOfADeadlineHasThatShareOfTheTimeLeft() {
        Deadline whole = Deadline.of(RunSettings.DEFAULT.withMaxSeconds(4e8), TWO_THREADS);
        assertThat(whole.share(4).secondsLeft()).isBetween(0.99e8, 1e8);
        assertThat(Deadline.of(RunSettings.DEFAULT, TWO_THREADS).share(4).secondsLeft())
                .isInfinite();
    }
}
