package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.YearSummary;
import sam.io.internal.text.CsvTable;

/** Gathers the recruitment, SSB and Fbar of simulations, to set their spread beside the fit. */
public final class SimulatedSeries {
    public static final String FILE_NAME = "simulated.csv";

    private static final List<String> QUANTITIES = List.of("recruitment", "ssb", "fbar");
    private static final double[] LEVELS = {0.5, 0.025, 0.975};

    private final Fit fit;
    private final List<Draw> runs = new ArrayList<>();

    public SimulatedSeries(Fit fit) {
        this.fit = fit;
    }

    public void add(Draw truth) {
        runs.add(new Draw(Map.of(), truth.numbers(), truth.fishingMortality(), truth.ssb()));
    }

    public void write(Path folder) throws IOException {
        CsvTable table = table("year");
        addRows(table::row);
        table.write(folder.resolve(FILE_NAME));
    }

    /** Writes several stocks' series as one table, with a column for the stock's name. */
    public static void write(Map<String, SimulatedSeries> stocks, Path folder) throws IOException {
        CsvTable table = table("stock", "year");
        stocks.forEach((name, series) -> series.addRows(() -> table.row().text(name)));
        table.write(folder.resolve(FILE_NAME));
    }

    private static CsvTable table(String... first) {
        List<String> header = new ArrayList<>(List.of(first));
        QUANTITIES.forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high", name + "_fit")));
        return new CsvTable(header.toArray(String[]::new));
    }

    private void addRows(Supplier<CsvTable> start) {
        for (YearSummary row : fit.summary()) {
            int year = row.year();
            CsvTable table = start.get().whole(year);
            spread(table, run -> run.numbers().get(year, run.numbers().ages().first()), row.recruitment());
            spread(table, run -> run.ssb().get(year - run.numbers().years().first()), row.ssb());
            spread(table, run -> SimulationFiles.fbar(run, fit.fbarAges(), year), row.fbar());
        }
    }

    private void spread(CsvTable table, ToDoubleFunction<Draw> quantity, Estimate fitted) {
        double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
        for (double level : LEVELS) {
            double at = level * (sorted.length - 1);
            double below = sorted[(int) at];
            table.number(below + (at - (int) at) * (sorted[(int) Math.ceil(at)] - below));
        }
        table.number(fitted.value());
    }
}
