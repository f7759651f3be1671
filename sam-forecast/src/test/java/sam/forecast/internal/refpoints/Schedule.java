package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.function.Function;
import sam.autodiff.Var;

/** What happens to a fish at each age, followed year by year through its life. */
record Schedule(List<Age> ages, boolean plusGroup) implements PerRecruit {
    private static final double SMALL_Z = 1e-4;

    /** The last three are for an Fbar of 1: F, the F before spawning, and F times the catch weight. */
    record Age(Var naturalMortality, Var spawningWeight, Var selectivity, Var beforeSpawning, Var weighted) {
        Var mortality(double fbar) {
            return naturalMortality.plus(selectivity.times(fbar));
        }
    }

    @Override
    public Var ssb(double fbar) {
        return overLife(
                fbar,
                age -> age.spawningWeight.times(age.beforeSpawning.times(-fbar).exp()));
    }

    @Override
    public Var caught(double fbar) {
        return overLife(fbar, age -> {
            Var z = age.mortality(fbar);
            Var dying = fbar < SMALL_Z && age.naturalMortality.value() == 0
                    ? Var.ONE.minus(z.dividedBy(2)).plus(z.square().dividedBy(6))
                    : Var.ONE.minus(z.negate().exp()).dividedBy(z);
            return age.weighted.times(fbar).times(dying);
        });
    }

    private Var overLife(double fbar, Function<Age, Var> perFish) {
        Var sum = Var.ZERO;
        Var alive = Var.ONE;
        for (int a = 0; a < ages.size(); a++) {
            Var surviving = ages.get(a).mortality(fbar).negate().exp();
            Var numbers = plusGroup && a == ages.size() - 1 ? alive.dividedBy(Var.ONE.minus(surviving)) : alive;
            sum = sum.plus(numbers.times(perFish.apply(ages.get(a))));
            alive = alive.times(surviving);
        }
        return sum;
    }
}
