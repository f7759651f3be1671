package sam.forecast.internal;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.TruncatedLaw;
import sam.core.internal.model.YearState;

/** One year's chance, which is the same in every scenario: the F processes before scaling, recruits and survival errors. */
final class Conditions {
    private final Outlook outlook;
    private final int year;
    private final List<double[][]> states;
    private final double[] recruits;
    private final Map<Integer, double[]> survivalErrors = new HashMap<>();
    /** Kept while memory allows. Drawing it again gives the same numbers. */
    private SoftReference<@Nullable Conditions> next = new SoftReference<>(null);

    private Conditions(
            Outlook outlook, int year, List<double[][]> states, double[] recruits, Map<Integer, double[]> estimated) {
        this.outlook = outlook;
        this.year = year;
        this.states = states;
        this.recruits = recruits;
        YearState state = outlook.state(year, new Columns(outlook.noise().rows()), Map.of());
        for (int age = outlook.ages().first() + 1; age <= outlook.ages().last(); age++) {
            Law law = outlook.processes().survivalError(state, age);
            String purpose = "survival " + age;
            double[] errors = estimated.get(age);
            if (errors == null) {
                errors = outlook.correlated(law, age, year + 1)
                        .orElseGet(() -> outlook.noise().draw(law, purpose, year));
            } else if (law instanceof TruncatedLaw bounded) {
                errors = DoubleStream.of(errors)
                        .map(error -> Math.max(-bounded.limit(), Math.min(bounded.limit(), error)))
                        .toArray();
            }
            survivalErrors.put(age, errors);
        }
    }

    /** Takes the draws of the fit's own states, and of its survival errors where they fall within the base year. */
    static Conditions ofBaseYear(
            Outlook outlook, List<double[][]> states, double[] logRecruits, Map<Integer, double[]> errors) {
        return new Conditions(outlook, outlook.baseYear(), states, logRecruits, errors);
    }

    int year() {
        return year;
    }

    /** Whether {@link #recruits} is to be added to the recruitment curve. */
    boolean followsCurve() {
        return year > outlook.baseYear() && outlook.settings().recruitsFromModel();
    }

    /** The log recruits, or their error about the curve. */
    double[] recruits() {
        return recruits;
    }

    /** The error of those that reach an age at the end of this year. */
    double[] survivalError(int age) {
        return Objects.requireNonNull(survivalErrors.get(age));
    }

    /** Log F by fleet name and age, before any target scales it. */
    Map<String, Map<Integer, Var>> logF(Columns columns) {
        Map<String, Map<Integer, Var>> logF = new LinkedHashMap<>();
        for (Fleet fleet : outlook.fleets()) {
            logF.put(fleet.name(), outlook.logF(fleet, variables(logF.size(), columns), columns));
        }
        Optional<Range> selectivityYears = outlook.settings().selectivityYears();
        if (year == outlook.baseYear() || selectivityYears.isEmpty()) {
            return logF;
        }
        List<YearState> chosen = outlook.estimates(selectivityYears.get());
        Var logFactor = outlook.state(year, columns, logF)
                .fbar()
                .dividedBy(sum(chosen, YearState::fbar))
                .log();
        for (Fleet fleet : outlook.fleets()) {
            Objects.requireNonNull(logF.get(fleet.name()))
                    .replaceAll((age, own) -> sum(chosen, each -> each.fishingMortality(age, fleet))
                            .log()
                            .plus(logFactor));
        }
        return logF;
    }

    Conditions next() {
        Conditions known = next.get();
        if (known == null) {
            List<double[][]> later =
                    IntStream.range(0, states.size()).mapToObj(this::nextStates).toList();
            known = new Conditions(outlook, year + 1, later, nextRecruits(), Map.of());
            next = new SoftReference<>(known);
        }
        return known;
    }

    private double[][] nextStates(int fleet) {
        Columns columns = new Columns(outlook.noise().rows());
        NormalLaw law =
                outlook.processes().fishingLaw(outlook.fleets().get(fleet), year + 1, variables(fleet, columns));
        return outlook.settings().fNoise()
                ? outlook.noise().draw(law, columns, state -> outlook.fishingStream(fleet, year + 1, state))
                : columns.evaluate(law.normal().means());
    }

    private double[] nextRecruits() {
        Noise noise = outlook.noise();
        if (outlook.settings().recruitsFromModel()) {
            Law law = outlook.processes().recruitmentError(year + 1);
            return outlook.correlated(law, outlook.ages().first(), year + 1)
                    .orElseGet(() -> noise.draw(law, "recruits", year + 1));
        }
        Range years = outlook.settings().recruitmentYears().orElseThrow();
        double[] pool = outlook.estimates(years).stream()
                .mapToDouble(each -> each.logNumbers(outlook.ages().first()).value())
                .toArray();
        if (noise.isOff()) {
            return new double[] {
                Math.log(DoubleStream.of(pool).map(Math::exp).average().orElseThrow())
            };
        }
        return IntStream.of(outlook.resampledYears(year + 1))
                .mapToDouble(past -> pool[past - years.first()])
                .toArray();
    }

    private List<Var> variables(int fleet, Columns columns) {
        return Stream.of(states.get(fleet)).map(columns::of).toList();
    }

    private static Var sum(List<YearState> years, Function<YearState, Var> term) {
        return Var.sum(years.stream().map(term).toList());
    }
}
