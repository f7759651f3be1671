package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import sam.api.Range;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.ModelResults;
import sam.api.result.YearSummary;
import sam.io.internal.text.CsvTable;

/** Gathers the recruitment, SSB and Fbar of simulations, to set their spread beside the fit. */
final class SimulatedSeries {
    static final String FILE_NAME = "simulated.csv";

    private static final List<String> QUANTITIES = List.of("recruitment", "ssb", "fbar");
    private static final double[] LEVELS = {0.5, 0.025, 0.975};

    private final ModelResults fit;
    private final Map<String, List<Draw>> runs = new LinkedHashMap<>();

    SimulatedSeries(ModelResults fit) {
        this.fit = fit;
    }

    void add(String stock, Draw truth) {
        runs.computeIfAbsent(stock, name -> new ArrayList<>())
                .add(new Draw(Map.of(), truth.numbers(), truth.fishingMortality(), truth.ssb()));
    }

    /** With a column for the stock's name, if there are several. */
    void write(Path folder) throws IOException {
        boolean joint = fit.model().isJoint();
        List<String> header = new ArrayList<>(joint ? List.of("stock", "year") : List.of("year"));
        QUANTITIES.forEach(name -> header.addAll(List.of(name, name + "_low", name + "_high", name + "_fit")));
        CsvTable table = new CsvTable(header.toArray(String[]::new));
        runs.forEach((stock, own) -> {
            Range fbarAges = fit.stock(stock).fbarAges();
            for (YearSummary row : fit.stock(stock).summary()) {
                int year = row.year();
                (joint ? table.row().text(stock) : table.row()).whole(year);
                spread(
                        table,
                        own,
                        run -> run.numbers().get(year, run.numbers().ages().first()),
                        row.recruitment());
                spread(
                        table,
                        own,
                        run -> run.ssb().get(year - run.numbers().years().first()),
                        row.ssb());
                spread(table, own, run -> SimulationFiles.fbar(run, fbarAges, year), row.fbar());
            }
        });
        table.write(folder.resolve(FILE_NAME));
    }

    private static void spread(CsvTable table, List<Draw> runs, ToDoubleFunction<Draw> quantity, Estimate fitted) {
        double[] sorted = runs.stream().mapToDouble(quantity).sorted().toArray();
        for (double level : LEVELS) {
            double at = level * (sorted.length - 1);
            double below = sorted[(int) at];
            table.number(below + (at - (int) at) * (sorted[(int) Math.ceil(at)] - below));
        }
        table.number(fitted.value());
    }
}
