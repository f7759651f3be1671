package sam.cli;

import java.util.ArrayList;
import java.util.List;
import sam.api.result.ResultTable;
import sam.mse.Mse;
import sam.mse.Performance;

/** What {@code sam mse} prints. */
final class MseOutput {
    private MseOutput() {}

    /** The first period of each rule, and its risk in every period. */
    static List<String> lines(Mse mse, ResultTable periods) {
        Performance.Period shown = mse.rules().get(0).periods().get(0);
        List<ResultTable.Row> rows = periods.rows();
        TableView table = new TableView(periods, row -> row.text("period").equals(shown.name()))
                .text("Rule", "rule")
                .brief("Catch", "catch")
                .right("Change", row -> Numbers.percent(row.number("catch_variability")))
                .brief("SSB", "ssb")
                .brief("Fbar", "fbar")
                .right("Failed", row -> row.text("failed_assessments") + " of " + row.text("assessments"))
                .exact("Capped", "capped");
        for (Performance.Period period : mse.rules().get(0).periods()) {
            table.right(
                    "Risk " + period.years(),
                    rule -> rows.stream()
                            .filter(row -> row.text("rule").equals(rule.text("rule"))
                                    && row.text("period").equals(period.name()))
                            .map(row -> Numbers.percent(row.number("risk")))
                            .findFirst()
                            .orElseThrow());
        }
        int replicates = mse.rules().get(0).replicates() + mse.rules().get(0).lost();
        List<String> lines = new ArrayList<>(
                List.of("Harvest rules in " + shown.years() + ", as medians over " + replicates + " replicates:"));
        lines.addAll(table.lines());
        lines.add("Change is that of the catch from year to year. Risk is the greatest yearly chance of SSB below "
                + Numbers.brief(mse.blim()) + ".");
        lines.add("With this many replicates, a risk of 5% has a standard error of "
                + Numbers.fixed(100 * Math.sqrt(0.05 * 0.95 / replicates), 1) + " points.");
        lines.add(
                "After a failed assessment the quota stays as it was. Capped counts the years in which F reached its limit.");
        return lines;
    }

    static List<String> search(ResultTable trials) {
        List<String> lines = new ArrayList<>(
                List.of("", trials.title() + " under " + trials.rows().get(0).text("rule") + ":"));
        lines.addAll(new TableView(trials.rows())
                .exact("F", "f")
                .right("Risk", row -> Numbers.percent(row.number("risk")))
                .left(
                        "",
                        row -> row.text("highest").equals("true")
                                ? "the highest that was found precautionary"
                                : row.text("precautionary").equals("true") ? "" : "not precautionary")
                .lines());
        return lines;
    }
}
