package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.AgeSet;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.observation.ObservationVariance;
import sam.api.result.AgeParameter;
import sam.api.result.DerivedValue;
import sam.api.result.Estimate;
import sam.api.result.FieldValue;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.SmootherSummary;
import sam.api.result.YearSummary;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Derived;
import sam.core.internal.declare.Penalties;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** Reads a model's results at an optimum, with limits by the delta method. */
final class Estimates {
    private static final double NO_NOISE = 1e-3;

    private final Stock stock;
    private final StockModel model;
    private final Limits limits;
    private final Optimum optimum;
    private final List<List<Optional<Var>>> logs;
    private final List<Derived> cells;
    private final List<Var> derived;
    private final List<Var> derivedWorking;
    private final Map<String, Integer> numbers = new HashMap<>();

    /** Takes the whole stock, by which the fleets are numbered. */
    Estimates(Stock stock, StockModel model, Objective objective, Optimum optimum) {
        this.stock = stock;
        this.model = model;
        limits = new Limits(objective, optimum);
        this.optimum = optimum;
        // All expressions are written before any is read, so that the graph is evaluated once.
        logs = model.years().stream()
                .map(year -> quantities(year).stream()
                        .map(each -> each.map(Var::log))
                        .toList())
                .toList();
        cells = model.processes().derived();
        derived = cells.stream().map(cell -> cell.value().apply(model::year)).toList();
        derivedWorking = IntStream.range(0, derived.size())
                .mapToObj(i -> cells.get(i).scale().toWorking(derived.get(i)))
                .toList();
        stock.fleets().forEach(fleet -> numbers.put(fleet.name(), stock.number(fleet)));
    }

    /** Recruitment, SSB, Fbar, catch and TSB. */
    static List<Optional<Var>> quantities(YearState year) {
        return List.of(
                Optional.of(year.numbers(year.ages().first())),
                Optional.of(year.ssb()),
                Optional.of(year.fbar()),
                year.hasCatchWeights() ? Optional.of(year.totalCatch()) : Optional.empty(),
                Optional.of(year.tsb()));
    }

    /** A spline can take an sd to zero with no coefficient at a boundary, so the curve itself is looked at. */
    static List<String> exactFits(List<AgeParameter> curves, Stock stock) {
        Map<Integer, List<Integer>> ages = curves.stream()
                .filter(each -> each.quantity().equals(ObservationVariance.Context.SD)
                        && each.estimate().value() < NO_NOISE
                        && !Double.isNaN(each.estimate().low()))
                .collect(Collectors.groupingBy(
                        AgeParameter::fleet, TreeMap::new, Collectors.mapping(AgeParameter::age, Collectors.toList())));
        return ages.entrySet().stream()
                .map(entry -> "the observation sd of " + stock.fleets().get(entry.getKey() - 1)
                        + (entry.getValue().contains(Fleet.NO_AGE) ? "" : " at ages " + new AgeSet(entry.getValue()))
                        + " has run to zero, so the fit takes those data as exact")
                .toList();
    }

    /** Names the years without spawners, and a default that matters much to a stock with two ages. */
    static List<String> oddities(StockModel model, List<YearSummary> summary) {
        List<String> warnings = new ArrayList<>();
        List<Integer> barren = summary.stream()
                .filter(year -> year.ssb().value() == 0)
                .map(YearSummary::year)
                .toList();
        if (!barren.isEmpty()) {
            warnings.add("SSB is 0 in " + (barren.size() == summary.size() ? "every year" : new AgeSet(barren))
                    + ", since maturity or stock weight is 0 at every age");
        }
        Range ages = model.stock().ages();
        if (ages.size() == 2 && model.stock().fleets().stream().anyMatch(model::sharesOneF)) {
            warnings.add(
                    "the stock's two ages share one F. If they are not fished alike, its size can be far off; compare 'fishing: {states: "
                            + ages.toList() + "}'");
        }
        return warnings;
    }

    List<YearSummary> summary() {
        return IntStream.range(0, logs.size())
                .mapToObj(y -> limits.summary(model.years().get(y).year(), logs.get(y)))
                .toList();
    }

    List<ParameterEstimate> parameters() {
        return model.parameters().stream().map(limits::parameter).toList();
    }

