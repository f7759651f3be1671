package sam.diagnostics.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import sam.api.data.Fleet;
import sam.api.result.ResultTable;
import sam.diagnostics.residuals.ProcessResidual;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.ResidualTest;
import sam.diagnostics.residuals.Residuals;

/** The tables of the residuals. */
public final class ResidualTables {
    private ResidualTables() {}

    /** The observations' residuals, the processes', and their tests, with the fleets' names from such as {@code Stock::fleetName}. */
    public static List<ResultTable> of(Residuals residuals, IntFunction<String> fleetName) {
        return List.of(
                ResultTable.of("residuals.csv", "One-step-ahead residuals", residuals.observations())
                        .whole("year", Residual::year)
                        .whole("fleet", Residual::fleet)
                        .whole("age", Residual::age, Fleet.NO_AGE)
                        .number("residual", Residual::value)
                        .build(),
                ResultTable.of("process-residuals.csv", "Process residuals", residuals.process())
                        .whole("year", ProcessResidual::year)
                        .text("state", ProcessResidual::state)
                        .number("residual", ProcessResidual::value)
                        .build(),
                ResultTable.of("residual-tests.csv", "Tests of the residuals", residuals.tests())
                        .whole("fleet", ResidualTest::fleet)
                        .text("fleet_name", test -> fleetName.apply(test.fleet()))
                        .text(
                                "test",
                                test -> test.kind()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', '-'))
                        .whole("count", ResidualTest::count)
                        .number("statistic", ResidualTest::statistic)
                        .number("p", ResidualTest::probability)
                        .build());
    }
}
