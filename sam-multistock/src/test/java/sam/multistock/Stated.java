package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sam.autodiff.Model;
import sam.autodiff.Var;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.law.Law;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** A joint model stated at arbitrary values, with each term of its joint density kept apart. */
final class Stated implements Realiser {
    private final Map<String, Double> values;
    private final Map<String, Double> terms = new LinkedHashMap<>();
    private final Set<String> parameters = new LinkedHashSet<>();
    private final StatedModel model;
    private double added;

    /** Each parameter and state is a little off its start. */
    Stated(JointAssessment.Builder assessment) {
        this(assessment, new HashMap<>());
    }

    private Stated(JointAssessment.Builder assessment, Map<String, Double> values) {
        this.values = values;
        model = StatedModel.state(assessment.build().model(), SmallStocks.SAM.catalogue(), this);
    }

    /** Another model, at this one's values where the names agree. */
    Stated restate(JointAssessment.Builder other) {
        return new Stated(other, new HashMap<>(values));
    }

    /** The negative log density of a normal residual. */
    static double normal(double residual, double sd) {
        return Math.log(sd * Math.sqrt(2 * Math.PI)) + residual * residual / (2 * sd * sd);
    }

    StatedModel model() {
        return model;
    }

    Set<String> parameters() {
        return parameters;
    }

    /** On the working scale. */
    double value(String name) {
        return Objects.requireNonNull(values.get(name), () -> name + " is not among " + values.keySet());
    }

    /** The negative log of the joint density. */
    double total() {
        return added + terms(name -> true);
    }

    /** The sum of the terms whose first site has such a name. */
    double terms(Predicate<String> chosen) {
        return terms.entrySet().stream()
                .filter(each -> chosen.test(each.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    double numbers(String stock, int year, int age) {
        return year(stock, year).numbers(age).value();
    }

    double fishing(String stock, int year, int age) {
        return year(stock, year).fishingMortality(age).value();
    }

    /** The numbers that live to a time of the year. */
    double alive(String stock, int year, int age, double time) {
        return numbers(stock, year, age) * Math.exp(-time * (fishing(stock, year, age) + SmallStocks.M));
    }

    double caught(String stock, int year, int age) {
        double fishing = fishing(stock, year, age);
        return (numbers(stock, year, age) - alive(stock, year, age, 1)) * fishing / (fishing + SmallStocks.M);
    }

    private YearState year(String stock, int year) {
        StockModel own = model.stock(stock);
        return own.years().get(year - own.stock().years().first());
    }

    private Var near(String name, double start) {
        return Var.of(values.computeIfAbsent(
                name, none -> start + new SplittableRandom(name.hashCode()).nextDouble(-0.5, 0.5)));
    }

    private void note(List<Site> sites, Law law, Stream<Double> at) {
        Model density = new Model();
        law.addDensity(at.map(value -> density.parameter("x", value)).toList(), density);
        assertThat(terms.put(sites.get(0).name(), density.compile().evaluate().objective()))
                .isNull();
    }

    @Override
    public Var parameter(String name, double start, double lower, double upper) {
        parameters.add(name);
        return near(name, start);
    }

    @Override
    public Var flat(Site site) {
        return near(site.name(), site.value());
    }

    @Override
    public List<Var> states(List<Site> sites, Function<List<Var>, Law> law) {
        List<Var> states = sites.stream().map(this::flat).toList();
        note(sites, law.apply(states), states.stream().map(Var::value));
        return states;
    }

    @Override
    public void observe(List<Site> sites, Law law) {
        note(sites, law, sites.stream().map(Site::value));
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
