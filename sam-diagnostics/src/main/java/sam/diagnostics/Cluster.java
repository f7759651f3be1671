package sam.diagnostics;

import java.nio.file.Path;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * Other processes that run the jobs of a {@link Batch}. They need the sender's class path, and none of its files.
 *
 * <p>A cluster only carries bytes: a packed task out to {@link #open}, and each job's answer back. Their format holds between
 * two copies of one build, and is not for storage. A packed task holds plugin jars, so whoever opens it trusts its sender.
 */
public interface Cluster {
    /**
     * Runs jobs, and returns when all have finished. A job may be run more than once.
     *
     * @param name what to call the jobs
     * @param indices ascending. The sender's memory grows with how far jobs get ahead of the first that is unfinished
     * @param receiver takes each job's answer and index as it finishes, in any order, on the calling thread
     */
    void run(String name, byte[] task, PrimitiveIterator.OfInt indices, ObjIntConsumer<byte[]> receiver)
            throws InterruptedException;

    /**
     * Rebuilds a task on a worker.
     *
     * @param scratch a folder for the plugin jars, which the caller deletes when the process ends
     * @return gives the answer of the job with an index. Each call uses one core, and any thread may call it
     */
    static IntFunction<byte[]> open(byte[] task, Path scratch) {
        return ClusterMessages.open(task, scratch);
    }
}
