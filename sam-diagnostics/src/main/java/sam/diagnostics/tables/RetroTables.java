package sam.diagnostics.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.RetroBootstrap;
import sam.diagnostics.RhoSlope;

/** The tables of a retrospective analysis. */
public final class RetroTables {
    private RetroTables() {}

    /** The peels by year, their verdicts, Mohn's rho by each convention, and the runs of any bootstrap. */
    public static List<ResultTable> of(Retro retro, Optional<RetroBootstrap> bootstrap) {
        List<Runs.Numbered<Refit>> peels = Runs.numbered(retro.peels());
        ResultTable.Builder<Runs.Numbered<Refit>> verdicts =
                ResultTable.of("retro-peels.csv", "The peels", peels).whole("peel", Runs.Numbered::number);
        Runs.verdict(verdicts, Runs.Numbered::run);
        List<ResultTable> tables = new ArrayList<>(List.of(
                Runs.series("retro.csv", "The peels by year", "peel", peels),
                Runs.troubles(verdicts, Runs.Numbered::run).build()));
        for (Retro.Convention convention : Retro.Convention.values()) {
            tables.add(rhos(convention, quantity -> retro.rho(quantity, convention), bootstrap));
        }
        bootstrap.ifPresent(runs -> tables.add(runs(runs)));
        return List.copyOf(tables);
    }

    /** How rho changes with each input. */
    public static ResultTable slopes(List<RhoSlope> slopes, AssessmentModel model) {
        ResultTable.Builder<RhoSlope> table = ResultTable.of("rho-slopes.csv", "The slopes of Mohn's rho", slopes);
        if (model.isJoint()) {
            table.text("stock", RhoSlope::stock).text("fleet_name", each -> {
                Stock stock =
                        Objects.requireNonNull(model.stocks().get(each.stock())).stock();
                return stock.fleets().stream()
                        .filter(fleet -> stock.number(fleet) == each.fleet())
                        .map(Fleet::name)
                        .findFirst()
                        .orElse("");
            });
        }
        table.text("input", RhoSlope::input)
                .whole("fleet", RhoSlope::fleet, AgeParameter.NO_FLEET)
                .whole("year", RhoSlope::year)
                .whole("age", RhoSlope::age, Fleet.NO_AGE);
        for (Quantity quantity : Quantity.values()) {
            table.number(quantity.toString(), each -> each.slopes().getOrDefault(quantity, Double.NaN));
        }
        return table.build();
    }

    private static ResultTable rhos(
            Retro.Convention convention, Function<Quantity, Retro.Rho> rho, Optional<RetroBootstrap> bootstrap) {
        boolean lastYear = convention == Retro.Convention.LAST_YEAR;
        return ResultTable.of(
                        lastYear ? "mohn.csv" : "mohn-catch-year.csv",
                        "Mohn's rho in each peel's last " + (lastYear ? "year" : "catch year"),
                        List.of(Quantity.values()))
                .text("quantity", Quantity::toString)
                .estimate("rho", "low", "high", quantity -> rho.apply(quantity).rho())
                .text("peels", quantity -> spaced(rho.apply(quantity).peels()))
                .text("years", quantity -> spaced(rho.apply(quantity).years()))
                .estimate(
                        "bootstrap_median",
                        "bootstrap_low",
                        "bootstrap_high",
                        quantity -> bootstrap
                                .map(runs -> runs.expected(quantity, convention))
                                .orElse(Estimate.NONE))
                .number(
                        "bootstrap_p",
                        quantity -> bootstrap
                                .map(runs -> runs.pValue(quantity, convention))
                                .orElse(Double.NaN))
                .build();
    }

    private static ResultTable runs(RetroBootstrap runs) {
        List<Optional<String>> failures = runs.failures();
        List<Integer> indices = IntStream.range(0, failures.size()).boxed().toList();
        ResultTable.Builder<Integer> table = ResultTable.of(
                        "retro-bootstrap.csv", "Mohn's rho in simulated data", indices)
                .whole("run", run -> run + 1)
                .truth("converged", run -> failures.get(run).isEmpty());
        for (Retro.Convention convention : Retro.Convention.values()) {
            for (Quantity quantity : Quantity.values()) {
                table.number(
                        quantity + (convention == Retro.Convention.LAST_YEAR ? "" : "_catch_year"),
                        run -> runs.rho(run, quantity, convention));
            }
        }
        return Runs.troubles(table, failures::get, runs.warnings()::get).build();
    }

    private static String spaced(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
