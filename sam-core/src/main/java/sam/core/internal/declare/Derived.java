package sam.core.internal.declare;

import java.util.function.Function;
import java.util.function.IntFunction;
import sam.api.observation.StockYear;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/**
 * One value of a quantity that is reported with the results.
 *
 * @param fleet its name; empty for the population
 * @param year {@link sam.api.result.DerivedValue#NO_YEAR} for a single number
 * @param value on the natural scale, given the model's years
 */
public record Derived(
        String quantity, String fleet, int year, int age, Scale scale, Function<IntFunction<StockYear>, Var> value) {}
