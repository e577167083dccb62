package org.azar.api.thread;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.azar.api.result.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Does pieces of work on some threads, and hands their results to one caller in the order in which they were submitted. With one thread
 * it starts none, and the caller does each piece as it takes the result.
 */
public final class WorkerPool<T> implements AutoCloseable {
    private final @Nullable ExecutorService executor;
    private final Deque<Supplier<T>> results = new ArrayDeque<>();

    public WorkerPool(int threads) {
        executor = threads <= 1
                ? null
                : Executors.newFixedThreadPool(threads, job -> {
                    var thread = new Thread(job, "azar-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    public void submit(Supplier<T> work) {
        if (executor == null) {
            results.addLast(work);
        } else {
            Future<T> future = executor.submit(work::get);
            results.addLast(() -> await(future));
        }
    }

    /** The number of pieces whose results have not been taken. */
    public int pending() {
        return results.size();
    }

    /** Waits for the earliest of those, and returns its result or throws what it threw. */
    public T take() {
        return results.removeFirst().get();
    }

    private T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("the thread was interrupted", interruption);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }

    /** Drops the pieces that have not begun, and interrupts those that have. */
    @Override
    public void close() {
        if (executor != null) {
            executor.shutdownNow();
        }
    }
}
