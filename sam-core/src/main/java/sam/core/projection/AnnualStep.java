package sam.core.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.plugin.ExtensionPoint;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.law.ProcessLaw;
import sam.core.internal.model.Processes;
import sam.core.internal.model.YearState;

/**
 * One year of a stock, traced once in the model's own formulas: from the states that it inherits, the factors on F and
 * the innovations, to the year and the states that it hands on.
 *
 * <p>The states are the log numbers, the log SSB of the years that have spawned coming recruits, any error of recruitment that the
 * next depends on, and each fleet's states of F. But for the base year, the recruits and the states of F that a year inherits are those of the year before.
 */
final class AnnualStep {
    private final StockFuture stock;
    private final Columns columns;
    private final Processes processes;
    private final int year;
    private final int biologyYear;
    private final boolean isBase;
    private final Range ages;

    private final List<Var> inherited = new ArrayList<>();
    private final List<Var> handedOn = new ArrayList<>();
    private final List<Var> logFactors = new ArrayList<>();
    private final Map<Var, IntFunction<double[]>> drawn = new LinkedHashMap<>();
    private final List<Var> fishingStates = new ArrayList<>();
    private final List<Var> latents = new ArrayList<>();
    private final YearState state;
    private @Nullable Var ownRecruits;
    private Optional<Var> remembered;

    AnnualStep(StockFuture stock, int year) {
        this.stock = stock;
        this.year = year;
        columns = stock.restated().columns();
        processes = stock.model().processes();
        ages = stock.model().stock().ages();
        isBase = stock.base().isPresent() && year == stock.future().years().first();
        // The starts are of the right size, so that a component's formula can be checked at them.
        YearState typical = stock.model().year(stock.model().stock().years().last());
        List<Var> logNumbers = ages.toList().stream()
                .map(age -> inherit(typical.logNumbers(age)))
                .toList();
        int lag = stock.future().logRecruits().isEmpty() ? ages.first() : 0;
        List<Var> logSsb = IntStream.range(0, lag)
                .mapToObj(i -> inherit(logNumbers.get(0)))
                .toList();
        remembered = processes
                .remembered(typical.year())
                .filter(error -> stock.future().logRecruits().isEmpty())
                .map(this::inherit);
        stock.series().requireContinuable(ExtensionPoint.DRIFT);
        biologyYear = stock.base().isPresent() ? year : typical.year() + 1;
        Var previous = logNumbers.get(0);
        Optional<Var> given = isBase ? Optional.of(previous) : givenRecruits();
        List<Var> own = new ArrayList<>(logNumbers);
        own.set(0, given.orElseGet(() -> columns.open(columns.start(previous))));
        state = stock.biology().year(biologyYear, logF(own), own);
        if (given.isEmpty()) {
            recruit(logSsb, previous);
        }
        handedOn.add(state.logNumbers(ages.first()));
        handedOn.addAll(processes.survive(state, this::survivalError));
        if (lag > 0) {
            handedOn.addAll(logSsb.subList(1, lag));
            handedOn.add(state.ssb().plus(Double.MIN_NORMAL).log());
        }
        remembered.ifPresent(handedOn::add);
        if (stock.future().fishing() != Future.Fishing.CONSTANT) {
            handedOn.addAll(fishingStates);
        }
        keepLatents();
    }

    YearState state() {
        return state;
    }

    boolean isClosed() {
        return isBase && stock.model().year(year).isClosed();
    }

    List<Var> inherited() {
        return inherited;
    }

    List<Var> handedOn() {
        return handedOn;
    }

    /** For each catch fleet, the log of the factor on its F. */
    List<Var> logFactors() {
        return logFactors;
    }

    /** The variables that are drawn, each with its values by year. */
    Map<Var, IntFunction<double[]>> drawn() {
        return drawn;
    }

    /** The states of F, which no factor changes. */
    List<Var> fishingStates() {
        return fishingStates;
    }

    /** The components' latent states whose law depends on this year. */
    List<Var> latents() {
        return latents;
    }

    /** Takes in those that were declared as more of this year was traced. */
    void keepLatents() {
        latents.addAll(stock.restated().takeDependent());
    }

    /** The log recruits that the year's own give rise to, if they count in the SSB that spawns them. */
    Optional<Var> ownRecruits() {
        return Optional.ofNullable(ownRecruits);
    }

