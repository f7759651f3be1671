package sam.cli;

import java.util.ArrayList;
import java.util.List;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.mse.Mse;
import sam.mse.Performance;
import sam.mse.Spread;

/** What {@code sam mse} prints, and its tables. */
final class MseOutput {
    private static final List<String> COUNTS = List.of("assessments", "failed_assessments", "capped");

    private MseOutput() {}

    /** The first period of each rule, and its risk in every period. */
    static List<String> lines(Mse mse) {
        Performance.Period shown = mse.rules().get(0).periods().get(0);
        List<String> header = new ArrayList<>(List.of("Rule", "Catch", "Change", "SSB", "Fbar", "Failed", "Capped"));
        mse.rules().get(0).periods().forEach(period -> header.add("Risk " + period.years()));
        TextTable table = new TextTable("l" + "r".repeat(header.size() - 1), header.toArray(String[]::new));
        for (Performance rule : mse.rules()) {
            Performance.Period period = rule.periods().get(0);
            List<String> cells = new ArrayList<>(List.of(
                    rule.rule(),
                    Numbers.brief(period.totalCatch().median()),
                    percent(period.catchVariability().median()),
                    Numbers.brief(period.ssb().median()),
                    Numbers.brief(period.fbar().median()),
                    period.counts().failed() + " of " + period.counts().assessments(),
                    Integer.toString(period.counts().capped())));
            rule.periods().forEach(each -> cells.add(percent(each.maxRisk().value())));
            table.add(cells.toArray(String[]::new));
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

    static void add(Mse mse, ResultFiles files) {
        files.table("mse.csv", periods(mse))
                .table("mse-years.csv", years(mse))
                .table("mse-replicates.csv", replicates(mse));
    }

    private static CsvTable periods(Mse mse) {
        CsvTable table = table(
                List.of("rule", "period", "first_year", "last_year", "replicates", "lost_replicates"),
                List.of("catch", "catch_variability", "ssb", "fbar"),
                List.of("blim", "risk", "risk_low", "risk_high", "risk_mean", "risk_any"));
        for (Performance rule : mse.rules()) {
            for (Performance.Period period : rule.periods()) {
                table.row()
                        .text(rule.rule())
                        .text(period.name())
                        .whole(period.years().first())
                        .whole(period.years().last())
                        .whole(rule.replicates())
                        .whole(rule.lost());
                spreads(table, period.totalCatch(), period.catchVariability(), period.ssb(), period.fbar());
                counts(
                        table.number(mse.blim())
                                .estimate(period.maxRisk())
                                .number(period.meanRisk())
                                .number(period.anyRisk()),
                        period.counts());
            }
        }
        return table;
    }

    private static CsvTable years(Mse mse) {
        CsvTable table = table(
                List.of("rule", "year"),
                List.of("catch", "ssb", "fbar", "recruitment", "ssb_ratio"),
                List.of("risk", "risk_low", "risk_high"));
        for (Performance rule : mse.rules()) {
            for (Performance.Year year : rule.years()) {
                spreads(
                        table.row().text(rule.rule()).whole(year.year()),
                        year.totalCatch(),
                        year.ssb(),
                        year.fbar(),
                        year.recruitment(),
                        year.ssbRatio());
                counts(table.estimate(year.risk()), year.counts());
            }
        }
        return table;
    }

    private static CsvTable replicates(Mse mse) {
        CsvTable table = new CsvTable(
                "rule",
                "replicate",
                "year",
                "quota",
                "catch",
                "ssb",
                "fbar",
                "recruitment",
                "expected_ssb",
                "assessment_failed",
                "capped");
        for (Performance rule : mse.rules()) {
            rule.trajectories()
                    .forEach((number, run) -> run.forEach(year -> table.row()
                            .text(rule.rule())
                            .whole(number)
                            .whole(year.year())
                            .number(year.quota())
                            .number(year.totalCatch())
                            .number(year.ssb())
                            .number(year.fbar())
                            .number(year.recruitment())
                            .number(year.expectedSsb())
                            .truth(year.assessmentFailed())
                            .truth(year.capped())));
        }
        return table;
    }

    private static CsvTable table(List<String> before, List<String> spreads, List<String> after) {
        List<String> header = new ArrayList<>(before);
        spreads.forEach(name -> header.addAll(List.of(name, name + "_p5", name + "_p95", name + "_mean")));
        header.addAll(after);
        header.addAll(COUNTS);
        return new CsvTable(header.toArray(String[]::new));
    }

    private static void spreads(CsvTable table, Spread... spreads) {
        for (Spread spread : spreads) {
            table.number(spread.median())
                    .number(spread.low())
                    .number(spread.high())
                    .number(spread.mean());
        }
    }

    private static void counts(CsvTable table, Performance.Counts counts) {
        table.whole(counts.assessments()).whole(counts.failed()).whole(counts.capped());
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + (Double.isNaN(share) ? "" : "%");
    }
}
