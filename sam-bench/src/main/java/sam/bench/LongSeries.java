package sam.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.bench.FigureTable.Column;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ResultFolder;

/** How the cost of a fit grows from 50 simulated years to 500. */
final class LongSeries {
    private static final int SHORT = 50;
    private static final int LONG = 500;
    private static final double MEGABYTE = 1 << 20;

    private final Sam sam = Sam.create().withThreads(1);
    private final WarmFits fits;
    private final Launcher launcher;

    LongSeries(WarmFits fits, Launcher launcher) {
        this.fits = fits;
        this.launcher = launcher;
    }

    /** Prints the table for the example stock with this smoother for catchability and observation sd. */
    void print(PrintWriter out, String smoother) {
        launcher.prepare();
        Map<String, Double> longer = measure(LONG, smoother);
        Map<String, Double> shorter = measure(SHORT, smoother);
        FigureTable table = new FigureTable(
                out,
                "Ten times the years, simulated, with the smoother " + smoother,
                List.of(
                        new Column(SHORT + " years", 2, false),
                        new Column(LONG + " years", 2, false),
                        Column.ratio("ratio")));
        longer.forEach((name, many) -> {
            double few = Objects.requireNonNull(shorter.get(name));
            table.add(name, few, many, many / few);
        });
    }

    private Map<String, Double> measure(int years, String smoother) {
        try (Scratch scratch = Scratch.create()) {
            Path model = write(scratch.folder(), years, smoother);
            Assessment assessment = ModelFiles.read(model, sam.catalogue());
            WarmFits.Timing whole = fits.time(assessment);
            double building = fits.median(() -> sam.outline(assessment));
            Path results = scratch.folder().resolve("results");
            double writing = fits.median(() -> ResultFolder.write(whole.fit(), sam.catalogue(), results));
            int gradients = whole.fit().effort().gradients();
            ProcessRun process = launcher.fit(model);

            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put("gradients", (double) gradients);
            figures.put("each gradient (ms)", 1e3 * (whole.seconds() - building) / gradients);
            figures.put("building the model (ms)", 1e3 * building);
            figures.put("writing the results (ms)", 1e3 * writing);
            addMemory(assessment, figures);
            figures.put("sam fit (s)", process.seconds());
            figures.put("sam fit, peak (MB)", process.megabytes());
            return figures;
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }

    /** Writes a simulated stock and its model, and returns the model's file. */
    static Path write(Path folder, int years, String smoother) throws IOException {
        ExampleFiles.write(folder, ExampleStock.stationary(years));
        return Files.writeString(
                folder.resolve("model.yaml"),
                "data: data\nfbar: 3-6\ncatchability: " + smoother + "\nobservationVariance: {sd: " + smoother + "}\n");
    }

    private void addMemory(Assessment assessment, Map<String, Double> figures) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long heap = liveHeap();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        Fit fit = sam.fit(assessment);
        figures.put("allocated (MB)", (threads.getCurrentThreadAllocatedBytes() - allocated) / MEGABYTE);
        try {
            figures.put("held by the fit (MB)", (liveHeap() - heap) / MEGABYTE);
        } finally {
            Reference.reachabilityFence(fit);
        }
    }

    /** The serial collector leaves some dead objects in place, except in every fourth full collection. */
    private static long liveHeap() {
        long least = Long.MAX_VALUE;
        for (int collection = 0; collection < 4; collection++) {
            ManagementFactory.getMemoryMXBean().gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
