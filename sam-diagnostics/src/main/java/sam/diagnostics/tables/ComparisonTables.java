package sam.diagnostics.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.Quantity;

/** The tables of a comparison of models. */
public final class ComparisonTables {
    private record Model(String name, Fit fit, Comparison.Rank rank) {}

    private record Year(String model, YearSummary summary) {}

    /** Fleets are matched by name, since their numbers may differ between the models. */
    private record Cell(String quantity, String fleet, int age) {}

    private ComparisonTables() {}

    /** The models' ranks, their estimates by year and their parameters by age. The three lists are in one order. */
    public static List<ResultTable> of(List<String> names, List<Fit> fits, List<Comparison.Rank> ranks) {
        List<Model> models = IntStream.range(0, fits.size())
                .mapToObj(k -> new Model(names.get(k), fits.get(k), ranks.get(k)))
                .toList();
        return List.of(ranks(models), series(models), ages(fits));
    }

    /** The models' average by year. */
    public static ResultTable average(List<ModelAverage> average) {
        return ResultTable.of("compare-average.csv", "The average of the models", average)
                .whole("year", ModelAverage::year)
                .estimate("recruitment", ModelAverage::recruitment)
                .estimate("ssb", ModelAverage::ssb)
                .estimate("fbar", ModelAverage::fbar)
                .build();
    }

    private static ResultTable ranks(List<Model> models) {
        return ResultTable.of("compare.csv", "The models by AIC", models)
                .text("model", Model::name)
                .truth("converged", model -> model.fit().converged())
                .number("objective", model -> model.fit().objective())
                .whole("parameters", model -> model.fit().parameterCount())
                .number("aic", model -> model.rank().aic())
                .number("delta_aic", model -> model.rank().difference())
                .number("weight", model -> model.rank().weight())
                .text(
                        "note",
                        model -> model.rank().exclusion().orElse("")
                                + model.fit().failure().map(why -> ": " + why).orElse(""))
                .text("fbar_ages", model -> model.fit().fbarAges().toString())
                .whole("recruitment_age", model -> model.fit().stock().ages().first())
                .build();
    }

    private static ResultTable series(List<Model> models) {
        List<Year> years = models.stream()
                .filter(model -> model.fit().converged())
                .flatMap(model -> model.fit().summary().stream().map(year -> new Year(model.name(), year)))
                .toList();
        ResultTable.Builder<Year> table = ResultTable.of("compare-summary.csv", "The models by year", years)
                .text("model", Year::model)
                .whole("year", year -> year.summary().year());
        for (Quantity quantity : Quantity.values()) {
            table.estimate(quantity.toString(), year -> quantity.of(year.summary()));
        }
        return table.build();
    }

    private static ResultTable ages(List<Fit> fits) {
        Map<Cell, Map<Integer, Estimate>> cells = new TreeMap<>(
                Comparator.comparing(Cell::quantity).thenComparing(Cell::fleet).thenComparingInt(Cell::age));
        for (Runs.Numbered<Fit> model : Runs.numbered(fits)) {
            Fit fit = model.run();
            List<Fleet> fleets = fit.assessment().stock().fleets();
            for (AgeParameter each : fit.converged() ? fit.ageParameters() : List.<AgeParameter>of()) {
                String fleet = each.fleet() == AgeParameter.NO_FLEET
                        ? ""
                        : fleets.get(each.fleet() - 1).name();
                cells.computeIfAbsent(new Cell(each.quantity(), fleet, each.age()), cell -> new HashMap<>())
                        .put(model.number(), each.estimate());
            }
        }
        ResultTable.Builder<Cell> table = ResultTable.of(
                        "compare-ages.csv", "The models' parameters by age", List.copyOf(cells.keySet()))
                .text("quantity", Cell::quantity)
                .text("fleet_name", Cell::fleet)
                .whole("age", Cell::age, Fleet.NO_AGE);
        for (int model : new Range(1, fits.size())) {
            table.estimate(
                    "model" + model,
                    cell -> Objects.requireNonNull(cells.get(cell)).getOrDefault(model, Estimate.NONE));
        }
        return table.build();
    }
}
