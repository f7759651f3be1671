package sam.diagnostics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.core.Sam;
import sam.core.projection.RandomStreams;

/**
 * Runs numbered jobs side by side, on local threads or on a {@link Cluster}. The outcomes are the same for any number of
 * threads or workers. Immutable.
 */
public final class Batch {
    /**
     * All that the jobs of one run need.
     *
     * <p>Local threads use it as it is, so a lambda will do for them. To reach a cluster it must be a record. Its
     * components may be numbers, texts, enums, arrays, lists, sets, maps, optionals, other such records, the data and
     * settings of {@code sam.api}, components from the catalogue, and fits that {@link Sam} made. They arrive exactly.
     */
    @FunctionalInterface
    public interface Task {
        /** Builds what the jobs share. Each process that runs any of them calls this first. */
        Job prepare(Sam sam);
    }

    /** The jobs of a task. Each must depend on nothing but the task and its index, and is called from any thread. */
    @FunctionalInterface
    public interface Job {
        /** Does the job with this index, from 0, with a {@link Sam} that has its share of the threads. */
        Outcome run(int index, Sam sam);
    }

    private final Sam sam;
    private final Consumer<Progress> listener;
    private final Optional<Journal> journal;
    private final Optional<Cluster> cluster;

    private Batch(Sam sam, Consumer<Progress> listener, Optional<Journal> journal, Optional<Cluster> cluster) {
        this.sam = sam;
        this.listener = listener;
        this.journal = journal;
        this.cluster = cluster;
    }

    /** Uses the components and the threads of {@code sam}. */
    public static Batch of(Sam sam) {
        return new Batch(sam.withBiasCorrection(false), progress -> {}, Optional.empty(), Optional.empty());
    }

    /** Tells the listener at the start and after each job, on the thread that runs the batch. */
    public Batch withProgress(Consumer<Progress> listener) {
        return new Batch(sam, listener, journal, cluster);
    }

    /**
     * Records each job in a folder as it finishes, and takes from there what an earlier run with the same
     * plugin jars finished.
     *
     * @param models a text that differs whenever the models or their data do
     */
    public Batch withJournal(Path folder, String models) {
        Journal records = new Journal(folder, models, PluginJars.of(sam.catalogue()));
        return new Batch(sam, listener, Optional.of(records), cluster);
    }

    /** Sends the jobs to a cluster, with the plugin jars that {@code sam} loaded. */
    public Batch withCluster(Cluster cluster) {
        if (sam.isCustomised()) {
            throw new InputException(
                    "a cluster's workers cannot see the modules given to Sam.createWith; put the components in a plugin jar");
        }
        return new Batch(sam, listener, journal, Optional.of(cluster));
    }

    /** Deletes the records of the tasks that were run, once their results are safe. */
    public void clearJournal() {
        journal.ifPresent(Journal::clear);
    }

    public Sam sam() {
        return sam;
    }

    /** For work that runs its own threads. */
    void tell(Progress progress) {
        listener.accept(progress);
    }

    /** The random numbers of one job, the same however many jobs there are. */
    public static RandomGenerator random(long seed, int index) {
        return RandomStreams.ofJob(seed, index);
    }

    /**
     * Runs the jobs, and gives their outcomes in order. A job that throws has failed, and the others go on.
     *
     * @param name what to call the jobs in reports of progress
     * @param options all else that a job's outcome depends on, besides the models and its index, such as a seed
     * @throws CancellationException if the thread is interrupted
     */
    public List<Outcome> run(String name, String options, int count, Task task) {
        List<Outcome> outcomes = new ArrayList<>();
        stream(name, options, count, task, (outcome, index) -> outcomes.add(outcome));
        return List.copyOf(outcomes);
    }

    /**
     * As {@link #run}, but hands each outcome with its index to the receiver, in order and on the calling thread, and
     * keeps none. Only those that finish out of turn wait in memory, and their number is bounded.
     */
    public void stream(String name, String options, int count, Task task, ObjIntConsumer<Outcome> receiver) {
        OutcomeQueue queue = new OutcomeQueue(
                name, count, journal.map(each -> each.page(name + "\n" + options)), listener, receiver);
        try {
            queue.start();
            if (queue.open() == 0) {
                return;
            }
            if (cluster.isPresent()) {
                cluster.get()
                        .run(
                                name,
                                ClusterMessages.pack(task, sam.catalogue()),
                                queue.openIndices(),
                                (bytes, index) -> queue.add(index, ClusterMessages.outcome(bytes)));
            } else {
                LocalThreads.run(task.prepare(sam), sam, queue);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(name + " was interrupted");
        }
        if (queue.open() > 0) {
            throw new IllegalStateException(name + ": the cluster left " + queue.open() + " jobs undone");
        }
    }

    static Outcome attempt(Job job, int index, Sam sam) {
        try {
            return job.run(index, sam);
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return Outcome.failed("an unexpected failure: " + e);
        }
    }
}
