package sam.core.internal.joint;

import java.util.Set;
import java.util.stream.Collectors;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/**
 * Gives a law to first-year numbers that are only seen within a sum.
 *
 * <p>The first year's states are flat. But a sum fits as well with none of a year class in one stock as with very few, so
 * the integral over its log number would be infinite. Such a number is instead lognormal about what the age below
 * would leave in equilibrium.
 */
final class FirstYear {
    /** Two neighbouring year classes differ by this much if the sd of recruitment is 0.7. */
    private static final double SD = 1;

    private FirstYear() {}

    static void state(StockModel stock, ModelSettings settings, Realiser realiser) {
        if (settings.initialMeans()) {
            return;
        }
        YearState first = stock.years().get(0);
        Range ages = first.ages();
        Set<Integer> seen = stock.observed().stream()
                .filter(cell ->
                        cell.age() != Fleet.NO_AGE && !Double.isNaN(cell.site().value()))
                .filter(cell -> cell.age() < ages.last() || cell.year() == first.year())
                .map(cell -> cell.age() - (cell.year() - first.year()))
                .collect(Collectors.toSet());
        for (int age = ages.first() + 1; age <= ages.last(); age++) {
            if (!seen.contains(age)) {
                Var expected = first.numbers(age - 1, 1).log();
                if (age == ages.last() && Processes.hasPlusGroup(stock.stock(), settings)) {
                    Var dying = Var.ONE.minus(first.numbers(age, 1).dividedBy(first.numbers(age)));
                    expected = expected.minus(dying.log());
                }
                realiser.add(first.logNumbers(age)
                        .minus(expected)
                        .dividedBy(SD)
                        .square()
                        .times(0.5)
                        .plus(Math.log(SD * Math.sqrt(2 * Math.PI))));
            }
        }
    }
}
