package sam.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import sam.autodiff.Sample;
import sam.autodiff.Sampling;
import sam.bench.FigureTable.Column;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Posterior;
import sam.io.ModelFiles;

/** The sampler's effective draws for each second of the processor, with each of its metrics. */
final class SampleTimes {
    private SampleTimes() {}

    static void print(ReferenceCase stock, int draws, PrintWriter out) {
        Sam sam = Sam.create().withThreads(1);
        FittedModel fit = sam.fit(ModelFiles.readModel(stock.model(), sam.catalogue(), null));
        FigureTable table = new FigureTable(
                out,
                "Sampling " + stock.name() + " by metric: 2 chains of " + draws + " draws, with their warm-up",
                List.of(
                        Column.seconds("CPU"),
                        Column.count("gradients a draw"),
                        Column.count("divergent"),
                        Column.count("least ESS"),
                        new Column("ESS a second", 2, false),
                        Column.ratio("over diagonal")));
        Sampling sampling = new Sampling(2, 150, draws, Sampling.DEFAULT.acceptance(), Sampling.Metric.FOLLOWING, 1);
        // Compiles the code before it is timed.
        Posterior.of(fit, sampling.withLength(50, 50), Batch.of(sam));
        double diagonal = Double.NaN;
        for (Sampling.Metric metric :
                List.of(Sampling.Metric.DIAGONAL, Sampling.Metric.FIXED, Sampling.Metric.FOLLOWING)) {
            double began = cpuSeconds();
            Posterior posterior = Posterior.of(fit, sampling.withMetric(metric), Batch.of(sam));
            double seconds = cpuSeconds() - began;
            List<Sample.Transition> steps = posterior.draws().transitions();
            double size = posterior.marginals().stream()
                    .mapToDouble(Posterior.Marginal::bulkSize)
                    .filter(Double::isFinite)
                    .min()
                    .orElse(0);
            diagonal = metric == Sampling.Metric.DIAGONAL ? size / seconds : diagonal;
            table.add(metric.name().toLowerCase(Locale.ROOT), new double[] {
                seconds,
                steps.stream().mapToInt(Sample.Transition::gradients).average().orElseThrow(),
                (double) steps.stream().filter(Sample.Transition::divergent).count(),
                size,
                size / seconds,
                size / seconds / diagonal
            });
        }
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
    }
}
