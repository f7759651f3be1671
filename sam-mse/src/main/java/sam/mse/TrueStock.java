package sam.mse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.MseSettings;
import sam.api.settings.MseSettings.Chance;
import sam.autodiff.Var;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.model.Observations;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** One replicate's true stock, which goes on year by year under the operating model's own laws. For one thread. */
final class TrueStock {
    private final MseSettings settings;
    private final Luck luck;
    private final StockModel model;
    private final Processes processes;
    private final Range ages;
    private final Range fitted;
    private final Selectivity fixed;
    private final Map<Integer, YearState> history = new HashMap<>();
    private final Map<String, List<Var>> fishingStates = new HashMap<>();
    private int year;
    private List<Var> logNumbers = List.of();
    private double overshoot;

    /** Starts at the end of the last year with catches. */
    TrueStock(OperatingModel operating, MseSettings settings, Luck luck) {
        this.settings = settings;
        this.luck = luck;
        model = operating.draw(has(Chance.START) ? Optional.of(luck.stream("start", 0)) : Optional.empty());
        processes = model.processes();
        ages = model.stock().ages();
        fitted = model.stock().years();
        fixed = Selectivity.of(model, operating.continuation().selectivityYears(), Var::value);
        model.years().forEach(state -> history.put(state.year(), state));
        year = operating.continuation().lastCatchYear();
        if (year == fitted.last()) {
            YearState last = state(year);
            logNumbers = Stream.concat(
                            Stream.of(last.logNumbers(ages.first())),
                            processes.survive(last, survivalErrors()).stream())
                    .toList();
        } else {
            logNumbers = ages.toList().stream().map(state(year + 1)::logNumbers).toList();
        }
        MseSettings.Implementation error = settings.implementation();
        overshoot = error.sd()
                / Math.sqrt(1 - error.correlation() * error.correlation())
                * luck.stream("catch", year).nextGaussian();
    }

    /** Moves to the next year, and fishes its quota. */
    OpenYear.Fished fish(double quota) {
        year++;
        MseSettings.Implementation error = settings.implementation();
        overshoot = error.correlation() * overshoot
                + error.sd() * luck.stream("catch", year).nextGaussian();
        double wanted = quota * error.factor() * Math.exp(overshoot) * (1 + settings.unreportedCatch());
        OpenYear.Fished fished = new OpenYear(
                        ValuedModel.of(model), year, selectivity(), logNumbers, recruits(), survivalErrors())
                .taking(wanted, settings.minF(), settings.maxF());
        if (!Double.isFinite(fished.ssb() + fished.totalCatch() + fished.recruitment())) {
            throw new InputException("the true stock has run out of range in " + year);
        }
        history.put(year, fished.state());
        logNumbers = fished.next();
        return fished;
    }

    /** What a fleet reports of the year that was last fished, by age. */
    Map<Integer, Double> observe(String name) {
        Fleet fleet = model.stock().fleet(name).orElseThrow();
        Observations.Expected expected = model.observations().expected(fleet, state(year));
        List<Var> logs = has(Chance.OBSERVATION)
                ? expected.law().draw(luck.stream("data of " + name, year))
                : expected.logPredictions();
        double reported = isOfCatch(fleet) ? 1 / (1 + settings.unreportedCatch()) : 1;
        Map<Integer, Double> byAge = new HashMap<>();
        for (int i = 0; i < logs.size(); i++) {
            double value = Math.exp(logs.get(i).value()) * reported;
            if (!Double.isFinite(value)) {
                throw new InputException("the simulation gives " + value + " for " + name + " in " + year);
            }
            byAge.put(expected.ages().get(i), value);
        }
        return byAge;
    }

    /** An index of the total catch or landings is a report too. */
    private boolean isOfCatch(Fleet fleet) {
        return fleet.isCatch() || model.observations().isAbsoluteIndex(fleet);
    }

    private Function<YearState, Var> recruits() {
        Var previous = logNumbers.get(0);
        if (year <= fitted.last()) {
            return now -> previous;
        }
        double shift = Math.log(settings.recruitmentFactor());
        // A curve that follows last year's recruits must not see the factor, or it would apply again every year.
        Var followed = year - 1 > fitted.last() ? previous.minus(shift) : previous;
        Var error = (has(Chance.PROCESS)
                        ? processes
                                .recruitmentError(year)
                                .draw(luck.stream("recruits", year))
                                .get(0)
                        : processes.recruitmentCovariates(year))
                .plus(shift);
        int spawned = Math.max(fitted.first(), year - ages.first());
        return now -> processes
                .logRecruits(now.year(), () -> (spawned == now.year() ? now : state(spawned)).ssb(), followed)
                .plus(error);
    }

    /** This year's, which the fit has already drawn if they count as its natural mortality. */
    private IntFunction<Var> survivalErrors() {
        YearState now = year <= fitted.last()
                ? state(year)
                : processes.year(model.stock(), model.traits(), year, Map.of(), logNumbers);
        Map<Integer, Var> errors = new HashMap<>();
        for (int age : new Range(ages.first() + 1, ages.last())) {
            errors.put(
                    age,
                    now.survivalError(age - 1)
                            .orElseGet(() -> has(Chance.PROCESS)
                                    ? processes
                                            .survivalError(now, age)
                                            .draw(luck.stream("survival " + age, year))
                                            .get(0)
                                    : Var.ZERO));
        }
        return age -> Objects.requireNonNull(errors.get(age));
    }

    private Selectivity selectivity() {
        if (!settings.selectivityMoves()) {
            return fixed;
        }
        Map<String, Map<Integer, Var>> logF = new LinkedHashMap<>();
        for (Fleet fleet : model.stock().catchFleets()) {
            List<Var> states = fishingStates.getOrDefault(fleet.name(), processes.fishingStates(fleet, fitted.last()));
            if (year > fitted.last()) {
                NormalLaw law = processes.fishingLaw(fleet, year, states);
                states = has(Chance.PROCESS)
                        ? law.draw(luck.stream("F of " + fleet.name(), year))
                        : law.normal().means();
            }
            fishingStates.put(fleet.name(), states);
            logF.put(fleet.name(), processes.logF(fleet, states));
        }
        return Selectivity.scaled(logF, model.fbarAges());
    }

    private YearState state(int wanted) {
        return Objects.requireNonNull(history.get(wanted));
    }

    private boolean has(Chance chance) {
        return settings.chances().contains(chance);
    }
}
