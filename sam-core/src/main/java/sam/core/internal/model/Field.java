package sam.core.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.plugin.Scale;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.Site;

/**
 * A stated random field.
 *
 * @param fleet the name of a catch weight's fleet; otherwise empty
 * @param table what was observed of it
 * @param latents year by year, on the working scale
 * @param law that of an observation, from its age and the field's working value
 * @param place where it was asked for, for messages
 */
public record Field(
        Trait trait, String fleet, Table table, List<Var> latents, BiFunction<Integer, Var, Law> law, String place)
        implements TraitTable {
    /** What comes before a cell's name in the name of its observation. */
    public static final String OBSERVED = "observed ";

    /** How many years the field runs past its table. */
    static final int EXTRA_YEARS = 10;

    /** Maturity is drawn towards a half by this factor, since a beta density holds neither 0 nor 1. */
    private static final double SQUEEZE = 1 - 1e-6;

    /** The trait in words. */
    static String label(Trait trait) {
        return trait.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static Scale scale(Trait trait) {
        return trait == Trait.MATURITY ? Scale.PROPORTION : Scale.POSITIVE;
    }

    /** A weight or an M of zero has no log, and counts as missing. */
    static boolean isObservation(Trait trait, double value) {
        return trait == Trait.MATURITY ? value >= 0 : value > 0;
    }

    /** The years that the field reaches, which run past the model's. */
    public Range years() {
        return new Range(table.years().first(), table.years().last() + EXTRA_YEARS);
    }

    /** The scale on which it is normal. */
    public Scale scale() {
        return scale(trait);
    }

    @Override
    public boolean has(int year, int age) {
        return years().contains(year) && table.ages().contains(age);
    }

    @Override
    public Var at(int year, int age) {
        return scale().toNatural(working(year, age));
    }

    public Var working(int year, int age) {
        if (!has(year, age)) {
            throw new InputException("the field of " + label(trait) + " does not reach age " + age + " in " + year);
        }
        return latents.get((year - table.years().first()) * table.ages().size()
                + age
                - table.ages().first());
    }

    /** The table's value, or NaN where it is no observation. */
    public double observed(int year, int age) {
        return isObservation(trait, table.get(year, age)) ? table.get(year, age) : Double.NaN;
    }

    /** Refuses a table with no variation, whose likelihood grows without end as the sds shrink. It can still be simulated from. */
    public void checkEstimable() {
        if (table.ages().toList().stream()
                .allMatch(age -> Fields.column(table, age)
                                .filter(value -> isObservation(trait, value))
                                .distinct()
                                .count()
                        == 1)) {
            throw InputException.at(
                    place,
                    "the " + label(trait) + (fleet.isEmpty() ? "" : " of " + fleet)
                            + " is the same in every year, so no random field can be estimated from it");
        }
    }

    /** The table with a simulator's draws in place of its observations. */
    public Table redrawn(ToDoubleFunction<Site> draws) {
        return Table.of(table.years(), table.ages(), (year, age) -> {
            if (Double.isNaN(observed(year, age))) {
                return table.get(year, age);
            }
            return inTable(draws.applyAsDouble(site(year, age)));
        });
    }

    /** A new observation of a cell, or without a generator the field's own value. The model must be stated in constants. */
    public double observe(int year, int age, Optional<RandomGenerator> random) {
        return random.map(each -> inTable(
                        law.apply(age, working(year, age)).draw(each).get(0).value()))
                .orElseGet(() -> at(year, age).value());
    }

    private double inTable(double drawn) {
        return trait == Trait.MATURITY ? Math.max(0, Math.min(1, 0.5 + (drawn - 0.5) / SQUEEZE)) : Math.exp(drawn);
    }

    /** An observation, on the scale of its density. */
    Site site(int year, int age) {
        double value = observed(year, age);
        return new Site(
                OBSERVED + name(trait, fleet, year, age),
                trait == Trait.MATURITY ? 0.5 + SQUEEZE * (value - 0.5) : Math.log(value),
                year);
    }

    /** The name of one cell. */
    public static String name(Trait trait, String fleet, int year, int age) {
        return label(trait) + (fleet.isEmpty() ? "" : " of " + fleet) + " at age " + age + " in " + year;
    }
}
