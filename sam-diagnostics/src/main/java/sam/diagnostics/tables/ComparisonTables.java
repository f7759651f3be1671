package sam.diagnostics.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.Quantity;

/** The tables of a comparison of models. */
public final class ComparisonTables {
    private record Model(String name, FittedModel fit, Comparison.Rank rank) {}

    private record Year(String model, YearSummary summary) {}

    /** Fleets are matched by name, since their numbers may differ between the models. */
    private record Cell(String quantity, String fleet, int age) {}

    private ComparisonTables() {}

    /**
     * The models' ranks, their estimates by year and their parameters by age. The three lists are in one order. A joint
     * model has its total, and its fleets after their stocks' names.
     */
    public static List<ResultTable> of(List<String> names, List<FittedModel> fits, List<Comparison.Rank> ranks) {
        List<Model> models = IntStream.range(0, fits.size())
                .mapToObj(k -> new Model(names.get(k), fits.get(k), ranks.get(k)))
                .toList();
        return List.of(ranks(models), series(names, fits, FittedModel::total), ages(fits));
    }

    /** The estimates by year of a stock that all the models have. */
    public static ResultTable ofStock(String stock, List<String> names, List<FittedModel> fits) {
        return series(names, fits, fit -> fit.stock(stock).summary());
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
                .text(
                        "fbar_ages",
                        model -> agreed(model.fit(), own -> own.fbarAges().toString())
                                .orElse(""))
                .whole(
                        "recruitment_age",
                        model -> agreed(model.fit(), own -> own.stock().ages().first())
                                .orElse(Fleet.NO_AGE),
                        Fleet.NO_AGE)
                .build();
    }

    /** Empty unless it is the same in every stock. */
    private static <T> Optional<T> agreed(FittedModel fit, Function<Fit, T> property) {
        List<T> values = fit.stocks().values().stream().map(property).distinct().toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static ResultTable series(
            List<String> names, List<FittedModel> fits, Function<FittedModel, List<YearSummary>> summary) {
        List<Year> years = IntStream.range(0, fits.size())
                .filter(k -> fits.get(k).converged())
                .boxed()
                .flatMap(k -> summary.apply(fits.get(k)).stream().map(year -> new Year(names.get(k), year)))
                .toList();
        ResultTable.Builder<Year> table = ResultTable.of("compare-summary.csv", "The models by year", years)
                .text("model", Year::model)
                .whole("year", year -> year.summary().year());
        for (Quantity quantity : Quantity.values()) {
            table.estimate(quantity.toString(), year -> quantity.of(year.summary()));
        }
        return table.build();
    }

    private static ResultTable ages(List<FittedModel> fits) {
        Map<Cell, Map<Integer, Estimate>> cells = new TreeMap<>(
                Comparator.comparing(Cell::quantity).thenComparing(Cell::fleet).thenComparingInt(Cell::age));
        for (Runs.Numbered<FittedModel> model : Runs.numbered(fits)) {
            AssessmentModel whole = model.run().model();
            model.run().stocks().forEach((stock, fit) -> {
                List<Fleet> fleets = fit.assessment().stock().fleets();
                for (AgeParameter each : fit.converged() ? fit.ageParameters() : List.<AgeParameter>of()) {
                    String fleet = each.fleet() == AgeParameter.NO_FLEET
                            ? whole.isJoint() ? stock : ""
                            : whole.qualified(
                                    stock, fleets.get(each.fleet() - 1).name());
                    cells.computeIfAbsent(new Cell(each.quantity(), fleet, each.age()), cell -> new HashMap<>())
                            .put(model.number(), each.estimate());
                }
            });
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
