package sam.core.internal.declare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.distribution.Normal;
import sam.api.plugin.Scale;
import sam.api.result.ParameterEstimate;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.Prior;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** The model's named parameters. The user's rules fix, start or bound them here, whoever declares them. */
public final class Parameters {
    /**
     * One of them.
     *
     * @param status {@code ESTIMATED}, {@code LATENT} or {@code FIXED}
     */
    public record Declared(String name, Scale scale, Var working, ParameterEstimate.Status status) {}

    private final Realiser realiser;
    private final Sharing sharing;
    private final Map<String, ParameterRule> rules = new LinkedHashMap<>();
    private final List<ParameterRule> given;
    private final Map<String, Declared> declared = new LinkedHashMap<>();
    private final Map<String, Var> shared = new HashMap<>();
    private final Map<String, List<String>> groups = new LinkedHashMap<>();
    private boolean complete;
    private boolean hasPriors;

    /** For a model that takes nothing from another. */
    public Parameters(Realiser realiser, List<ParameterRule> given) {
        this(realiser, given, List.of(), Sharing.NONE);
    }

    public Parameters(Realiser realiser, ModelSettings settings, Sharing sharing) {
        this(realiser, settings.parameterRules(), settings.get(ModelKeys.EQUAL_PARAMETERS), sharing);
    }

    private Parameters(Realiser realiser, List<ParameterRule> given, List<List<String>> groups, Sharing sharing) {
        this.realiser = realiser;
        this.sharing = sharing;
        this.given = given;
        groups.forEach(group -> group.forEach(name -> this.groups.put(name, group)));
        given.forEach(rule -> group(rule.name()).forEach(name -> rules.put(name, rule)));
    }

