package sam.mse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sam.api.result.ResultTable;

/** The tables of an evaluation: by period, by year, and every year of every replicate. */
final class MseTables {
    private record OfRule<T>(Performance rule, T value) {}

    private record Run(String rule, int replicate, SimulatedYear year) {}

    private MseTables() {}

    static List<ResultTable> of(Mse mse) {
        return List.of(periods(mse), years(mse), replicates(mse));
    }

    private static ResultTable periods(Mse mse) {
        ResultTable.Builder<OfRule<Performance.Period>> table = byRule(
                        "mse.csv", "Harvest rules by period", mse, Performance::periods)
                .text("period", row -> row.value().name())
                .whole("first_year", row -> row.value().years().first())
                .whole("last_year", row -> row.value().years().last())
                .whole("replicates", row -> row.rule().replicates())
                .whole("lost_replicates", row -> row.rule().lost());
        spread(table, "catch", Performance.Period::totalCatch);
        spread(table, "catch_variability", Performance.Period::catchVariability);
        spread(table, "ssb", Performance.Period::ssb);
        spread(table, "fbar", Performance.Period::fbar);
        table.number("blim", row -> mse.blim())
                .estimate("risk", row -> row.value().maxRisk())
                .number("risk_mean", row -> row.value().meanRisk())
                .number("risk_any", row -> row.value().anyRisk());
        return withCounts(table, Performance.Period::counts);
    }

    private static ResultTable years(Mse mse) {
        ResultTable.Builder<OfRule<Performance.Year>> table = byRule(
                        "mse-years.csv", "Harvest rules by year", mse, Performance::years)
                .whole("year", row -> row.value().year());
        spread(table, "catch", Performance.Year::totalCatch);
        spread(table, "ssb", Performance.Year::ssb);
        spread(table, "fbar", Performance.Year::fbar);
        spread(table, "recruitment", Performance.Year::recruitment);
        spread(table, "ssb_ratio", Performance.Year::ssbRatio);
        return withCounts(table.estimate("risk", row -> row.value().risk()), Performance.Year::counts);
    }

    private static ResultTable replicates(Mse mse) {
        List<Run> runs = new ArrayList<>();
        for (Performance rule : mse.rules()) {
            rule.trajectories()
                    .forEach((number, years) -> years.forEach(year -> runs.add(new Run(rule.rule(), number, year))));
        }
        return ResultTable.of("mse-replicates.csv", "The replicates by year", runs)
                .text("rule", Run::rule)
                .whole("replicate", Run::replicate)
                .whole("year", run -> run.year().year())
                .number("quota", run -> run.year().quota())
                .number("catch", run -> run.year().totalCatch())
                .number("ssb", run -> run.year().ssb())
                .number("fbar", run -> run.year().fbar())
                .number("recruitment", run -> run.year().recruitment())
                .number("expected_ssb", run -> run.year().expectedSsb())
                .truth("assessment_failed", run -> run.year().assessmentFailed())
                .truth("capped", run -> run.year().capped())
                .build();
    }

    private static <T> ResultTable.Builder<OfRule<T>> byRule(
            String fileName, String title, Mse mse, Function<Performance, List<T>> values) {
        List<OfRule<T>> rows = mse.rules().stream()
                .flatMap(rule -> values.apply(rule).stream().map(value -> new OfRule<>(rule, value)))
                .toList();
        return ResultTable.of(fileName, title, rows)
                .text("rule", row -> row.rule().rule());
    }

    private static <T> void spread(ResultTable.Builder<OfRule<T>> table, String name, Function<T, Spread> spread) {
        table.number(name, row -> spread.apply(row.value()).median())
                .number(name + "_p5", row -> spread.apply(row.value()).low())
                .number(name + "_p95", row -> spread.apply(row.value()).high())
                .number(name + "_mean", row -> spread.apply(row.value()).mean());
    }

    private static <T> ResultTable withCounts(
            ResultTable.Builder<OfRule<T>> table, Function<T, Performance.Counts> counts) {
        return table.whole("assessments", row -> counts.apply(row.value()).assessments())
                .whole("failed_assessments", row -> counts.apply(row.value()).failed())
                .whole("capped", row -> counts.apply(row.value()).capped())
                .build();
    }
}
