package sam.diagnostics.tables;

import java.util.ArrayList;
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
import sam.api.data.Table;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.YearSummary;
import sam.core.FittedModel;
import sam.diagnostics.Comparison;
import sam.diagnostics.ModelAverage;
import sam.diagnostics.Quantity;
import sam.diagnostics.internal.StockGroup;

/** The tables of a comparison of models. */
public final class ComparisonTables {
    private record Model(String name, FittedModel fit, Comparison.Rank rank) {}

    private record Year(String model, YearSummary summary) {}

    /** Fleets are matched by name, since their numbers may differ between the models. */
    private record Cell(String quantity, String fleet, int age) {}

    private record Selected(String model, int year, int age, double f, double highest) {}

    private ComparisonTables() {}

    /**
     * The models' ranks, their estimates by year and their parameters by age. The three lists are in one order. A joint
     * model has its total, and its fleets after their stocks' names.
     */
    public static List<ResultTable> of(List<String> names, List<FittedModel> fits, List<Comparison.Rank> ranks) {
        List<Model> models = IntStream.range(0, fits.size())
                .mapToObj(k -> new Model(names.get(k), fits.get(k), ranks.get(k)))
                .toList();
        return List.of(
                ranks(models),
                series(names, fits, FittedModel::total),
                ages(fits),
                selectivity(
                        names,
                        fits,
                        fit -> fit.model().isJoint() ? Optional.empty() : Optional.of(fit.nameOf(fit.first()))));
    }

    /** The estimates by year and the selectivity of a stock that all the models have. */
    public static List<ResultTable> ofStock(String stock, List<String> names, List<FittedModel> fits) {
        return List.of(
                series(names, fits, fit -> fit.stock(stock).summary()),
                selectivity(names, fits, fit -> Optional.of(stock)));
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

    /** The densities behind the average in its last year. The average's own rows have no model. */
    public static ResultTable density(List<String> names, List<ModelAverage.Density> densities) {
        return ResultTable.of("compare-density.csv", "The density of the average and of its models", densities)
                .text(
                        "model",
                        each -> each.model().isPresent()
                                ? names.get(each.model().getAsInt())
                                : "")
                .text("quantity", each -> each.quantity().toString())
                .whole("year", ModelAverage.Density::year)
                .number("value", ModelAverage.Density::value)
                .number("density", ModelAverage.Density::density)
                .build();
    }

    /** F over the year's highest, which unlike Fbar means the same in every model. A closed year has none. */
    private static ResultTable selectivity(
            List<String> names, List<FittedModel> fits, Function<FittedModel, Optional<String>> stock) {
        List<Selected> cells = new ArrayList<>();
        for (int k = 0; k < fits.size(); k++) {
            String name = names.get(k);
            FittedModel fit = fits.get(k);
            stock.apply(fit).filter(own -> fit.converged()).ifPresent(own -> {
                Table fishing = fit.stock(own).fishingMortality();
                List<Integer> ages = fishing.ages().toList();
                for (int year : Objects.requireNonNull(
                                StockGroup.of(fit).stocks().get(own))
                        .catchYears()) {
                    double highest = ages.stream()
                            .mapToDouble(age -> fishing.get(year, age))
                            .max()
                            .orElseThrow();
                    ages.forEach(age -> cells.add(new Selected(name, year, age, fishing.get(year, age), highest)));
                }
            });
        }
        return ResultTable.of("compare-selectivity.csv", "The models' selectivity", cells)
                .text("model", Selected::model)
                .whole("year", Selected::year)
                .whole("age", Selected::age)
                .number("f", Selected::f)
                .number("selectivity", cell -> cell.f() / cell.highest())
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
