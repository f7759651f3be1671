package sam.integration.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import sam.api.Assessment;
import sam.autodiff.Model;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** A model stated at fixed values, with each term of its joint density kept apart. */
final class Terms implements Realiser {
    private final Simulator values;
    private final Map<String, Double> terms = new LinkedHashMap<>();
    private final StockModel model;
    private double added;

    Terms(Assessment assessment) {
        this(assessment, Map.of());
    }

    /** Takes states by name. The others stay at their starts. */
    Terms(Assessment assessment, Map<String, Double> states) {
        values = new Simulator(states, false, new Random(1));
        model = StockModel.state(assessment, Stocks.SAM.catalogue(), this);
    }

    /** The negative log density of values under a law. */
    static double of(Law law, double... at) {
        Model model = new Model();
        law.addDensity(
                Arrays.stream(at)
                        .mapToObj(value -> Double.isFinite(value) ? model.parameter("x", value) : model.input(value))
                        .toList(),
                model);
        return model.compile().evaluate().objective();
    }

    /** The negative log density of a normal residual. */
    static double normal(double residual, double sd) {
        return Math.log(sd * Math.sqrt(2 * Math.PI)) + residual * residual / (2 * sd * sd);
    }

    /** The same for two residuals with variances a and b, and covariance c. */
    static double normal(double x, double y, double a, double b, double c) {
        double determinant = a * b - c * c;
        return Math.log(2 * Math.PI * Math.sqrt(determinant))
                + (b * x * x - 2 * c * x * y + a * y * y) / (2 * determinant);
    }

    /** By the name of the first site. */
    Map<String, Double> all() {
        return terms;
    }

    double term(String site) {
        return Objects.requireNonNull(terms.get(site), site);
    }

    double observations(String fleet, int year) {
        return term(cell(fleet, year, 1).site().name());
    }

    /** The penalties and constants. */
    double added() {
        return added;
    }

    Observed cell(String fleet, int year, int age) {
        return model.observed().stream()
                .filter(cell -> cell.fleet().equals(fleet) && cell.year() == year && cell.age() == age)
                .findFirst()
                .orElseThrow();
    }

    double residual(String fleet, int year, int age) {
        Observed cell = cell(fleet, year, age);
        return cell.site().value() - cell.logPrediction().value();
    }

    YearState year(int year) {
        return model.years().get(year - model.stock().years().first());
    }

    double logN(int year, int age) {
        return year(year).logNumbers(age).value();
    }

    double f(int year, int age) {
        return year(year).fishingMortality(age).value();
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        return values.parameter(name, start, lower, upper);
    }

    @Override
    public Var flat(Site site) {
        return values.flat(site);
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> states = values.states(sites, law);
        terms.put(
                sites.get(0).name(),
                of(law.apply(states), states.stream().mapToDouble(Var::value).toArray()));
        return states;
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        terms.put(
                sites.get(0).name(),
                of(law, sites.stream().mapToDouble(Site::value).toArray()));
    }

    @Override
    public void add(Var term) {
        added += term.value();
    }

    @Override
    public void penalise(Var z, Var logScale) {
        added += z.value() * z.value() / 2 + logScale.value();
    }

    @Override
    public double start(Var expression) {
        return expression.value();
    }
}
