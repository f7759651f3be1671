package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.autodiff.Var;

/**
 * What happens to a fish at each age, where all fleets' F moves with one Fbar.
 *
 * @param plusGroup whether the last age gathers all older fish; if not, they leave the stock
 */
record Schedule(List<Age> ages, boolean plusGroup) {
    /** Within this distance of zero, the catch equation is taken from its series. */
    private static final double SMALL_Z = 1e-4;

    /**
     * One age. The last three are sums over the fleets, for an Fbar of 1.
     *
     * @param spawningWeight weight times maturity times the share that M spares until spawning
     * @param selectivity F
     * @param beforeSpawning the F that comes before spawning
     * @param weighted F times the weight that each caught fish adds to the yield
     */
    record Age(Var naturalMortality, Var spawningWeight, Var selectivity, Var beforeSpawning, Var weighted) {
        Var mortality(double fbar) {
            return naturalMortality.plus(selectivity.times(fbar));
        }
    }

    /** The same, where each Fbar stands for so many times the F. */
    Schedule fishedTimes(Var factor) {
        return new Schedule(
                ages.stream()
                        .map(age -> new Age(
                                age.naturalMortality,
                                age.spawningWeight,
                                age.selectivity.times(factor),
                                age.beforeSpawning.times(factor),
                                age.weighted.times(factor)))
                        .toList(),
                plusGroup);
    }

    Var ssbPerRecruit(double fbar) {
        return overLife(
                fbar,
                age -> age.spawningWeight.times(age.beforeSpawning.times(-fbar).exp()));
    }

    Var yieldPerRecruit(double fbar) {
        return overLife(fbar, age -> age.weighted.times(fbar).times(dyingPerMortality(age.mortality(fbar))));
    }

    /** The numbers at each age that one recruit a year leads to. */
    List<Var> numbers(double fbar) {
        List<Var> numbers = new ArrayList<>();
        Var alive = Var.ONE;
        for (Age age : ages) {
            Var surviving = age.mortality(fbar).negate().exp();
            boolean gathers = plusGroup && numbers.size() == ages.size() - 1;
            numbers.add(gathers ? alive.dividedBy(Var.ONE.minus(surviving)) : alive);
            alive = alive.times(surviving);
        }
        return numbers;
    }

    private Var overLife(double fbar, Function<Age, Var> perFish) {
        List<Var> numbers = numbers(fbar);
        return Var.sum(IntStream.range(0, ages.size())
                .mapToObj(a -> numbers.get(a).times(perFish.apply(ages.get(a))))
                .toList());
    }

    /** (1 - exp(-Z)) / Z. */
    private static Var dyingPerMortality(Var z) {
        Var far = z.minus(SMALL_Z);
        Var large = far.ifPositive(z, Var.ONE);
        Var series = Var.ONE.minus(z.dividedBy(2)).plus(z.square().dividedBy(6));
        return far.ifPositive(Var.ONE.minus(large.negate().exp()).dividedBy(large), series);
    }
}
