package sam.api.plugin;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.observation.StockYear;
import sam.api.process.Series;
import sam.api.process.Surface;
import sam.api.settings.Prior;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;

/**
 * What a component can ask of the model that it joins. The framework implements this, and may add to it. Names need
 * only be unique within the component: the framework prefixes them with its role and fleet.
 *
 * <p>A component refuses settings that it cannot work with by throwing an {@link sam.api.InputException}.
 */
public interface ModelContext {
    Stock stock();

    /** Declares a parameter to estimate. The start and the result are on the natural scale. */
    Var parameter(String name, Scale scale, double start);

    /** The same, with a prior that holds unless the user gives another. */
    default Var parameter(String name, Scale scale, double start, Prior prior) {
        return parameter(name, scale, start);
    }

    /**
     * Declares a latent series from a year on. The fit integrates it out, and reports it by year with its process
     * residuals. Simulations and projections draw it from its law.
     */
    default Series series(String name, int firstYear, Series.Law law) {
        return new History<Var>(
                name,
                firstYear,
                stock().years().last(),
                (year, past) -> latent(name, year, Fleet.NO_AGE, law.next(year, past)))::at;
    }

    /** The same for a field, which has a value at each of some ages in every year. */
    default Surface field(String name, int firstYear, List<Integer> ages, Surface.Law law) {
        History<List<Var>> history =
                new History<>(name, firstYear, stock().years().last(), (year, past) -> {
                    MultivariateNormal next = law.next(year, past);
                    if (next.size() != ages.size()) {
                        throw new IllegalArgumentException(
                                "the law of " + name + " has " + next.size() + " values for " + ages.size() + " ages");
                    }
                    return History.declare(next, (i, normal) -> latent(name, year, ages.get(i), normal));
                });
        return (year, age) -> {
            if (!ages.contains(age)) {
                throw new IllegalArgumentException(name + " was declared for ages " + ages + ", not " + age);
            }
            return history.at(year).get(ages.indexOf(age));
        };
    }

    /**
     * Declares one value of a series or a field, for a process whose law needs more than its own past. Declaring it again
     * gives the same variable.
     *
     * @param age {@link Fleet#NO_AGE} in a series
     */
    default Var latent(String name, int year, int age, Normal distribution) {
        return latent(name + "." + year + (age == Fleet.NO_AGE ? "" : "." + age), distribution);
    }

    /**
     * Declares a latent variable with the given distribution, which the fit integrates out. A name that is declared already
     * gives the same variable again. Declare a year's state when a formula is first asked for that year: it then goes on
     * with its distribution in simulations, forecasts and reference points.
     */
    Var latent(String name, Normal distribution);

    /**
     * Declares a quantity that varies by age, whose working values are the smoother's curve. It is reported by age
     * under its name.
     *
     * @param quantity its name in the results, in lower case with hyphens
     * @param start its start at every age, on the natural scale
     */
    AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double start);

    /** The basis that a smoother gives for these ages, for a component that declares the coefficients itself. */
    Basis basis(String quantity, Smoothing smoothing, List<Integer> ages);

    /** Adds a derived quantity to the results. The value is on the natural scale, and its limits are found on the working one. */
    default void report(String name, Scale scale, Var value) {}

    /** The same for a quantity by year, in those of the years that the model has. */
    default void report(String name, Scale scale, Range years, Function<StockYear, Var> value) {
        report(name, scale, years, List.of(Fleet.NO_AGE), (year, age) -> value.apply(year));
    }

    /** The same for a quantity by year and age. */
    default void report(
            String name, Scale scale, Range years, List<Integer> ages, BiFunction<StockYear, Integer, Var> value) {}
}
