package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.settings.RandomField;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.BetaLaw;
import sam.core.internal.law.FieldLaw;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** States random fields, and their tables as observations of them. It needs no stock. */
public final class Fields {
    private static final double MOST_PRECISION = 1000;
    private static final double START_PHI = 5;
    private static final double LEAST_START_SD = 0.02;

    /** Linked cells are then as good as equal. Beyond it, rounding in the Hessian keeps a fit from converging. */
    private static final double LOG_PHI_LIMIT = 15;

    /** Added to an observation variance, so that one which runs to zero does not magnify the field's rounding. */
    private static final double LEAST_VARIANCE = 1e-12;

    /** How far from 0 and 1 a maturity starts. */
    private static final double START_MARGIN = 1e-3;

    private final Realiser realiser;
    private final Parameters parameters;
    private final Curves curves;
    private final Warnings warnings;

    public Fields(Realiser realiser, Parameters parameters, Curves curves, Warnings warnings) {
        this.realiser = realiser;
        this.parameters = parameters;
        this.curves = curves;
        this.warnings = warnings;
    }

    /** States the field of a table, over its ages, and its years and ten more. */
    public Field state(Trait trait, Owner owner, RandomField settings, Table table) {
        check(trait, owner, settings, table);
        Range ages = table.ages();
        String quantity = Field.label(trait).replace(' ', '-');
        Table rough = Table.of(table.years(), ages, (year, age) -> start(trait, table.get(year, age)));
        double[] levels = ages.toList().stream()
                .mapToDouble(age -> column(rough, age).average().orElseThrow())
                .toArray();
        IntToDoubleFunction level = age -> levels[age - ages.first()];
        double spread = Math.max(
                LEAST_START_SD,
                Math.sqrt(ages.toList().stream()
                        .flatMapToDouble(age ->
                                column(rough, age).map(value -> Math.pow(value - level.applyAsDouble(age), 2)))
                        .average()
                        .orElseThrow()));

        Map<Integer, Var> mean = curves.declare(
                        owner, quantity + "-mean", settings.mean(), ages.toList(), Field.scale(trait), level)
                .working();
        List<Site> sites = new ArrayList<>();
        List<Var> means = new ArrayList<>();
        for (int year : new Range(table.years().first(), table.years().last() + Field.EXTRA_YEARS)) {
            for (int age : ages) {
                double start = Double.isNaN(rough.get(year, age)) ? level.applyAsDouble(age) : rough.get(year, age);
                sites.add(new Site(Field.name(trait, owner.name(), year, age), start, year + Timing.BIOLOGY));
                means.add(Objects.requireNonNull(mean.get(age)));
            }
        }
        String prefix = Parameters.name(quantity, owner.name()) + ".";
        Var sd = parameters.natural(prefix + "process-sd", Scale.POSITIVE, 3 * spread);
        Law law = new FieldLaw(means, sd, links(prefix, sites.size(), ages.size(), settings.plusGroup()));
        List<Var> latents = realiser.states(sites, self -> law);
        BiFunction<Integer, Var, Law> observation;

        if (trait == Trait.MATURITY) {
            Var precision = parameters
                    .natural(prefix + "precision-in-thousands", Scale.PROPORTION, 0.5)
                    .times(MOST_PRECISION);
            observation = (age, logit) -> new BetaLaw(logit, precision);
        } else {
            Smoothing smoothing = Objects.requireNonNullElse(settings.sd(), Choice.of("constant"));
            AgeCurve sds = curves.declare(
                    owner, quantity + "-sd", smoothing, ages.toList(), Scale.POSITIVE, age -> Math.log(spread / 2));
            observation = (age, log) ->
                    NormalLaw.of(log, sds.at(age).square().plus(LEAST_VARIANCE).sqrt(), 0);
        }
        Field field = new Field(trait, owner.name(), table, latents, observation, settings.place());
        observe(field);
        return field;
    }

    /** Each cell's links to the year before: at its own age, and in its cohort. */
    private List<FieldLaw.Link> links(String prefix, int cells, int ages, boolean plusGroup) {
        Var year = phi(prefix + "phi-year");
        Var cohort = ages > 1 ? phi(prefix + "phi-cohort") : Var.ZERO;
        Var oldest = plusGroup ? year.plus(phi(prefix + "phi-plus-group")) : year;
        List<FieldLaw.Link> links = new ArrayList<>();
        for (int cell = ages; cell < cells; cell++) {
            links.add(new FieldLaw.Link(cell - ages, cell, cell % ages == ages - 1 ? oldest : year));
            if (cell % ages > 0) {
                links.add(new FieldLaw.Link(cell - ages - 1, cell, cohort));
            }
        }
        return links;
    }

    private Var phi(String name) {
        return parameters
                .working(name, Scale.POSITIVE, Math.log(START_PHI), LOG_PHI_LIMIT)
                .exp();
    }

    private void observe(Field field) {
        for (int year : field.table().years()) {
            for (int age : field.table().ages()) {
                if (!Double.isNaN(field.observed(year, age))) {
                    realiser.observe(List.of(field.site(year, age)), field.law().apply(age, field.working(year, age)));
                }
            }
        }
    }

    private void check(Trait trait, Owner owner, RandomField settings, Table table) {
        String what = Field.label(trait) + (owner.fleet() == null ? "" : " of " + owner.name());
        String place = settings.place();
        if (trait == Trait.MATURITY && settings.sd() != null) {
            throw InputException.at(settings.sd().place(), "maturity has a beta distribution, and takes no sd");
        }
        if (table.years().size() < 2 || (settings.plusGroup() && table.ages().size() < 2)) {
            throw InputException.at(
                    place,
                    "a field of " + what + " needs two years, and two ages for a plus-group term, not years "
                            + table.years() + " and ages " + table.ages());
        }
        long zeros = 0;
        for (int age : table.ages()) {
            for (int year : table.years()) {
                double value = table.get(year, age);
                if (value < 0 || value > (trait == Trait.MATURITY ? 1 : Double.MAX_VALUE)) {
                    throw InputException.at(
                            place, "the " + Field.name(trait, owner.name(), year, age) + " cannot be " + value);
                }
            }
            if (column(table, age).noneMatch(value -> Field.isObservation(trait, value))) {
                throw InputException.at(
                        place,
                        "a field of " + what + " needs a value at every age, but at age " + age + " all are missing"
                                + (trait == Trait.MATURITY ? "" : " or zero"));
            }
            zeros += column(table, age)
                    .filter(value -> !Field.isObservation(trait, value))
                    .count();
        }
        if (zeros > 0) {
            warnings.add(
                    "the " + what + " is zero in " + zeros + " cell(s), which its field takes as missing and fills in");
        }
    }

    private static double start(Trait trait, double value) {
        if (!Field.isObservation(trait, value)) {
            return Double.NaN;
        }
        return Field.scale(trait)
                .toWorking(trait == Trait.MATURITY ? Math.max(START_MARGIN, Math.min(1 - START_MARGIN, value)) : value);
    }

    /** The values at an age that are not NaN. */
    static DoubleStream column(Table table, int age) {
        return table.years().toList().stream()
                .mapToDouble(year -> table.get(year, age))
                .filter(value -> !Double.isNaN(value));
    }
}
