package org.azar.api.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.azar.api.result.RunFailedException;

/** Does some independent pieces of work on a few threads. */
final class Parallel {
    private Parallel() {}

    static <T> List<T> map(int count, int threads, IntFunction<T> work) {
        if (threads == 1 || count <= 1) {
            return IntStream.range(0, count).mapToObj(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), job -> {
            var thread = new Thread(job, "azar-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> piece : IntStream.range(0, count)
                    .mapToObj(i -> pool.submit(() -> work.apply(i)))
                    .toList()) {
                results.add(piece.get());
            }
            return Collections.unmodifiableList(results);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("the thread was interrupted", interruption);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            pool.shutdownNow();
        }
    }
}
