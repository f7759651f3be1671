package sam.diagnostics.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sam.api.result.ResultTable;
import sam.diagnostics.CrossTest;
import sam.diagnostics.Quantity;
import sam.diagnostics.SelfTest;

/** The tables of the fits to simulated data. */
public final class SelfTestTables {
    private record Cell(Quantity quantity, int year) {}

    private record Of<T>(String model, SelfTest test, T part) {}

    private SelfTestTables() {}

    /** The recovery of these quantities by year and of the parameters, and the runs' verdicts. */
    public static List<ResultTable> of(SelfTest test, List<Quantity> quantities) {
        ResultTable.Builder<Cell> stock = ResultTable.of(
                        "selftest.csv", "Bias and coverage by year", cells(test, quantities))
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

    /** Each model's accuracy over all years, its recovery by year, and its runs' verdicts. */
    public static List<ResultTable> of(CrossTest cross, List<Quantity> quantities) {
        Function<Of<Quantity>, CrossTest.Accuracy> accuracy = row -> cross.accuracy(row.model(), row.part());
        ResultTable.Builder<Of<Cell>> years = table(
                        cross,
                        "crosstest-years.csv",
                        "Bias and coverage by model and year",
                        test -> cells(test, quantities))
                .text("quantity", row -> row.part().quantity().toString())
                .whole("year", row -> row.part().year());
        ResultTable.Builder<Of<Runs.Numbered<SelfTest.Run>>> runs = table(
                        cross,
                        "crosstest-runs.csv",
                        "The models' fits to simulated data",
                        test -> Runs.numbered(test.runs()))
                .whole("run", row -> row.part().number())
                .truth("converged", row -> row.part().run().failure().isEmpty())
                .truth("stock_limits", row -> row.part().run().stockLimits());
        return List.of(
                table(cross, "crosstest.csv", "Accuracy by model", test -> quantities)
                        .text("quantity", row -> row.part().toString())
                        .whole("compared", row -> accuracy.apply(row).runs())
                        .number("bias", row -> accuracy.apply(row).bias())
                        .number("bias_se", row -> accuracy.apply(row).biasSe())
                        .number("absolute_error", row -> accuracy.apply(row).absoluteError())
                        .number("sd", row -> accuracy.apply(row).sd())
                        .number("coverage", row -> accuracy.apply(row).coverage())
                        .build(),
                recovery(
                        years,
                        row -> row.test()
                                .recovery(row.part().quantity(), row.part().year())),
                Runs.troubles(
                                runs,
                                row -> row.part().run().failure(),
                                row -> row.part().run().warnings())
                        .build());
    }

    /** Starts a table with some rows for each model. */
    private static <T> ResultTable.Builder<Of<T>> table(
            CrossTest cross, String file, String title, Function<SelfTest, List<T>> parts) {
        List<Of<T>> rows = new ArrayList<>();
        cross.tests()
                .forEach((model, test) -> parts.apply(test).forEach(part -> rows.add(new Of<>(model, test, part))));
        return ResultTable.of(file, title, rows).text("model", Of::model);
    }

    private static List<Cell> cells(SelfTest test, List<Quantity> quantities) {
        return quantities.stream()
                .flatMap(quantity -> test.years().toList().stream().map(year -> new Cell(quantity, year)))
                .toList();
    }

    private static <T> ResultTable recovery(ResultTable.Builder<T> table, Function<T, SelfTest.Recovery> recovery) {
        return table.number("bias", row -> recovery.apply(row).bias())
                .number("bias_se", row -> recovery.apply(row).biasSe())
                .number("coverage", row -> recovery.apply(row).coverage())
                .whole("runs_with_limits", row -> recovery.apply(row).withLimits())
                .build();
    }
}
