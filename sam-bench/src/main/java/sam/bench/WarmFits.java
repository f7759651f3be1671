package sam.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Retro;
import sam.diagnostics.residuals.Residuals;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Scheme;
import sam.diagnostics.validation.Validation;
import sam.io.ModelFiles;

/** Times whole fits and retrospectives on one thread, in this JVM, once the JIT compiler has seen them. */
final class WarmFits {
    private static final int PEELS = 5;

    private final Sam sam = Sam.create().withThreads(1);
    private final int runs;
    private final double warmUpSeconds;

    /** The median time of a fit, and such a fit. */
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

    /** The median seconds of the peels alone, as many as the R script takes. */
    double retro(ReferenceCase reference) {
        Fit fit = fit(ModelFiles.read(reference.model(), sam.catalogue()));
        reference.requireOptimum(fit.objective());
        return median(
                () -> Retro.of(fit, PEELS, Batch.of(sam)).peels().forEach(peel -> requireNo(peel.failure(), "a peel")));
    }

    /** The median seconds of the fit to all the data together with its folds. */
    double crossValidation(ReferenceCase reference) {
        Assessment assessment = ModelFiles.read(reference.model(), sam.catalogue());
        return median(() -> {
            Fit fit = fit(assessment);
            reference.requireOptimum(fit.objective());
            folds(fit, sam);
        });
    }

    /** The median seconds of the folds alone, on one thread and on two. The runs alternate, so that both meet the same machine. */
    double[] foldsOnOneThreadAndTwo(ReferenceCase reference) {
        Fit fit = fit(ModelFiles.read(reference.model(), sam.catalogue()));
        Sam two = sam.withThreads(2);
        if (!folds(fit, sam).equals(folds(fit, two))) {
            throw new BenchFailure("the folds differ between one thread and two");
        }
        warmUp(() -> folds(fit, sam));
        List<double[]> pairs = Stream.generate(() ->
                        new double[] {seconds(() -> folds(fit, sam)), seconds(() -> folds(fit, two))})
                .limit(runs)
                .toList();
        return IntStream.range(0, 2)
                .mapToDouble(k -> Statistics.median(pairs.stream().mapToDouble(pair -> pair[k])))
                .toArray();
    }

    private static List<Fold> folds(Fit fit, Sam sam) {
        List<Fold> folds =
                Validation.run(Map.of("model", fit), Scheme.CROSS, 0, Batch.of(sam)).folds().values().stream()
                        .flatMap(List::stream)
                        .toList();
        folds.forEach(fold -> requireNo(fold.failure(), "the fold of " + fold.year()));
        return folds;
    }

    double residuals(ReferenceCase reference) {
        Fit fit = fit(ModelFiles.read(reference.model(), sam.catalogue()));
        return median(() -> {
            if (Residuals.of(fit, Batch.of(sam), 1).observations().stream()
                    .anyMatch(each -> Double.isNaN(each.value()))) {
                throw new BenchFailure("some residuals were not found");
            }
        });
    }

    Timing time(Assessment assessment) {
        return new Timing(median(() -> fit(assessment)), fit(assessment));
    }

    /** The median seconds of a task, once it is warm. */
    double median(Runnable task) {
        warmUp(task);
        return Statistics.median(IntStream.range(0, runs).mapToDouble(run -> seconds(task)));
    }

    private void warmUp(Runnable task) {
        double spent = 0;
        do {
            spent += seconds(task);
        } while (spent < warmUpSeconds);
    }

    private static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private Fit fit(Assessment assessment) {
        Fit fit = sam.fit(assessment);
        requireNo(fit.failure(), "the fit");
        return fit;
    }

    private static void requireNo(Optional<String> failure, String what) {
        if (failure.isPresent()) {
            throw new BenchFailure(what + " did not converge: " + failure.get());
        }
    }
}
