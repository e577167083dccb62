package org.azar.estimators.engine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.azar.api.method.Block;
import org.azar.api.method.Plan;
import org.azar.api.result.RunFailedException;
import org.azar.estimators.tally.Tally;
import org.jspecify.annotations.Nullable;

/** Draws blocks on some threads, a few ahead of the caller, and hands them over in order. */
final class ThreadBlocks implements BlockSource {
    private static final int AHEAD_PER_THREAD = 4;

    private final ThreadLocal<Worker> workers;
    private final Worker own;
    private final int threads;
    private final BooleanSupplier stop;
    private final @Nullable ExecutorService pool;
    private final Deque<Future<Optional<List<Tally>>>> drawing = new ArrayDeque<>();
    private Iterator<Block> waiting = Collections.emptyIterator();
    private List<Tally> patterns = List.of();
    private volatile boolean closed;

    ThreadBlocks(Plan plan, Worker own, int threads, BooleanSupplier stop) {
        this.threads = threads;
        this.stop = stop;
        this.own = own;
        workers = ThreadLocal.withInitial(() -> new Worker(plan));
        pool = threads == 1
                ? null
                : Executors.newFixedThreadPool(threads, job -> {
                    var thread = new Thread(job, "azar-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    @Override
    public void begin(Iterator<Block> blocks, List<Tally> like) {
        waiting = blocks;
        patterns = like;
    }

    @Override
    public Optional<List<Tally>> next() {
        if (pool == null) {
            return draw(own, waiting.next(), patterns);
        }
        while (waiting.hasNext() && drawing.size() < AHEAD_PER_THREAD * threads) {
            Block block = waiting.next();
            List<Tally> like = patterns;
            drawing.addLast(pool.submit(() -> draw(workers.get(), block, like)));
        }
        try {
            return drawing.removeFirst().get();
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

    private Optional<List<Tally>> draw(Worker worker, Block block, List<Tally> like) {
        return worker.draw(block, like, () -> closed || (block.first() > 0 && stop.getAsBoolean()));
    }

    @Override
    public void close() {
        closed = true;
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
