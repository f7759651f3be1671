package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Stock;
import sam.api.plugin.Scale;
import sam.api.settings.Centre;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.ProcessLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.TruncatedLaw;

/** The process of the ages above recruitment: last year's survivors, with an error on the log scale. */
final class Survival {
    static final String SD = "survival-sd";

    private static final double START_SD = 0.2;
    /** Some stocks have one optimum with noisy survival, and another in which F and the observations take that noise. */
    private static final double SECOND_START_SD = 0.04;

    private final Stock stock;
    private final ModelSettings settings;
    private final Realiser realiser;
    private final Scope scope;
    private final RoughStock rough;
    private final Coupling coupling;
    private final Range ages;
    private final boolean plusGroup;
    private @Nullable AgeCurve sds;

    Survival(Stock stock, ModelSettings settings, Realiser realiser, Scope scope, RoughStock rough, Coupling coupling) {
        this.coupling = coupling;
        this.stock = stock;
        this.settings = settings;
        this.realiser = realiser;
        this.scope = scope;
        this.rough = rough;
        ages = stock.ages();
        plusGroup = hasPlusGroup(stock, settings);
    }

    /** The first fleet decides for the population. */
    static boolean hasPlusGroup(Stock stock, ModelSettings settings) {
        return settings.plusGroup().isPresent()
                || settings.fleet(stock.fleets().get(0).name()).plusGroup().orElse(true);
    }

    boolean hasPlusGroup() {
        return plusGroup;
    }

    /** What a centre adds to a log prediction. */
    static Var shift(Centre centre, Var sd) {
        return switch (centre) {
            case MEDIAN -> Var.ZERO;
            case MEAN -> sd.square().times(-0.5);
            case MODE -> sd.square();
        };
    }

    Var sd(int age) {
        if (sds == null) {
            sds = scope.byAge(
                    SD, settings.survivalSd(), ages.toList().subList(1, ages.size()), Scale.POSITIVE, START_SD);
            scope.secondStart(SD, Math.log(SECOND_START_SD));
        }
        return sds.at(age);
    }

    /**
     * States the log numbers that follow a year, and returns them from the second age on. Where the error counts as
     * natural mortality, it is handed to that year.
     */
    List<Var> after(YearState before) {
        return after(before, (age, survivors) -> state(before, age, survivors));
    }

    /** As above, where a function of the age and the log survivors gives the log numbers. */
    List<Var> after(YearState before, BiFunction<Integer, Var, Var> logNumbers) {
        List<Var> next = new ArrayList<>();
        for (int age = ages.first() + 1; age <= ages.last(); age++) {
            boolean gathers = plusGroup && age == ages.last();
            Var survivors = gathers
                    ? before.logSurvivors(age - 1).logPlus(before.logSurvivors(age))
                    : before.logSurvivors(age - 1);
            Var value = logNumbers.apply(age, survivors);
            next.add(value);
            if (settings.withinYearSurvival()) {
                Var error = value.minus(survivors);
                before.setSurvivalError(age - 1, error);
                if (gathers) {
                    before.setSurvivalError(age, error);
                }
            }
        }
        return next;
    }

    /** Gives a year the numbers at age that one recruit a year leads to, if all years are like it and have no errors. */
    void makeStationary(YearState year) {
        Var alive = Var.ZERO;
        for (int age : ages) {
            year.setLogNumbers(age, alive);
            Var left = year.logSurvivors(age);
            if (plusGroup && age == ages.last()) {
                year.setLogNumbers(
                        age, alive.minus(Var.ONE.minus(left.minus(alive).exp()).log()));
            }
            alive = left;
        }
    }

    /** The law of log N at an age, given the log survivors from the year before. */
    ProcessLaw law(YearState before, int age, Var survivors) {
        double heavyTails = settings.processHeavyTails().getOrDefault(age, 0.0);
        Var sd = sd(age).times(before.drifts().survivalSd().at(before.year(), age));
        if (!settings.boundedSurvival()) {
            return NormalLaw.of(survivors.plus(shift(settings.survivalCentre(), sd)), sd, heavyTails);
        }
        if (!before.naturalMortality(age - 1).isConstant()) {
            throw InputException.at(
                    settings.survivalSd().place(),
                    "a bounded survival error needs M as a table, not as a random field, and with no estimated scale or drift");
        }
        double limit = before.naturalMortality(age - 1).value();
        if (!(limit > 0) || heavyTails > 0 || settings.survivalCentre() != Centre.MEDIAN) {
            throw InputException.at(
                    settings.survivalSd().place(),
                    "a bounded survival error needs M above zero, no heavy tails, and the median as its centre; see age "
                            + (age - 1) + " in " + before.year());
        }
        return new TruncatedLaw(survivors, sd, limit);
    }

    private Var state(YearState before, int age, Var survivors) {
        int year = before.year() + 1;
        double expected = realiser.start(survivors);
        double start = year > stock.catchYears().last() ? expected : rough.logNumbers(year, age);
        ProcessLaw law = law(before, age, survivors);
        start = Math.max(expected - law.limit() / 2, Math.min(expected + law.limit() / 2, start));
        return realiser.states(
                        List.of(Population.site(year, age, start)), self -> coupling.law(year, age, self.get(0), law))
                .get(0);
    }
}