    private Map<String, Map<Integer, Var>> logF(List<Var> logNumbers) {
        boolean constant = !isBase && stock.future().fishing() == Future.Fishing.CONSTANT;
        Map<String, Map<Integer, Var>> process = new LinkedHashMap<>();
        if (!constant) {
            stock.model().stock().catchFleets().forEach(fleet -> process.put(fleet.name(), logF(fleet)));
            process.putAll(processes.shareFishing(process));
        }
        Map<String, Map<Integer, Var>> logF = stock.future()
                .selectivityYears()
                .apply(year)
                .map(years -> Selectivity.of(stock.model(), years, stock.restated()::estimate)
                        .at(
                                constant
                                        ? Var.ZERO
                                        : stock.biology()
                                                .year(year, process, logNumbers)
                                                .fbar()
                                                .log(),
                                pattern -> stock.biology().year(biologyYear, pattern, logNumbers)))
                .orElse(process);
        if (logF.isEmpty()) {
            throw new IllegalArgumentException("a constant F needs selectivityYears in " + year);
        }
        logF.values().forEach(byAge -> {
            Var factor = columns.open(0);
            logFactors.add(factor);
            byAge.replaceAll((age, own) -> own.plus(factor));
        });
        return logF;
    }

    private Map<Integer, Var> logF(Fleet fleet) {
        List<Var> states = processes.fishingStates(fleet, stock.future().years().first()).stream()
                .map(this::inherit)
                .toList();
        if (!isBase) {
            stock.series().requireContinuable(ExtensionPoint.FISHING_PROCESS);
            ProcessLaw law = processes.fishingLaw(fleet, year, states);
            boolean random = stock.future().fishing() == Future.Fishing.PROCESS
                    && stock.draws().isRandom();
            states = law.transform(IntStream.range(0, states.size())
                    .mapToObj(j -> random
                            ? draw(each -> stock.innovations().fishing(stock.name(), fleet, j, each, law))
                            : Var.ZERO)
                    .toList());
        }
        fishingStates.addAll(states);
        Map<Integer, Var> logF = processes.logF(fleet, year, states);
        stock.base()
                .ifPresent(base -> base.fishingShifts(fleet)
                        .forEach((age, shift) -> logF.merge(age, columns.of(shift), Var::plus)));
        return logF;
    }

    private Optional<Var> givenRecruits() {
        IntFunction<double[]> pool = past -> stock.base().orElseThrow().pooled(past);
        return stock.future()
                .givenLogRecruits(year)
                .map(logs -> draw(each -> logs))
                .or(() -> stock.future().logRecruits().map(recruits -> draw(each -> recruits.log(each, pool))));
    }

    private void recruit(List<Var> logSsb, Var previous) {
        int age = ages.first();
        stock.series().requireContinuable(ExtensionPoint.RECRUITMENT);
        Var own = state.logNumbers(age);
        boolean random = stock.draws().errors() != Draws.Errors.NONE;
        Var error = random
                ? error(processes.recruitmentError(state, remembered), age, 0)
                : processes.expectedError(state, remembered);
        remembered = remembered.map(before -> random ? processes.remembered(state, error) : error);
        Var recruits = stock.future()
                .recruitment()
                .apply(stock.recruitment())
                .logRecruits(Recruitment.Spawning.of(
                        year, () -> age == 0 ? state.ssb() : logSsb.get(0).exp(), previous))
                .plus(error);
        // An Fbar that is weighted by numbers makes F depend on them too.
        if (columns.dependsOn(
                List.of(
                        recruits,
                        Var.sum(ages.toList().stream()
                                .map(state::fishingMortality)
                                .toList())),
                own)) {
            ownRecruits = recruits;
        } else {
            state.setLogNumbers(age, recruits);
        }
    }

    private Var survivalError(int age) {
        ProcessLaw law = processes.survivalError(state, age);
        return stock.base()
                .filter(base -> isBase)
                .flatMap(base -> base.survivalError(age))
                .map(errors -> columns.of(DoubleStream.of(errors)
                        .map(error -> Math.max(-law.limit(), Math.min(law.limit(), error)))
                        .toArray()))
                .orElseGet(() -> error(law, age, 1));
    }

    /** The error of log N at an age, so many years ahead. */
    private Var error(ProcessLaw law, int age, int ahead) {
        return stock.draws().errors() == Draws.Errors.NONE
                ? Var.ZERO
                : law.transform(List.of(
                                draw(each -> stock.innovations().numbers(stock.name(), age, each + ahead, law))))
                        .get(0);
    }

    private Var inherit(Var typical) {
        Var variable = columns.open(columns.start(typical));
        inherited.add(variable);
        return variable;
    }

    private Var draw(IntFunction<double[]> byYear) {
        Var variable = columns.open(0);
        drawn.put(variable, byYear);
        return variable;
    }
}
