package sam.core.internal.declare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Covariate;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.distribution.Normal;
import sam.api.observation.StockYear;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ModelContext;
import sam.api.plugin.Scale;
import sam.api.result.DerivedValue;
import sam.api.settings.CovariateEffect;
import sam.api.settings.Prior;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;

/** What one component sees of the model. It puts the component's role and fleet before the names that it declares. */
public class Scope implements ModelContext {
    private final Stock stock;
    private final Parameters parameters;
    private final Curves curves;
    private final Owner owner;
    private final String role;
    private final List<LatentProcess> processes;
    private final Map<List<Object>, Derived> derived;
    private @Nullable LatentProcess process;

    /** The model's own scope, from which the others are made. */
    public Scope(Stock stock, Parameters parameters, Curves curves) {
        this.stock = stock;
        this.parameters = parameters;
        this.curves = curves;
        owner = Owner.POPULATION;
        role = "";
        processes = new ArrayList<>();
        derived = new LinkedHashMap<>();
    }

    public Scope(Scope model, String role, Owner owner) {
        stock = model.stock;
        parameters = model.parameters;
        curves = model.curves;
        this.owner = owner;
        this.role = role;
        processes = model.processes;
        derived = model.derived;
    }

    /** The scope of a component. */
    protected Scope(Scope model, String role, Owner owner, Plugin plugin) {
        this(model, role, owner);
        process = new LatentProcess(plugin);
        processes.add(process);
    }

    /** That of this scope's component. */
    public final LatentProcess process() {
        return Objects.requireNonNull(process);
    }

    /** One for each of the model's components. */
    public final List<LatentProcess> processes() {
        return List.copyOf(processes);
    }

    /** What the model's components report, and their series and fields. */
    public final List<Derived> derived() {
        return List.copyOf(derived.values());
    }

    final Catalogue catalogue() {
        return curves.catalogue();
    }

    final Realiser realiser() {
        return parameters.realiser();
    }

    @Override
    public final Stock stock() {
        return stock;
    }

    @Override
    public final Var parameter(String name, Scale scale, double start) {
        return noted(() -> scale.toNatural(parameters.working(
                Parameters.name(role, owner.name(), name), scale, scale.toWorking(start), limit(scale))));
    }

    /** How far from 0 a parameter with no prior may go on its working scale, unless the user bounds it. */
    double limit(Scale scale) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public final Var parameter(String name, Scale scale, double start, Prior prior) {
        return noted(() -> parameters.natural(Parameters.name(role, owner.name(), name), scale, start, prior));
    }

    private Var noted(Supplier<Var> declaration) {
        int before = parameters.all().size();
        Var parameter = declaration.get();
        note(List.of(parameter), before);
        return parameter;
    }

    @Override
    public final Var latent(String name, int year, int age, Normal law) {
        String site = Parameters.name(role, owner.name(), name) + (age == Fleet.NO_AGE ? "" : " at age " + age) + " in "
                + year;
        return process().state(site, () -> {
            Plugin plugin = process().plugin();
            Var mean = plugin.finite(realiser(), () -> "the mean of " + site, law::mean);
            boolean known = owner.isIdle() || (law.sd().isConstant() && law.sd().value() == 0);
            Var state = known
                    ? mean
                    : parameters.state(
                            site,
                            year,
                            new Normal(mean, plugin.positive(realiser(), () -> "the sd of " + site, law::sd)));
            add(name, year, age, Scale.REAL, years -> state);
            return state;
        });
    }

    @Override
    public final void report(String name, Scale scale, Var value) {
        add(name, DerivedValue.NO_YEAR, Fleet.NO_AGE, scale, years -> value);
    }

    @Override
    public final void report(
            String name, Scale scale, Range years, List<Integer> ages, BiFunction<StockYear, Integer, Var> value) {
        for (int year : stock.years()) {
            if (years.contains(year)) {
                ages.forEach(age -> add(name, year, age, scale, all -> value.apply(all.apply(year), age)));
            }
        }
    }

    private void add(String name, int year, int age, Scale scale, Function<IntFunction<StockYear>, Var> value) {
        if (parameters.isComplete() || owner.isIdle()) {
            return;
        }
        String quantity = Parameters.name(role, name);
        Derived cell = new Derived(
                quantity,
                owner.name(),
                year,
                age,
                scale,
                years -> process == null ? value.apply(years) : process.plugin().call(() -> value.apply(years)));
        if (derived.put(List.of(quantity, owner.name(), year, age), cell) != null) {
            throw new IllegalArgumentException("the quantity " + quantity + " is reported twice");
        }
    }

    @Override
    public final Var latent(String name, Normal distribution) {
        return process().state(name, () -> parameters.normal(Parameters.name(role, owner.name(), name), distribution));
    }

    @Override
    public final AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double start) {
        int before = parameters.all().size();
        AgeCurve curve = curves.declare(owner, quantity, smoothing, ages, scale, age -> scale.toWorking(start));
        note(ages.stream().map(curve::at).toList(), before);
        return curve;
    }

    /** Tells the component's process of some quantities, and of the parameters that were declared for them. */
    private void note(List<Var> quantities, int declaredBefore) {
        if (process != null) {
            process.add(
                    quantities,
                    parameters.all().stream()
                            .skip(declaredBefore)
                            .map(Parameters.Declared::name)
                            .toList());
        }
    }

    @Override
    public final Basis basis(String quantity, Smoothing smoothing, List<Integer> ages) {
        return curves.basis(quantity, smoothing, ages, Scale.REAL);
    }

    /** Asks the fit to try a second start, with one of this scope's curves at this working value. */
    public final void secondStart(String quantity, double value) {
        curves.secondStart(owner, quantity, value);
    }

    /** Declares a slope for each covariate, and returns their summed effect by year. */
    public final IntFunction<Var> covariates(List<CovariateEffect> effects) {
        List<IntFunction<Var>> terms = new ArrayList<>();
        for (CovariateEffect effect : effects) {
            Covariate covariate = stock.covariates().stream()
                    .filter(each -> each.name().equals(effect.covariate()))
                    .findFirst()
                    .orElseThrow(() ->
                            Plugin.mistake(effect.place(), "there is no covariate named '" + effect.covariate() + "'"));
            if (effects.stream()
                            .filter(other ->
                                    other.covariate().equals(effect.covariate()) && other.lag() == effect.lag())
                            .count()
                    > 1) {
                throw Plugin.mistake(effect.place(), "the covariate " + effect.covariate() + " is named twice");
            }
            Var slope = parameter(
                    Parameters.name("slope", effect.covariate(), effect.lag() == 0 ? "" : "lag" + effect.lag()),
                    Scale.REAL,
                    0);
            terms.add(year -> {
                Double value = covariate.byYear().get(year - effect.lag());
                if (value == null) {
                    throw Plugin.mistake(
                            effect.place(),
                            "the covariate " + effect.covariate() + " has no value for " + (year - effect.lag()));
                }
                return slope.times(value);
            });
        }
        return year -> Var.sum(terms.stream().map(term -> term.apply(year)).toList());
    }
}
