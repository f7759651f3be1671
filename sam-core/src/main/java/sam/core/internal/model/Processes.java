package sam.core.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Derived;
import sam.core.internal.declare.LatentProcess;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.ProcessLaw;

/**
 * The processes of a stated model, for years beyond its own. Where the model was stated on constants, the arguments can
 * be variables of any other graph.
 */
public final class Processes {
    private final YearState.Frame frame;
    private final Fishing fishing;
    private final Survival survival;
    private final Recruiting recruiting;
    private final Scope scope;

    Processes(YearState.Frame frame, Fishing fishing, Survival survival, Recruiting recruiting, Scope scope) {
        this.scope = scope;
        this.frame = frame;
        this.fishing = fishing;
        this.survival = survival;
        this.recruiting = recruiting;
    }

    /** One for each of the model's components. */
    public List<LatentProcess> latentProcesses() {
        return scope.processes();
    }

    /** The states of a catch fleet's F process in one of the model's years. */
    public List<Var> fishingStates(Fleet fleet, int year) {
        return fishing.of(fleet).states(year);
    }

    /** The law of a catch fleet's states, given those of the year before. */
    public NormalLaw fishingLaw(Fleet fleet, int year, List<Var> previous) {
        return fishing.of(fleet).law(year, previous);
    }

    /** Adds the ages that fleets take from others to a year's {@link #logF} of all catch fleets. */
    public Map<String, Map<Integer, Var>> shareFishing(Map<String, Map<Integer, Var>> own) {
        return fishing.share(own);
    }

    /** Log F at each age that the fleet has a state for. */
    public Map<Integer, Var> logF(Fleet fleet, int year, List<Var> states) {
        return fishing.of(fleet).logF(year, states);
    }

    /** What the recruitment curve gives. The SSB is asked for only by a curve that uses it. */
    public Var logRecruits(int year, Supplier<Var> ssb, Var previousLogRecruits) {
        return recruiting.curve(year, ssb, previousLogRecruits);
    }

    /** The law of log recruitment, less {@link #logRecruits} and {@link #recruitmentCovariates}. */
    public ProcessLaw recruitmentError(YearState year, Optional<Var> remembered) {
        return recruiting.law(year, Var.ZERO, remembered);
    }

    /** What a later year's law keeps of such a value: the error itself, without the shift to the chosen centre. */
    public Var remembered(YearState year, Var recruitmentError) {
        return recruitmentError.minus(recruiting.shift(year));
    }

    /** That of one of the model's years, and 0 for the first; empty if the errors are independent. */
    public Optional<Var> remembered(int year) {
        return recruiting.remembers() ? recruiting.error(year).or(() -> Optional.of(Var.ZERO)) : Optional.empty();
    }

    /** The expected error, given the one before it. */
    public Var expectedError(YearState year, Optional<Var> remembered) {
        return recruiting.errorLaw(year, remembered).mean();
    }

    /** What the components report. */
    public List<Derived> derived() {
        return scope.derived();
    }

    /** What the covariates add to a year's log recruitment. */
    public Var recruitmentCovariates(int year) {
        return recruiting.covariates(year);
    }

    /** Whether the last age would gather all older fish, in a model of these data. */
    public static boolean hasPlusGroup(Stock stock, ModelSettings settings) {
        return Survival.hasPlusGroup(stock, settings);
    }

    /** Whether the last age gathers all older fish. */
    public boolean hasPlusGroup() {
        return survival.hasPlusGroup();
    }

    /** The law of log N at an age above the first, less the log of the survivors from the year before. */
    public ProcessLaw survivalError(YearState before, int age) {
        return survival.law(before, age, Var.ZERO);
    }

    /**
     * The log numbers that follow a year, from the second age on, given the error at each. Where the error counts as
     * natural mortality, it is handed to that year.
     */
    public List<Var> survive(YearState before, IntFunction<Var> errors) {
        return survival.after(before, (age, survivors) -> survivors.plus(errors.apply(age)));
    }

    /** Gives a year the numbers at age that one recruit a year leads to, if all years are like it and have no errors. */
    public void makeStationary(YearState year) {
        survival.makeStationary(year);
    }

    /**
     * A year with the given states.
     *
     * @param stock the model's stock, with its fractions before spawning reaching this year
     * @param logF by fleet name and age
     * @param logNumbers from the first age on
     */
    public YearState year(
            Stock stock, Traits traits, int year, Map<String, Map<Integer, Var>> logF, List<Var> logNumbers) {
        YearState state = new YearState(
                new YearState.Frame(
                        stock,
                        traits,
                        frame.ages(),
                        Range.of(year),
                        stock.catchFleets(),
                        frame.fbarAges(),
                        frame.fbarByNumbers(),
                        frame.plainSds()),
                year,
                logF);
        frame.ages()
                .forEach(age -> state.setLogNumbers(
                        age, logNumbers.get(age - frame.ages().first())));
        return state;
    }
}
