package sam.spark.internal.host;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Runs batches on the application's Spark context, which starts with the first.
 *
 * <p>Each job is a Spark task of its own, so it comes back as soon as it ends. They go out in waves, two at a time: the
 * second keeps the cores busy while the first drains, and the driver never tracks more than these.
 */
public final class Driver {
    private static final int WAVES = 2;
    private static final int LEAST_WAVE = 256;
    private static final int WAVE_PER_CORE = 8;
    private static final long POLL_MILLISECONDS = 200;

    /** Spark could not do it. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private Failure(String what, Throwable cause) {
            super(
                    what + ": "
                            + Objects.toString(cause.getMessage(), cause.toString())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    cause);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only handed from one thread to another, and never compared.
    private record Answer(Wave wave, int index, byte[] bytes) {}

    private static List<Path> shipped = List.of();
    private static @Nullable Driver started;

    private final JavaSparkContext context;
    private final Broadcast<byte[][]> classPath;

    private Driver() throws IOException, URISyntaxException {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // Spark would otherwise keep a record of up to a hundred million finished tasks.
                .setIfMissing("spark.ui.retainedStages", "20")
                .setIfMissing("spark.ui.retainedJobs", "20");
        SparkLog.shorten(settings);
        Masters.requireOne(settings.get("spark.master"));
        context = new JavaSparkContext(settings);
        classPath = context.broadcast(ClassPath.pack(shipped));
    }

    /** Sets the class path that the workers get. */
    public static synchronized void ship(List<Path> classPath) {
        shipped = List.copyOf(classPath);
    }

    public static synchronized Driver get() throws Failure, InterruptedException {
        if (started == null) {
            started = inSpark("Spark could not start", Driver::new);
        }
        return started;
    }

    /** As {@code Cluster.run}. */
    public void run(String name, byte[] parcel, PrimitiveIterator.OfInt indices, ObjIntConsumer<byte[]> receiver)
            throws Failure, InterruptedException {
        String failed = name + " failed on Spark";
        Broadcast<byte[]> sent = inSpark(failed, () -> context.broadcast(parcel));
        Work work = new Work(classPath, sent);
        BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();
        Deque<Wave> waves = new ArrayDeque<>();
        try {
            while (indices.hasNext() || !waves.isEmpty()) {
                while (indices.hasNext() && waves.size() < WAVES) {
                    waves.add(inSpark(failed, () -> new Wave(name, work, indices, answers)));
                }
                Answer answer = answers.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (answer != null) {
                    answer.wave().open--;
                    receiver.accept(answer.bytes(), answer.index());
                }
                for (Wave wave : waves) {
                    Optional<Throwable> failure = wave.failure();
                    if (failure.isPresent() && answers.isEmpty()) {
                        throw new Failure(failed, failure.get());
                    }
                }
                while (!waves.isEmpty() && waves.getFirst().open == 0) {
                    waves.removeFirst();
                }
            }
        } finally {
            if (!context.sc().isStopped()) {
                waves.forEach(wave -> wave.action.cancel());
                sent.unpersist(false);
            }
        }
    }

    private static <T> T inSpark(String failed, Callable<T> action) throws Failure, InterruptedException {
        try {
            return SamLoader.within(Driver.class.getClassLoader(), action);
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            throw new Failure(failed, e);
        }
    }

    /** One Spark job. */
    private final class Wave {
        private final SimpleFutureAction<BoxedUnit> action;
        private int open;

        Wave(String name, Work work, PrimitiveIterator.OfInt indices, BlockingQueue<Answer> answers) {
            List<Integer> own = new ArrayList<>();
            int size = Math.max(LEAST_WAVE, WAVE_PER_CORE * context.defaultParallelism());
            while (indices.hasNext() && own.size() < size) {
                own.add(indices.nextInt());
            }
            open = own.size();
            List<Object> partitions =
                    IntStream.range(0, open).<Object>mapToObj(Integer::valueOf).toList();
            context.setJobDescription(name);
            action = context.sc()
                    .submitJob(
                            context.parallelize(own, open).rdd(),
                            work,
                            CollectionConverters.asScala(partitions).toList(),
                            (partition, bytes) -> {
                                answers.add(new Answer(this, own.get((Integer) partition), bytes));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
        }

        Optional<Throwable> failure() {
            return action.isCompleted() && action.value().get().isFailure()
                    ? Optional.of(action.value().get().failed().get())
                    : Optional.empty();
        }
    }
}
