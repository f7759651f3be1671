package sam.diagnostics.tables;

import java.util.List;
import java.util.function.Function;
import sam.api.result.ResultTable;
import sam.diagnostics.Quantity;
import sam.diagnostics.SelfTest;

/** The tables of the fits to simulated data. */
public final class SelfTestTables {
    private record Cell(Quantity quantity, int year) {}

    private SelfTestTables() {}

    /** The recovery of these quantities by year and of the parameters, and the runs' verdicts. */
    public static List<ResultTable> of(SelfTest test, List<Quantity> quantities) {
        List<Cell> cells = quantities.stream()
                .flatMap(quantity -> test.years().toList().stream().map(year -> new Cell(quantity, year)))
                .toList();
        ResultTable.Builder<Cell> stock = ResultTable.of("selftest.csv", "Bias and coverage by year", cells)
                .text("quantity", cell -> cell.quantity().toString())
                .whole("year", Cell::year);
        ResultTable.Builder<String> parameters = ResultTable.of(
                        "selftest-parameters.csv", "Bias and coverage of the parameters", test.parameters())
                .text("parameter", name -> name);
        ResultTable.Builder<Runs.Numbered<SelfTest.Run>> runs = ResultTable.of(
                        "selftest-runs.csv", "The fits to simulated data", Runs.numbered(test.runs()))
                .whole("run", Runs.Numbered::number)
                .truth("converged", each -> each.run().failure().isEmpty())
                .truth("stock_limits", each -> each.run().stockLimits())
                .truth("all_limits", each -> each.run().allLimits());
        return List.of(
                recovery(stock, cell -> test.recovery(cell.quantity(), cell.year())),
                recovery(parameters, test::recovery),
                Runs.troubles(
                                runs,
                                each -> each.run().failure(),
                                each -> each.run().warnings())
                        .build());
    }

    private static <T> ResultTable recovery(ResultTable.Builder<T> table, Function<T, SelfTest.Recovery> recovery) {
        return table.number("bias", row -> recovery.apply(row).bias())
                .number("bias_se", row -> recovery.apply(row).biasSe())
                .number("coverage", row -> recovery.apply(row).coverage())
                .whole("runs_with_limits", row -> recovery.apply(row).withLimits())
                .build();
    }
}
