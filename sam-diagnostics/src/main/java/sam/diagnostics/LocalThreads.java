package sam.diagnostics;

import java.util.PrimitiveIterator;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import sam.core.Sam;

/** Runs jobs on a pool of threads, while the calling thread collects their outcomes. */
final class LocalThreads {
    /** How many jobs each thread may get ahead of one that is slow. */
    static final int LEAD = 256;

    private record Finished(int index, Outcome outcome) {}

    private LocalThreads() {}

    @SuppressWarnings("FutureReturnValueIgnored") // Each is taken from the completion service.
    static void run(Batch.Job job, Sam sam, OutcomeQueue queue) throws InterruptedException {
        int workers = Math.min(sam.threads(), queue.open());
        Sam share = sam.withThreads(sam.threads() / workers);
        PrimitiveIterator.OfInt open = queue.openIndices();
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        CompletionService<Finished> finished = new ExecutorCompletionService<>(pool);
        try {
            int running = 0;
            while (running > 0 || open.hasNext()) {
                // With no queue behind the threads, a kill loses at most one job for each.
                while (open.hasNext() && running < workers && queue.waiting() < (long) LEAD * workers) {
                    int index = open.nextInt();

                    finished.submit(() -> new Finished(index, Batch.attempt(job, index, share)));
                    running++;
                }
                Finished one = finished.take().get();
                running--;
                queue.add(one.index(), one.outcome());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