    List<AgeParameter> ageParameters() {
        List<AgeParameter> all = new ArrayList<>();
        for (Curves.Curve curve : model.curves()) {
            curve.working()
                    .forEach((age, working) -> all.add(new AgeParameter(
                            curve.quantity(),
                            number(curve.fleet()),
                            age,
                            limits.isEstimable(working) ? limits.estimate(curve.scale(), working) : Estimate.NONE)));
        }
        all.sort(Comparator.comparing(AgeParameter::quantity).thenComparing(AgeParameter::fleet));
        return List.copyOf(all);
    }

    List<FittedObservation> observations() {
        Map<String, Table> tables =
                model.stock().fleets().stream().collect(Collectors.toMap(Fleet::name, Fleet::observations));
        return model.observed().stream()
                .map(cell -> {
                    Table table = tables.get(cell.fleet());
                    double value = cell.site().value();
                    return new FittedObservation(
                            cell.year(),
                            table == null ? stock.tagNumber() : number(cell.fleet()),
                            cell.age(),
                            table == null || Double.isNaN(value) ? value : table.get(cell.year(), cell.age()),
                            Math.exp(known(cell.logPrediction(), value)),
                            known(cell.sd(), Double.NaN));
                })
                .sorted(Comparator.comparingInt(FittedObservation::year))
                .toList();
    }

    List<FieldValue> fields() {
        return model.traits().fields().stream()
                .flatMap(field -> limits.field(field, number(field.fleet())).stream())
                .toList();
    }

    /** Each quantity's values together, by year and age. */
    List<DerivedValue> derived() {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> {
                    Derived cell = cells.get(i);
                    Var value = derived.get(i);
                    Var working = derivedWorking.get(i);
                    // A value that its scale cannot take, such as an M of 0, has no limits.
                    Estimate estimate = !limits.isEstimable(value)
                            ? Estimate.NONE
                            : Double.isFinite(optimum.value(working))
                                    ? limits.estimate(cell.scale(), working)
                                    : new Estimate(optimum.value(value), Double.NaN, Double.NaN);
                    return new DerivedValue(
                            cell.quantity(),
                            number(cell.fleet()),
                            cell.year(),
                            cell.age(),
                            estimate,
                            Double.isNaN(estimate.low()) ? Double.NaN : optimum.sd(value));
                })
                .sorted(Comparator.comparing(DerivedValue::quantity).thenComparing(DerivedValue::fleet))
                .toList();
    }

    List<SmootherSummary> smoothers() {
        return model.penalised().stream()
                .map(curve -> new SmootherSummary(
                        curve.quantity(),
                        number(curve.fleet()),
                        curve.smoother(),
                        curve.logLambdas().stream()
                                .map(log -> Math.exp(optimum.value(log)))
                                .toList(),
                        curve.coefficients().size(),
                        degreesOfFreedom(curve)))
                .toList();
    }

    /** The number of free coefficients less the trace of V × lambda S, where V is their covariance given the lambdas. */
    private double degreesOfFreedom(Penalties.Penalised curve) {
        List<Var> all = new ArrayList<>(curve.coefficients());
        int size = all.size();
        curve.logLambdas().stream()
                .filter(log -> !log.isConstant() && !optimum.isAtBoundary(log))
                .forEach(all::add);
        double[][] covariance = optimum.covariance(all);
        for (int k = all.size() - 1; k >= size; k--) {
            for (int i = 0; i < k; i++) {
                for (int j = 0; j < k; j++) {
                    covariance[i][j] -= covariance[i][k] * covariance[k][j] / covariance[k][k];
                }
            }
        }
        double degrees =
                curve.coefficients().stream().filter(each -> !each.isConstant()).count();
        for (int p = 0; p < curve.logLambdas().size(); p++) {
            Matrix product = Matrix.of(size, size, (i, j) -> covariance[i][j])
                    .times(curve.basis().penalties().get(p).matrix());
            degrees -= Math.exp(optimum.value(curve.logLambdas().get(p)))
                    * IntStream.range(0, size)
                            .mapToDouble(i -> product.get(i, i))
                            .sum();
        }
        return degrees;
    }

    /** An expression's value, unless it rests on a parameter that only kept its start. */
    private double known(Var expression, double observed) {
        return !Double.isNaN(observed) || limits.isEstimable(expression) ? optimum.value(expression) : Double.NaN;
    }

    private int number(String fleet) {
        return numbers.getOrDefault(fleet, AgeParameter.NO_FLEET);
    }
}
