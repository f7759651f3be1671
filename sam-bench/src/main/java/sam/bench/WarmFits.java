package sam.bench;

import java.util.Arrays;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.io.ModelFiles;

/** Times whole fits on one thread, in this JVM, once the JIT compiler has seen them. */
final class WarmFits {
    private final Sam sam = Sam.create().withThreads(1);
    private final int runs;
    private final double warmUpSeconds;

    /** The median time of a fit, and the last fit. */
    record Timing(double seconds, Fit fit) {}

    WarmFits(int runs, double warmUpSeconds) {
        this.runs = runs;
        this.warmUpSeconds = warmUpSeconds;
    }

    Timing asConfigured(ReferenceCase reference) {
        Timing timing = time(ModelFiles.read(reference.model(), sam.catalogue()));
        reference.requireOptimum(timing.fit().objective());
        return timing;
    }

    Timing withSmoother(ReferenceCase reference, String smoother) {
        return time(ModelFiles.read(reference.model(), sam.catalogue(), smoother));
    }

    private Timing time(Assessment assessment) {
        Timing last = once(assessment);
        for (double spent = last.seconds(); spent < warmUpSeconds; spent += last.seconds()) {
            last = once(assessment);
        }
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            last = once(assessment);
            seconds[run] = last.seconds();
        }
        return new Timing(Statistics.median(Arrays.stream(seconds)), last.fit());
    }

    private Timing once(Assessment assessment) {
        long start = System.nanoTime();
        Fit fit = sam.fit(assessment);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!fit.converged()) {
            throw new BenchFailure("the fit did not converge: " + fit.failure().orElse(""));
        }
        return new Timing(seconds, fit);
    }
}
