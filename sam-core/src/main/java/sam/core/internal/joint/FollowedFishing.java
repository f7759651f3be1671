package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;
import sam.core.internal.model.FleetFishing;
import sam.core.internal.model.Timing;
import sam.multistock.settings.ScaledFishing;

/**
 * One catch fleet's F as that of another stock's fleet, times a ratio; see {@link ScaledFishing}.
 *
 * <p>Its states are the leader's, and then the ratio's level and its decades of trend. So a step beyond the model's years
 * holds the smooth terms where they were, and moves the walk. The level includes the mean over the ages, so that a draw
 * of the states has the uncertainty of the whole ratio.
 */
final class FollowedFishing implements FleetFishing {
    private static final double START_SD = 0.1;
    private static final double DECADE = 10;

    private final FleetFishing leader;
    private final Realiser realiser;
    private final String name;
    private final Range years;
    private final List<Integer> ages;
    private final AgeCurve byAge;
    private final Var meanByAge;
    private final AgeCurve byYear;
    private final AgeCurve trend;
    private final Optional<Var> walkSd;
    private final List<List<Var>> stated = new ArrayList<>();

    /** Declares the parameters. */
    FollowedFishing(ScaledFishing setting, FleetFishing leader, Fleet fleet, Range years, Declaring joint) {
        if (leader.borrows()) {
            throw InputException.at(
                    setting.place(), "a fleet of " + setting.leader() + " with 'sharedFishing' cannot be followed");
        }
        this.leader = leader;
        this.years = years;
        realiser = joint.realiser();
        name = Parameters.name(setting.stock(), fleet.name());
        ages = FleetFishing.caughtAges(fleet).stream()
                .filter(age -> age > last(leader.ages()) || leader.ages().contains(age))
                .toList();
        if (!ages.equals(FleetFishing.caughtAges(fleet))) {
            throw InputException.at(
                    setting.place(),
                    fleet + " catches ages " + FleetFishing.caughtAges(fleet) + ", but " + setting.leader()
                            + " has an F at ages " + leader.ages() + " only");
        }
        Curves curves = joint.curves();
        String ratio = "fishing-ratio." + name;
        // The start of a walk is integrated out. As a parameter, it would bias the sd of the steps towards zero.
        byAge = curves.declare(
                Owner.POPULATION,
                ratio,
                setting.byAge(),
                ages,
                Scale.POSITIVE,
                age -> 0,
                basis -> basis.withLatent(basis.isLatent() || setting.walk()));
        meanByAge =
                Var.sum(ages.stream().map(age -> byAge.at(age).log()).toList()).dividedBy(ages.size());
        byYear = setting.byYear()
                .<AgeCurve>map(smoother -> curves.declare(
                        Owner.POPULATION,
                        "fishing-ratio-by-year." + name,
                        smoother,
                        years.toList(),
                        Scale.POSITIVE,
                        year -> 0,
                        Anchor::atFirst))
                .orElse(year -> Var.ONE);
        // A curve over the years holds the trend that all ages share.
        UnaryOperator<Basis> tie = setting.byYear().isPresent() ? Anchor::atFirst : basis -> basis;
        trend = setting.trend()
                .<AgeCurve>map(smoother -> curves.declare(
                        Owner.POPULATION, "fishing-ratio-trend." + name, smoother, ages, Scale.POSITIVE, age -> 0, tie))
                .orElse(age -> Var.ONE);
        walkSd = setting.walk()
                ? Optional.of(joint.parameters().natural("fishing-ratio-sd." + name, Scale.POSITIVE, START_SD))
                : Optional.empty();
    }

    @Override
    public List<Integer> ages() {
        return ages;
    }

    @Override
    public List<Map<Integer, Var>> state() {
        Var walk = Var.ZERO;
        for (int year : years) {
            if (year > years.first() && walkSd.isPresent()) {
                Law step = NormalLaw.of(walk, walkSd.get(), 0);
                Site site = new Site("the F ratio of " + name + " in " + year, 0, year + Timing.FISHING);
                walk = realiser.states(List.of(site), self -> step).get(0);
            }
            stated.add(joined(
                    leader.states(year),
                    walk.plus(byYear.at(year).log()).plus(meanByAge),
                    Var.of((year - years.first()) / DECADE)));
        }
        return years.toList().stream().map(year -> logF(year, states(year))).toList();
    }

    @Override
    public List<Var> states(int year) {
        return stated.get(year - years.first());
    }

    @Override
    public NormalLaw law(int year, List<Var> previous) {
        int count = previous.size() - 2;
        NormalLaw led = leader.law(year, previous.subList(0, count));
        MultivariateNormal step = led.normal();
        return new NormalLaw(
                new MultivariateNormal(
                        joined(step.means(), previous.get(count), previous.get(count + 1)),
                        joined(step.sds(), walkSd.orElse(Var.ZERO), Var.ZERO),
                        Correlation.of(
                                count + 2,
                                (i, j) -> i < count ? step.correlation().between(i, j) : Var.ZERO)),
                led.heavyTails());
    }

    @Override
    public Map<Integer, Var> logF(int year, List<Var> states) {
        int count = states.size() - 2;
        Map<Integer, Var> led = leader.logF(year, states.subList(0, count));
        Map<Integer, Var> logF = new TreeMap<>();
        for (int age : ages) {
            Var ratio = byAge.at(age)
                    .log()
                    .minus(meanByAge)
                    .plus(trend.at(age).log().times(states.get(count + 1)))
                    .plus(states.get(count));
            logF.put(
                    age,
                    Objects.requireNonNull(led.get(Math.min(age, last(leader.ages()))))
                            .plus(ratio));
        }
        return logF;
    }

    private static int last(List<Integer> ages) {
        return ages.get(ages.size() - 1);
    }

    private static List<Var> joined(List<Var> led, Var level, Var decades) {
        return Stream.concat(led.stream(), Stream.of(level, decades)).toList();
    }
}
