package sam.diagnostics.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sam.api.result.ResultTable;
import sam.core.Rival;
import sam.diagnostics.Jitter;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;

/** The tables of the fits from perturbed starts. */
public final class JitterTables {
    private static final int NO_OPTIMUM = 0;

    private JitterTables() {}

    /** The fit's rivals, by the numbers of their optima. */
    public static ResultTable rivals(Map<Integer, Rival> rivals) {
        return ResultTable.of("jitter-rivals.csv", "The rival optima", List.copyOf(rivals.entrySet()))
                .whole("optimum", Map.Entry::getKey)
                .number("objective", each -> each.getValue().objective())
                .number("rise", each -> each.getValue().rise())
                .text("stock", each -> each.getValue().stock())
                .whole("year", each -> each.getValue().year())
                .number("ssb_ratio", each -> each.getValue().ratio())
                .number("last_ssb_ratio", each -> each.getValue().lastRatio())
                .build();
    }

    /** The runs, and each distinct optimum by year. */
    public static List<ResultTable> of(Jitter jitter) {
        Map<Integer, Integer> reached = new HashMap<>();
        Runs.numbered(jitter.optima())
                .forEach(optimum -> optimum.run().runs().forEach(index -> reached.put(index + 1, optimum.number())));
        ResultTable.Builder<Runs.Numbered<Refit>> runs = ResultTable.of(
                        "jitter.csv", "The jittered fits", Runs.numbered(jitter.runs()))
                .whole("run", Runs.Numbered::number);
        Runs.verdict(runs, Runs.Numbered::run)
                .whole("optimum", each -> reached.getOrDefault(each.number(), NO_OPTIMUM), NO_OPTIMUM)
                .number("ssb", each -> Runs.last(each.run(), Quantity.SSB));
        List<Refit> optima = jitter.optima().stream().map(Jitter.Optimum::first).toList();
        return List.of(
                Runs.troubles(runs, Runs.Numbered::run).build(),
                Runs.series("jitter-optima.csv", "The distinct optima by year", "optimum", Runs.numbered(optima)));
    }
}
