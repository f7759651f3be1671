package sam.diagnostics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.core.Sam;

/** Runs refits side by side. The results are the same for any number of threads. Immutable. */
public final class Batch {
    /** One refit. It must depend on nothing but its index, and is called from any thread. */
    @FunctionalInterface
    public interface Job {
        /** Does the job with this index, from 0, with a {@link Sam} that has its share of the threads. */
        Outcome run(int index, Sam sam);
    }

    private final Sam sam;
    private final Consumer<Progress> listener;
    private final Optional<Journal> journal;

    private Batch(Sam sam, Consumer<Progress> listener, Optional<Journal> journal) {
        this.sam = sam;
        this.listener = listener;
        this.journal = journal;
    }

    /** Uses the components and the threads of {@code sam}. */
    public static Batch of(Sam sam) {
        return new Batch(sam.withBiasCorrection(false), progress -> {}, Optional.empty());
    }

    /** Tells the listener at the start and after each job, from one thread at a time. */
    public Batch withProgress(Consumer<Progress> listener) {
        return new Batch(sam, listener, journal);
    }

    /**
     * Records each finished job in a folder, and takes from there what an earlier run finished.
     *
     * @param models a text that differs whenever the models or their data do
     */
    public Batch withJournal(Path folder, String models) {
        return new Batch(sam, listener, Optional.of(new Journal(folder, models)));
    }

    /** Deletes the records of the tasks that were run, once their results are safe. */
    public void clearJournal() {
        journal.ifPresent(Journal::clear);
    }

    public Sam sam() {
        return sam;
    }

    /** The random numbers of one job, the same however many jobs there are. */
    public static RandomGenerator random(long seed, int index) {
        return new SplittableRandom(
                new SplittableRandom(seed).longs().skip(index).findFirst().orElseThrow());
    }

    /**
     * Runs the jobs, and gives their outcomes in order. A job that throws has failed, and the others go on.
     *
     * @param task what to call the jobs in reports of progress
     * @param options all else that a job's outcome depends on, besides the models and its index, such as a seed
     * @throws CancellationException if the thread is interrupted
     */
    public List<Outcome> run(String task, String options, int count, Job job) {
        Optional<Journal.Page> page = journal.map(each -> each.page(task + "\n" + options));
        Tally tally = new Tally(task, count, page);
        List<Integer> open = IntStream.range(0, count)
                .filter(i -> !tally.outcomes.containsKey(i))
                .boxed()
                .toList();
        int workers = Math.max(1, Math.min(sam.threads(), open.size()));
        Sam share = sam.withThreads(sam.threads() / workers);
        tally.report();
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<Future<?>> running = new ArrayList<>();
            open.forEach(index -> running.add(pool.submit(() -> tally.add(index, attempt(job, index, share)))));
            for (Future<?> each : running) {
                each.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(task + " was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            tally.close();
            pool.shutdownNow();
        }
        return List.copyOf(tally.outcomes.values());
    }

    private static Outcome attempt(Job job, int index, Sam sam) {
        try {
            return job.run(index, sam);
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return Outcome.failed("an unexpected failure: " + e);
        }
    }

    /** The outcomes so far. */
    private final class Tally {
        private final String task;
        private final int total;
        private final Optional<Journal.Page> page;
        private final Map<Integer, Outcome> outcomes = new TreeMap<>();
        private final int resumed;
        private final long began = System.nanoTime();
        private boolean closed;

        Tally(String task, int total, Optional<Journal.Page> page) {
            this.task = task;
            this.total = total;
            this.page = page;
            page.ifPresent(each -> outcomes.putAll(each.read()));
            outcomes.keySet().removeIf(index -> index >= total);
            resumed = outcomes.size();
        }

        synchronized void add(int index, Outcome outcome) {
            if (!closed) {
                page.ifPresent(each -> each.append(index, outcome));
                outcomes.put(index, outcome);
                report();
            }
        }

        /** A job that is cut short fails for no reason of its own, and must not be recorded. */
        synchronized void close() {
            closed = true;
        }

        synchronized void report() {
            int done = outcomes.size();
            int failed = (int)
                    outcomes.values().stream().filter(each -> !each.converged()).count();
            double left = done == resumed
                    ? Double.NaN
                    : (System.nanoTime() - began) / 1e9 / (done - resumed) * (total - done);
            listener.accept(new Progress(task, done, total, failed, resumed, left));
        }
    }
}
