package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.plugin.Scale;
import sam.api.result.Estimate;
import sam.api.result.FieldValue;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.internal.declare.Parameters;
import sam.core.internal.joint.StockTotals;
import sam.core.internal.model.Field;
import sam.core.internal.model.StockModel;

/** Gives expressions their estimates and limits at an optimum. */
public record Limits(Objective objective, Optimum optimum) {
    /** Names the parameters that have no limits, or no estimate. */
    public static List<String> warnings(List<ParameterEstimate> parameters) {
        Function<ParameterEstimate.Status, String> names = status -> parameters.stream()
                .filter(each -> each.status() == status)
                .map(ParameterEstimate::name)
                .collect(Collectors.joining(", "));
        String boundary = names.apply(ParameterEstimate.Status.AT_BOUNDARY);
        String unused = names.apply(ParameterEstimate.Status.UNUSED);
        return Stream.of(
                        boundary.isEmpty() ? "" : "at a boundary, and so without limits: " + boundary,
                        unused.isEmpty() ? "" : FittedModel.NOT_ESTIMATED + unused)
                .filter(warning -> !warning.isEmpty())
                .toList();
    }

    /** A year's row, from the logs of recruitment, SSB, Fbar, catch and TSB. */
    public YearSummary summary(int year, List<Optional<Var>> logs) {
        List<Estimate> row = logs.stream()
                .map(each -> each.map(this::fromLog).orElse(Estimate.NONE))
                .toList();
        return new YearSummary(year, row.get(0), row.get(1), row.get(2), row.get(3), row.get(4));
    }

    /** The stocks' catch over their biomass, by year. */
    Map<Integer, Estimate> exploitation(Collection<StockModel> stocks) {
        Map<Integer, Var> logs = new TreeMap<>();
        for (int year : StockTotals.years(stocks)) {
            List<Optional<Var>> totals = StockTotals.quantities(stocks, year);
            totals.get(3)
                    .ifPresent(caught -> logs.put(
                            year, caught.log().minus(totals.get(4).orElseThrow().log())));
        }
        Map<Integer, Estimate> rates = new TreeMap<>();
        logs.forEach((year, log) -> rates.put(year, fromLog(log)));
        return Collections.unmodifiableMap(rates);
    }

    /** A quantity that is 0 whatever the parameters, as F is in a closed year, has limits of 0. */
    private Estimate fromLog(Var log) {
        return optimum.value(log) == Double.NEGATIVE_INFINITY ? new Estimate(0, 0, 0) : estimate(Scale.POSITIVE, log);
    }

    List<FieldValue> field(Field field, int fleet) {
        List<FieldValue> values = new ArrayList<>();
        for (int year : field.years()) {
            for (int age : field.table().ages()) {
                values.add(new FieldValue(
                        field.trait(),
                        fleet,
                        year,
                        age,
                        field.observed(year, age),
                        estimate(field.scale(), field.working(year, age))));
            }
        }
        return values;
    }

    public ParameterEstimate parameter(Parameters.Declared declared) {
        Var working = declared.working();
        ParameterEstimate.Status status = declared.status();
        if (!isEstimable(working)) {
            return new ParameterEstimate(
                    declared.name(),
                    Estimate.NONE,
                    declared.scale(),
                    Double.NaN,
                    Double.NaN,
                    ParameterEstimate.Status.UNUSED);
        }
        if (optimum.isAtBoundary(working)) {
            status = ParameterEstimate.Status.AT_BOUNDARY;
        }
        double sd = sd(working);
        return new ParameterEstimate(
                declared.name(),
                estimate(declared.scale(), optimum.value(working), sd),
                declared.scale(),
                optimum.value(working),
                sd,
                status);
    }

    public boolean isEstimable(Var expression) {
        return objective.determines(expression);
    }

    private double sd(Var working) {
        return working.isConstant() || optimum.isAtBoundary(working) ? Double.NaN : optimum.sd(working);
    }

    public Estimate estimate(Scale scale, Var working) {
        return estimate(scale, optimum.value(working), sd(working));
    }

    private static Estimate estimate(Scale scale, double value, double sd) {
        DoubleUnaryOperator natural =
                working -> scale.toNatural(Var.of(working)).value();
        return new Estimate(
                natural.applyAsDouble(value),
                natural.applyAsDouble(value - 2 * sd),
                natural.applyAsDouble(value + 2 * sd));
    }
}
