package sam.io.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.numeric.Quantiles;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;

/** Gathers the recruitment, SSB and Fbar of simulations, to set their spread beside the fit. */
final class SimulatedSeries {
    static final String FILE_NAME = "simulated.csv";

    private record Year(String stock, YearSummary fitted, List<Draw> runs) {}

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
    ResultTable table() {
        List<Year> years = new ArrayList<>();
        runs.forEach((stock, own) -> fit.stock(stock).summary().forEach(year -> years.add(new Year(stock, year, own))));
        ResultTable.Builder<Year> table = ResultTable.of(FILE_NAME, "The simulations by year", years);
        if (fit.model().isJoint()) {
            table.text("stock", Year::stock);
        }
        table.whole("year", row -> row.fitted().year());
        spread(
                table,
                "recruitment",
                YearSummary::recruitment,
                (row, run) -> run.numbers()
                        .get(row.fitted().year(), run.numbers().ages().first()));
        spread(
                table,
                "ssb",
                YearSummary::ssb,
                (row, run) -> run.ssb()
                        .get(row.fitted().year() - run.numbers().years().first()));
        spread(
                table,
                "fbar",
                YearSummary::fbar,
                (row, run) -> fbar(
                        run, fit.stock(row.stock()).fbarAges(), row.fitted().year()));
        return table.build();
    }

    static double fbar(Draw truth, Range ages, int year) {
        return IntStream.rangeClosed(ages.first(), ages.last())
                        .mapToDouble(age -> truth.fishingMortality().get(year, age))
                        .sum()
                / ages.size();
    }

    private static void spread(
            ResultTable.Builder<Year> table,
            String name,
            Function<YearSummary, Estimate> fitted,
            ToDoubleBiFunction<Year, Draw> quantity) {
        table.estimate(name, row -> {
                    double[] values = row.runs().stream()
                            .mapToDouble(run -> quantity.applyAsDouble(row, run))
                            .toArray();
                    return new Estimate(
                            Quantiles.median(values), Quantiles.of(values, 0.025), Quantiles.of(values, 0.975));
                })
                .number(name + "_fit", row -> fitted.apply(row.fitted()).value());
    }
}
