package sam.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.result.Effort;
import sam.bench.FigureTable.Column;

/** Makes the benchmark's tables. What two tables share is measured once. */
final class Measurements {
    private final PrintWriter out;
    private final List<ReferenceCase> cases;
    private final WarmFits fits;
    private final Launcher launcher;
    private final BiFunction<ReferenceCase, String, Peer.Timing> peer;
    private final int processRuns;
    private final Map<ReferenceCase, Peer.Timing> peerTimings = new HashMap<>();
    private int failures;

    Measurements(
            PrintWriter out,
            List<ReferenceCase> cases,
            WarmFits fits,
            Launcher launcher,
            BiFunction<ReferenceCase, String, Peer.Timing> peer,
            int processRuns) {
        this.out = out;
        this.cases = cases;
        this.fits = fits;
        this.launcher = launcher;
        this.peer = peer;
        this.processRuns = processRuns;
    }

    /** How many rows could not be measured. */
    int failures() {
        return failures;
    }

    void warm() {
        warm("A whole fit", cases);
    }

    void models(List<ReferenceCase> models) {
        warm("Splines, links, fleets and biology: a whole fit", models);
    }

    private void warm(String title, List<ReferenceCase> rows) {
        List<Column> columns = List.of(
                Column.count("gradients"),
                Column.count("factorisations"),
                Column.seconds("Java"),
                Column.seconds("R fit"),
                Column.ratio("R / Java"));
        table(title + ", in a warm JVM, on one thread", columns, rows, reference -> {
            WarmFits.Timing ours = fits.asConfigured(reference);
            Effort effort = ours.fit().effort();
            double theirs = peer(reference).task();
            return new double[] {
                effort.gradients(), effort.factorisations(), ours.seconds(), theirs, theirs / ours.seconds()
            };
        });
    }

    void process() {
        launcher.prepare();
        List<Column> columns = List.of(
                Column.seconds("sam fit"),
                Column.seconds("Rscript"),
                Column.ratio("Rscript / sam"),
                Column.count("sam peak (MB)"),
                Column.count("Rscript peak (MB)"));
        table("A whole process, with its default settings", columns, reference -> {
            List<ProcessRun> runs = Stream.generate(() -> launcher.fit(reference.model()))
                    .limit(processRuns)
                    .toList();
            double seconds = Statistics.median(runs.stream().mapToDouble(ProcessRun::seconds));
            double megabytes = Statistics.median(runs.stream().mapToDouble(ProcessRun::megabytes));
            Peer.Timing theirs = peer(reference);
            return new double[] {seconds, theirs.process(), theirs.process() / seconds, megabytes, theirs.megabytes()};
        });
    }

    void heap() {
        table("The smallest heap in which sam fit succeeds", List.of(Column.count("heap (MB)")), reference ->
                new double[] {launcher.smallestHeap(reference)});
    }

    void splines() {
        List<Column> columns = List.of(
                Column.seconds("groups"),
                Column.seconds("cubic-regression"),
                Column.ratio("/ groups"),
                Column.seconds("b-spline"),
                Column.ratio("/ groups"),
                Column.ratio("R with groups / the slower spline"));
        table("Splines against the case's own age groups, in a warm JVM, on one thread", columns, reference -> {
            double groups = fits.asConfigured(reference).seconds();
            double cubic = fits.withSmoother(reference, "cubic-regression").seconds();
            double bSpline = fits.withSmoother(reference, "b-spline").seconds();
            double lead = peer(reference).task() / Math.max(cubic, bSpline);
            return new double[] {groups, cubic, cubic / groups, bSpline, bSpline / groups, lead};
        });
    }

    void threads(List<ReferenceCase> stocks) {
        List<Column> columns =
                List.of(Column.seconds("one thread"), Column.seconds("two threads"), Column.ratio("one / two"));
        table("The folds of a cross-validation, in a warm JVM", columns, stocks, reference -> {
            double[] seconds = fits.foldsOnOneThreadAndTwo(reference);
            return new double[] {seconds[0], seconds[1], seconds[0] / seconds[1]};
        });
    }

    void years() {
        new LongSeries(fits, launcher).print(out, "cubic-regression");
    }

    void retro(List<ReferenceCase> stocks) {
        besideR("Five peels of a finished fit", "retro", stocks, fits::retro);
    }

    void residuals(List<ReferenceCase> stocks) {
        besideR("The residuals of a finished fit", "residuals", stocks, fits::residuals);
    }

    void forecast(List<ReferenceCase> stocks) {
        List<Column> columns = List.of(
                Column.seconds("Java"),
                Column.seconds("R forecast"),
                Column.ratio("R / Java"),
                Column.seconds("sam forecast, 100,000 draws in 512 MB"));
        table(
                "A four-year forecast of 1,000 draws with catch targets, in a warm JVM, on one thread",
                columns,
                stocks,
                reference -> {
                    ForecastTimes.Timing ours = new ForecastTimes(fits, launcher).time(reference);
                    double theirs = peer.apply(reference, "forecast").task();
                    return new double[] {ours.warm(), theirs, theirs / ours.warm(), ours.process()};
                });
    }

    void page(List<ReferenceCase> stocks) {
        PageTimes times = new PageTimes(launcher, processRuns);
        for (String command : List.of("fit", "assess")) {
            table("The page of sam " + command, PageTimes.COLUMNS, stocks, stock -> times.measure(command, stock));
        }
    }

    void crossValidation(List<ReferenceCase> stocks) {
        besideR("A whole cross-validation", "cross", stocks, fits::crossValidation);
    }

    void mse(List<ReferenceCase> stocks, MseTimes times) {
        table(
                "Harvest rules in a closed loop, on one thread",
                times.columns(),
                stocks,
                reference -> times.measure(reference, peer(reference).task()));
    }

    /** A table of our warm seconds beside those of one of the R script's tasks. */
    private void besideR(
            String title, String task, List<ReferenceCase> stocks, ToDoubleFunction<ReferenceCase> seconds) {
        List<Column> columns = List.of(Column.seconds("Java"), Column.seconds("R " + task), Column.ratio("R / Java"));
        table(title + ", in a warm JVM, on one thread", columns, stocks, reference -> {
            double ours = seconds.applyAsDouble(reference);
            double theirs = peer.apply(reference, task).task();
            return new double[] {ours, theirs, theirs / ours};
        });
    }

    private Peer.Timing peer(ReferenceCase reference) {
        return peerTimings.computeIfAbsent(
                reference, key -> key.isForPeer() ? peer.apply(key, "fit") : Peer.Timing.NONE);
    }

    private void table(String title, List<Column> columns, Function<ReferenceCase, double[]> measure) {
        table(title, columns, cases, measure);
    }

    private void table(
            String title, List<Column> columns, List<ReferenceCase> rows, Function<ReferenceCase, double[]> measure) {
        FigureTable table = new FigureTable(out, title, columns);
        List<String> faults = new ArrayList<>();
        for (ReferenceCase reference : rows) {
            try {
                table.add(reference.name(), measure.apply(reference));
            } catch (BenchFailure | InputException e) {
                faults.add("FAILED, and left out: " + reference.name() + ": " + e.getMessage());
            }
        }
        table.summarise();
        faults.forEach(out::println);
        out.flush();
        failures += faults.size();
    }
}