    /** Joins the parts of a name that are not empty. */
    public static String name(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("."));
    }

    Sharing sharing() {
        return sharing;
    }

    public List<Declared> all() {
        return List.copyOf(declared.values());
    }

    /** Declares an outer parameter. The start and the result are on the natural scale. */
    public Var natural(String name, Scale scale, double start) {
        return scale.toNatural(working(name, scale, scale.toWorking(start), Double.POSITIVE_INFINITY));
    }

    /** The same, with a prior that holds unless a rule gives another. */
    Var natural(String name, Scale scale, double start, Prior prior) {
        boolean first = group(name).stream().noneMatch(declared::containsKey);
        Var value = natural(name, scale, start);
        ParameterRule rule = rules.get(name);
        if (first
                && (rule == null || rule.prior() == null)
                && sharing.parameter(name, scale).isEmpty()) {
            realiser.prior(
                    Objects.requireNonNull(declared.get(name)).working(), scale.toWorking(prior.centre()), prior.sd());
            hasPriors = true;
        }
        return value;
    }

    /** Whether any parameter has a prior, so that the objective is no likelihood. */
    public boolean hasPriors() {
        return hasPriors;
    }

    /** Declares a standard normal coefficient, which simulations hold as they do a parameter. */
    Var coefficient(String name) {
        Var value = flat(name, Scale.REAL, 0);
        realiser.prior(value, 0, 1);
        return value;
    }

    /** Declares a state of a year. It is no parameter, and no rule applies to it. */
    Var state(String name, int year, Normal normal) {
        return complete
                ? realiser.futureLatent(name, normal)
                : realiser.latent(new Site(name, realiser.start(normal.mean()), year), normal);
    }

    boolean isComplete() {
        return complete;
    }

    Realiser realiser() {
        return realiser;
    }

    /** Declares an outer parameter within plus and minus a limit. All three numbers are on the working scale. */
    public Var working(String name, Scale scale, double start, double limit) {
        return declare(name, scale, start, ParameterEstimate.Status.ESTIMATED, value -> {
            ParameterRule rule = rules.getOrDefault(name, ParameterRule.start(name, 0));
            double lower = rule.lower() == null ? -limit : bound(rule, scale, rule.lower(), Double.NEGATIVE_INFINITY);
            double upper = rule.upper() == null ? limit : bound(rule, scale, rule.upper(), Double.POSITIVE_INFINITY);
            if (!(lower < upper)) {
                throw Plugin.mistake(rule.place(), "the bounds of " + name + " leave it no room");
            }
            return realiser.parameter(name, value, lower, upper);
        });
    }

    /** Gives an estimated parameter a second start on the working scale, unless the user chose its start. */
    public void secondStart(String name, double start) {
        Declared parameter = declared.get(name);
        ParameterRule rule = rules.get(name);
        if (parameter != null
                && parameter.status() == ParameterEstimate.Status.ESTIMATED
                && (rule == null || rule.start() == null)) {
            realiser.secondStart(parameter.working(), start);
        }
    }

    /** Declares a latent variable with a flat prior, on the working scale. */
    public Var flat(String name, Scale scale, double start) {
        return latent(name, scale, start, realiser::flat);
    }

    /** Declares a latent variable with a normal distribution. */
    public Var normal(String name, Normal normal) {
        return complete
                ? realiser.futureLatent(name, normal)
                : latent(name, Scale.REAL, realiser.start(normal.mean()), site -> realiser.latent(site, normal));
    }

    /** The variable that has this label, which is declared if it is the first. An empty label shares nothing. */
    public Var shared(String label, Supplier<Var> declaration) {
        Var known = shared.get(label);
        if (known == null) {
            known = declaration.get();
            if (!label.isEmpty()) {
                shared.put(label, known);
            }
        }
        return known;
    }

    /** Ends the model's own years, and refuses a rule that names no parameter, or one that another rule names. */
    public void complete() {
        complete = true;
        Set<String> seen = new HashSet<>();
        for (ParameterRule rule : given) {
            if (!seen.add(group(rule.name()).get(0))) {
                throw InputException.at(
                        rule.place(), "the parameter " + String.join(" = ", group(rule.name())) + " is set twice");
            }
            requireDeclared(rule.name(), rule.place());
        }
        groups.keySet().forEach(name -> requireDeclared(name, ModelKeys.EQUAL_PARAMETERS.key()));
    }

    private void requireDeclared(String name, String place) {
        if (!declared.containsKey(name)) {
            String nearest = Spelling.nearest(name, declared.keySet()).orElse("");
            throw InputException.at(
                    place, "the model has no parameter named '" + name + "'. The nearest is '" + nearest + "'");
        }
    }

    /** The names that stand for one parameter with this one. */
    private List<String> group(String name) {
        return groups.getOrDefault(name, List.of(name));
    }

    /** The parameter that was declared earlier under another name of its group. */
    private Optional<Declared> twin(String name, Scale scale, ParameterEstimate.Status status) {
        Optional<Declared> twin =
                group(name).stream().map(declared::get).filter(Objects::nonNull).findFirst();
        if (groups.containsKey(name) && status == ParameterEstimate.Status.LATENT) {
            throw Plugin.mistake(
                    ModelKeys.EQUAL_PARAMETERS.key(),
                    name + " is latent; fleets share such values by 'sameAs' or a 'shared' label");
        }
        if (twin.isPresent() && twin.get().scale() != scale) {
            throw Plugin.mistake(
                    ModelKeys.EQUAL_PARAMETERS.key(),
                    name + " and " + twin.get().name() + " do not have the same range of values");
        }
        return twin;
    }

    private Var latent(String name, Scale scale, double start, Function<Site, Var> create) {
        ParameterRule rule = rules.get(name);
        if (rule != null && (rule.lower() != null || rule.upper() != null)) {
            throw Plugin.mistake(rule.place(), name + " is latent, so it can be fixed or started but not bounded");
        }
        return declare(
                name,
                scale,
                start,
                ParameterEstimate.Status.LATENT,
                value -> create.apply(new Site(name, value, Double.NaN)));
    }

    private Var declare(
            String name, Scale scale, double start, ParameterEstimate.Status status, Function<Double, Var> create) {
        if (declared.containsKey(name)) {
            throw new IllegalArgumentException("the parameter " + name + " is declared twice");
        }
        ParameterRule rule = rules.get(name);
        Optional<Declared> lent = sharing.parameter(name, scale);
        Optional<Declared> twin = twin(name, scale, status);
        Declared parameter;
        if (twin.isPresent()) {
            if (lent.isPresent() && !lent.get().working().equals(twin.get().working())) {
                throw Plugin.mistake(
                        ModelKeys.EQUAL_PARAMETERS.key(),
                        name + " is taken from another stock, so it cannot also equal "
                                + twin.get().name());
            }
            parameter =
                    new Declared(name, scale, twin.get().working(), twin.get().status());
        } else if (lent.isPresent()) {
            if (rule != null) {
                throw Plugin.mistake(rule.place(), name + " is taken from another stock, so it must be set there");
            }
            parameter =
                    new Declared(name, scale, lent.get().working(), lent.get().status());
        } else if (rule != null && rule.fixed() != null) {
            parameter = new Declared(
                    name, scale, Var.of(working(rule, scale, rule.fixed())), ParameterEstimate.Status.FIXED);
        } else {
            double value = rule == null || rule.start() == null ? start : working(rule, scale, rule.start());
            parameter = new Declared(name, scale, create.apply(value), status);
        }
        declared.put(name, parameter);
        if (rule != null && rule.prior() != null && twin.isEmpty()) {
            realiser.prior(
                    parameter.working(),
                    working(rule, scale, rule.prior().centre()),
                    rule.prior().sd());
            hasPriors = true;
        }
        return parameter.working();
    }

    /** A bound at the end of the scale is no bound. */
    private static double bound(ParameterRule rule, Scale scale, double natural, double end) {
        return natural == scale.toNatural(Var.of(end)).value() ? end : working(rule, scale, natural);
    }

    private static double working(ParameterRule rule, Scale scale, double natural) {
        try {
            return scale.toWorking(natural);
        } catch (IllegalArgumentException e) {
            throw Plugin.mistake(rule.place(), rule.name() + ": " + e.getMessage());
        }
    }
}
