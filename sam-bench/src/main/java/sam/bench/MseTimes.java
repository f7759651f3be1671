package sam.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.MseSettings;
import sam.api.settings.ReferencePointSettings;
import sam.bench.FigureTable.Column;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Progress;
import sam.io.ModelFiles;
import sam.mse.Mse;
import sam.mse.Performance;

/**
 * Times the closed loop on one thread, and weighs the live heap early and late in a run. The stock is fished by the ICES
 * rule at its mean Fbar, with its lowest SSB as Blim.
 *
 * @param replicates of the loop with assessments, of which the first tenth are untimed
 */
record MseTimes(int replicates) {
    private static final int YEARS = 20;
    /** The first quota comes from the real fit, which is not repeated. */
    private static final int REFITS = YEARS - 1;
    /** A rule without assessments runs this many times as many replicates. */
    private static final int MORE = 50;

    private static final Sam SAM = Sam.create().withThreads(1);

    List<Column> columns() {
        return List.of(
                Column.count("assessments"),
                Column.count("failed"),
                new Column("assessments a second", 1, false),
                Column.seconds("R fit"),
                Column.ratio("R / Java"),
                heap(replicates / 10, ""),
                heap(replicates, ""),
                heap(MORE * replicates / 10, ", index rule"),
                heap(MORE * replicates, ", index rule"));
    }

    double[] measure(ReferenceCase reference, double peerSeconds) {
        Fit fit = SAM.fit(ModelFiles.read(reference.model(), SAM.catalogue()));
        reference.requireOptimum(fit.objective());
        Watch full = new Watch();
        Performance.Counts counts =
                run(fit, "ices", replicates, full).periods().get(0).counts();
        Watch quick = new Watch();
        run(fit, "index", MORE * replicates, quick);
        double rate = REFITS * (replicates - replicates / 10) / full.seconds;
        return new double[] {
            REFITS * replicates,
            counts.failed(),
            rate,
            peerSeconds,
            peerSeconds * rate,
            full.early,
            full.late,
            quick.early,
            quick.late
        };
    }

    private static Column heap(int replicates, String rule) {
        return new Column("heap after " + replicates + rule + " (MB)", 2, false);
    }

    private static Performance run(Fit fit, String rule, int replicates, Watch watch) {
        double fbar = fit.summary().stream()
                .mapToDouble(year -> year.fbar().value())
                .average()
                .orElseThrow();
        double blim = fit.summary().stream()
                .mapToDouble(year -> year.ssb().value())
                .min()
                .orElseThrow();
        ReferencePointSettings points = new ReferencePointSettings(
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(),
                List.of(),
                Optional.empty(),
                Map.of(AgreedPoint.FMSY, fbar, AgreedPoint.BLIM, blim, AgreedPoint.MSY_BTRIGGER, 1.4 * blim));
        MseSettings settings = MseSettings.builder()
                .rule(rule, Choice.of(rule))
                .years(YEARS)
                .replicates(replicates)
                .implementation(new MseSettings.Implementation(1, 0.1, 0))
                .build();
        Assessment assessment = fit.assessment();
        Fit managed = SAM.refit(
                fit,
                new Assessment(
                        assessment.stock(),
                        assessment.settings().toBuilder()
                                .referencePoints(points)
                                .mse(settings)
                                .build()));
        Performance result =
                Mse.of(managed, 1, Batch.of(SAM).withProgress(watch)).rules().get(0);
        result.firstLoss().ifPresent(why -> {
            throw new BenchFailure("a replicate was lost: " + why);
        });
        return result;
    }

    /** On one thread, no replicate is under way while progress is reported. */
    private static final class Watch implements Consumer<Progress> {
        double early;
        double late;
        double seconds;
        private long began;

        @Override
        public void accept(Progress progress) {
            if (progress.done() == progress.total() / 10) {
                early = liveMegabytes();
                began = System.nanoTime();
            } else if (progress.done() == progress.total()) {
                seconds = (System.nanoTime() - began) / 1e9;
                late = liveMegabytes();
            }
        }

        /** The serial collector leaves dead objects in place in all but every fourth full collection. */
        private static double liveMegabytes() {
            long least = Long.MAX_VALUE;
            for (int k = 0; k < 5; k++) {
                ManagementFactory.getMemoryMXBean().gc();
                least = Math.min(
                        least,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            }
            return least / 1e6;
        }
    }
}
