package sam.diagnostics.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import sam.api.data.Fleet;
import sam.api.result.ResultTable;
import sam.diagnostics.residuals.ProcessResidual;
import sam.diagnostics.residuals.Residual;
import sam.diagnostics.residuals.ResidualTest;
import sam.diagnostics.residuals.Residuals;

/** The tables of the residuals. */
public final class ResidualTables {
    private static final int MOST_CLASSES = 5;
    private static final int LEAST_IN_CLASS = 10;

    private ResidualTables() {}

    /** The observations' residuals, the processes', and their tests, with the fleets' names from such as {@code Stock::fleetName}. */
    public static List<ResultTable> of(Residuals residuals, IntFunction<String> fleetName) {
        return List.of(
                ResultTable.of("residuals.csv", "One-step-ahead residuals", residuals.observations())
                        .whole("year", Residual::year)
                        .whole("fleet", Residual::fleet)
                        .whole("age", Residual::age, Fleet.NO_AGE)
                        .number("residual", Residual::value)
                        .number("predicted", Residual::predicted)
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
                        .build(),
                spread(residuals, fleetName));
    }

    /** Cuts each fleet's residuals into equal classes by their predictions. The first two years mostly reflect priors. */
    private static ResultTable spread(Residuals residuals, IntFunction<String> fleetName) {
        int first =
                residuals.observations().stream().mapToInt(Residual::year).min().orElse(0);
        List<List<Residual>> classes = new ArrayList<>();
        residuals.observations().stream()
                .filter(each -> each.year() >= first + 2 && Double.isFinite(each.value()) && each.predicted() > 0)
                .sorted(Comparator.comparingDouble(Residual::predicted))
                .collect(Collectors.groupingBy(Residual::fleet, TreeMap::new, Collectors.toList()))
                .forEach((fleet, own) -> {
                    int count = Math.min(MOST_CLASSES, own.size() / LEAST_IN_CLASS);
                    for (int k = 0; k < count; k++) {
                        classes.add(own.subList(k * own.size() / count, (k + 1) * own.size() / count));
                    }
                });
        return ResultTable.of("residual-spread.csv", "The residuals' spread by the size of the prediction", classes)
                .whole("fleet", own -> own.get(0).fleet())
                .text("fleet_name", own -> fleetName.apply(own.get(0).fleet()))
                .number("predicted_from", own -> own.get(0).predicted())
                .number("predicted_to", own -> own.get(own.size() - 1).predicted())
                .whole("count", List::size)
                .number(
                        "rms",
                        own -> Math.sqrt(own.stream()
                                        .mapToDouble(each -> each.value() * each.value())
                                        .sum()
                                / own.size()))
                .build();
    }
}
