package sam.core.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.observation.StockYear;
import sam.autodiff.Var;
import sam.core.Totals;

/** One year's states, and the quantities that follow from them. */
public final class YearState implements StockYear {
    /** What all years have in common. */
    record Frame(
            Stock stock,
            Traits traits,
            Range ages,
            Range catchYears,
            List<Fleet> catchFleets,
            Range fbarAges,
            boolean fbarByNumbers,
            PlainSds plainSds) {}

    /** Gives a catch fleet's sd before weights and links. */
    @FunctionalInterface
    interface PlainSds {
        Var of(Fleet fleet, YearState year, int age);
    }

    /** Within this distance of zero, the catch equation is taken from its series. */
    private static final double SMALL_Z = 0.1;

    private final Frame frame;
    private final int year;
    private final Map<String, Map<Integer, Var>> logF;
    private final Var[] logNumbers;
    private final Var[] totalF;
    private final Map<Integer, Var> survivalErrors = new HashMap<>();

    /** Takes log F by fleet name and age. */
    YearState(Frame frame, int year, Map<String, Map<Integer, Var>> logF) {
        this.frame = frame;
        this.year = year;
        this.logF = logF;
        logNumbers = new Var[frame.ages().size()];
        totalF = new Var[logNumbers.length];
        Arrays.setAll(
                totalF, a -> overFleets(fleet -> fishingMortality(frame.ages().first() + a, fleet)));
    }

    @Override
    public Stock stock() {
        return frame.stock();
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public Range ages() {
        return frame.ages();
    }

    @Override
    public Var logNumbers(int age) {
        return logNumbers[index(age)];
    }

    @Override
    public Var numbers(int age) {
        return logNumbers(age).exp();
    }

    @Override
    public Var numbers(int age, double time) {
        return logNumbers(age).minus(totalMortality(age).times(time)).exp();
    }

    @Override
    public Var fishingMortality(int age) {
        return totalF[index(age)];
    }

    @Override
    public Var fishingMortality(int age, Fleet fleet) {
        return logF(age, fleet).map(Var::exp).orElse(Var.ZERO);
    }

    @Override
    public Var stockWeight(int age) {
        return frame.traits().stockWeight().at(year, age);
    }

    @Override
    public Var catchWeight(int age, Fleet fleet) {
        return frame.traits().catchWeight(fleet).at(year, age);
    }

    @Override
    public Var landedWeight(int age, Fleet fleet) {
        Fishery fishery = fleet.fishery();
        return Var.of(cell(fishery.landedFraction(), "landed fraction", age)
                * cell(fishery.landingWeight(), "landing weight", age));
    }

    @Override
    public Var catchNumbers(int age, Fleet fleet) {
        return logF(age, fleet)
                .map(log -> logNumbers(age)
                        .plus(log)
                        .plus(logDyingPerMortality(age))
                        .exp())
                .orElse(Var.ZERO);
    }

    @Override
    public Var catchSd(int age, Fleet fleet) {
        return frame.plainSds().of(fleet, this, age);
    }

    @Override
    public Var ssb() {
        Biology biology = stock().biology();
        return overAges(ages(), age -> {
            Var weight = frame.traits()
                    .maturity()
                    .at(year, age)
                    .times(stockWeight(age))
                    .times(naturalMortality(age)
                            .times(-cell(biology.mBeforeSpawning(), "fraction of M before spawning", age))
                            .exp());
            Var fished = overFleets(fleet -> fishingMortality(age, fleet)
                    .times(cell(fleet.fishery().fBeforeSpawning(), "fraction of F before spawning", age)));
            return logNumbers(age).minus(fished).exp().times(weight);
        });
    }

    @Override
    public Var fbar() {
        return Totals.mean(frame.fbarAges(), frame.fbarByNumbers(), this::numbers, this::fishingMortality);
    }

    /** Whether Fbar is weighted by the numbers. */
    public boolean isFbarByNumbers() {
        return frame.fbarByNumbers();
    }

    @Override
    public Var totalCatch() {
        return overAges(
                ages(),
                age -> overFleets(fleet ->
                        fishes(age, fleet) ? catchNumbers(age, fleet).times(catchWeight(age, fleet)) : Var.ZERO));
    }

    /** Whether the catch in weight exists in this year. */
    public boolean hasCatchWeights() {
        return frame.catchYears().contains(year);
    }

    /** Whether the fishery was closed, so that no fleet has an F. */
    public boolean isClosed() {
        return logF.isEmpty();
    }

    @Override
    public boolean fishes(int age, Fleet fleet) {
        return logF(age, fleet).isPresent();
    }

    public Var naturalMortality(int age) {
        return frame.traits().changedMortality(year, age);
    }

    Drifts drifts() {
        return frame.traits().drifts();
    }

    /** The error of an age's survivors, where it counts as this year's natural mortality. */
    public Optional<Var> survivalError(int age) {
        return Optional.ofNullable(survivalErrors.get(age));
    }

    /** Those left at the end of the year, before any process error. */
    Var logSurvivors(int age) {
        return logNumbers(age).minus(fishingMortality(age).plus(naturalMortality(age)));
    }

    public void setLogNumbers(int age, Var value) {
        logNumbers[index(age)] = value;
    }

    /** Lowers this year's natural mortality at an age by the error of its survivors. */
    void setSurvivalError(int age, Var error) {
        survivalErrors.put(age, error);
    }

    private Var totalMortality(int age) {
        return fishingMortality(age).plus(naturalMortality(age)).minus(survivalErrors.getOrDefault(age, Var.ZERO));
    }

    /** log((1 - exp(-Z)) / Z), which holds at and below Z = 0 too. */
    private Var logDyingPerMortality(int age) {
        Var z = totalMortality(age);
        Var m = naturalMortality(age);
        if (!survivalErrors.containsKey(age) && (!m.isConstant() || m.value() >= SMALL_Z / 10)) {
            return closedForm(z);
        }
        Var square = z.square();
        Var series = square.dividedBy(181440)
                .minus(1 / 2880.0)
                .times(square)
                .plus(1 / 24.0)
                .times(square)
                .minus(z.times(0.5));
        Var far = square.minus(SMALL_Z * SMALL_Z);
        return far.ifPositive(closedForm(far.ifPositive(z, Var.ONE)), series);
    }

    private static Var closedForm(Var z) {
        return Var.ONE.minus(z.negate().exp()).dividedBy(z).log();
    }

    private Optional<Var> logF(int age, Fleet fleet) {
        return Optional.ofNullable(logF.getOrDefault(fleet.name(), Map.of()).get(age));
    }

    private Var overFleets(Function<Fleet, Var> term) {
        Var sum = Var.ZERO;
        for (Fleet fleet : frame.catchFleets()) {
            sum = sum.plus(term.apply(fleet));
        }
        return sum;
    }

    private static Var overAges(Range ages, IntFunction<Var> term) {
        Var sum = Var.ZERO;
        for (int age = ages.first(); age <= ages.last(); age++) {
            sum = sum.plus(term.apply(age));
        }
        return sum;
    }

    private int index(int age) {
        return Objects.checkIndex(age - frame.ages().first(), logNumbers.length);
    }

    private double cell(Table table, String what, int age) {
        double value = table.get(year, age);
        if (!Double.isFinite(value)) {
            throw new InputException("there is no " + what + " for age " + age + " in " + year);
        }
        return value;
    }
}
