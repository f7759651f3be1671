package sam.forecast.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Columns;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.law.Law;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.model.Processes;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** What all scenarios of one stock's forecast share: the model's processes, the biology, and the draws of the base year. */
final class Outlook {
    private final ForecastSettings settings;
    private final ReferencePointSettings points;
    private final StockModel model;
    private final Range ages;
    private final int baseYear;
    private final Noise noise;
    private final FutureBiology biology;
    private final List<Fleet> fleets;
    private final Chance chance;
    private final int position;
    private final List<double[][]> states = new ArrayList<>();
    private final Map<Integer, double[]> errors = new HashMap<>();
    /** By fleet name and age: the draws of the base year's log F, until {@link #settle} leaves what its states do not give. */
    private final Map<String, Map<Integer, double[]>> fishingShifts = new HashMap<>();

    private final Start start;
    private @Nullable Conditions conditions;

    /** Asks for the draws, which must be filled before the base season is begun. */
    private Outlook(Member member, StockModel model, int position, Chance chance, JointDraws draws) {
        this.model = model;
        this.position = position;
        this.chance = chance;
        settings = member.settings();
        points = member.points();
        ages = model.stock().ages();
        baseYear = member.baseYear();
        noise = chance.noise(position);
        StockModel traced = member.traced();
        int firstYear = traced.stock().years().first();
        YearState base = member.base();
        List<double[]> logNumbers = new ArrayList<>();
        Map<Integer, double[]> logSsb = new HashMap<>();
        ages.forEach(age -> logNumbers.add(draws.ask("N at age " + age + " in " + baseYear, base.logNumbers(age))));
        for (Fleet fleet : traced.stock().catchFleets()) {
            states.add(traced.processes().fishingStates(fleet, baseYear).stream()
                    .map(state -> draws.ask("the F of " + fleet.name() + " in " + baseYear, state))
                    .toArray(double[][]::new));
            if (chance.isShared() && !noise.isOff()) {
                Map<Integer, double[]> logF = new HashMap<>();
                traced.processes()
                        .logF(fleet, traced.processes().fishingStates(fleet, baseYear))
                        .forEach((age, log) ->
                                logF.put(age, draws.ask("the F of " + fleet.name() + " in " + baseYear, log)));
                fishingShifts.put(fleet.name(), logF);
            }
        }
        for (int age : new Range(ages.first() + 1, ages.last())) {
            base.survivalError(age - 1)
                    .ifPresent(error -> errors.put(age, draws.ask("survival in " + baseYear, error)));
        }
        for (int year = baseYear + 1 - ages.first(); settings.recruitsFromModel() && year < baseYear; year++) {
            Var ssb = traced.years().get(Math.max(0, year - firstYear)).ssb();
            logSsb.put(year, draws.ask("SSB in " + year, ssb.log()));
        }
        biology = new FutureBiology(
                traced,
                new Range(baseYear, member.lastYear()),
                settings.averageYears().orElseThrow(),
                draws);
        fleets = biology.stock().catchFleets();
        start = new Start(
                logNumbers,
                logSsb,
                Collections.nCopies(fleets.size(), new Start.Fleet(new double[noise.rows()], false, Double.NaN)),
                Double.NaN);
    }

    /** Those of stocks of one fit, whose states are drawn together. */
    static List<Outlook> of(List<Member> members, Links links) {
        Chance chance = new Chance(members, links);
        List<StockModel> models = members.stream()
                .map(each -> each.fit().source().simulating().restate())
                .toList();
        Optimum optimum = members.get(0).fit().source().optimum();
        List<Outlook> outlooks = new ArrayList<>();
        // Looking expressions up in the fit's graph is not safe for two threads at once.
        synchronized (optimum) {
            JointDraws draws = new JointDraws(optimum, chance.noise(0));
            for (int i = 0; i < members.size(); i++) {
                outlooks.add(new Outlook(members.get(i), models.get(i), i, chance, draws));
            }
            chance.ask(draws);
            draws.fill();
        }
        outlooks.forEach(Outlook::settle);
        if (!chance.noise(0).isOff()) {
            links.summed()
                    .forEach(group -> Mixing.keepSums(
                            group.stream().sorted().map(outlooks::get).toList()));
        }
        return outlooks;
    }

    /**
     * A follower's F also depends on the parameters of its ratio, which trade off against the stocks' numbers. Each
     * draw keeps what parameters add to its log F in the base year, so that the stocks' catches still make their sum.
     */
    private void settle() {
        for (int i = 0; i < fleets.size(); i++) {
            Columns columns = new Columns(noise.rows());
            Map<Integer, Var> fromStates = processes()
                    .logF(
                            fleets.get(i),
                            Stream.of(states.get(i)).map(columns::of).toList());
            fishingShifts
                    .getOrDefault(fleets.get(i).name(), new HashMap<>())
                    .replaceAll((age, logF) ->
                            columns.evaluate(columns.of(logF).minus(Objects.requireNonNull(fromStates.get(age)))));
        }
    }

    /** A fleet's log F by age, from its states. */
    Map<Integer, Var> logF(Fleet fleet, List<Var> fishingStates, Columns columns) {
        Map<Integer, Var> logF = processes().logF(fleet, fishingStates);
        fishingShifts
                .getOrDefault(fleet.name(), Map.of())
                .forEach((age, shift) -> logF.merge(age, columns.of(shift), Var::plus));
        return logF;
    }

    /** The draws of log N at an age in the base year. */
    double[] baseLogNumbers(int age) {
        return start.logNumbers().get(age - ages.first());
    }

    /** The base year, before its F is scaled. */
    Season baseSeason() {
        if (conditions == null) {
            conditions = Conditions.ofBaseYear(this, states, start.logNumbers().get(0), errors);
        }
        return new Season(this, conditions, start);
    }

    /** Draws of the law of the error in a future log N, if that is correlated with other stocks'. */
    Optional<double[]> correlated(Law law, int age, int year) {
        return chance.error(position, age, year).map(standard -> {
            Columns columns = new Columns(noise.rows());
            return columns.evaluate(((NormalLaw) law).normal().transform(List.of(columns.of(standard))))[0];
        });
    }

    RandomGenerator fishingStream(int fleet, int year, int state) {
        return chance.fishing(position, fleets.get(fleet).name(), year, state);
    }

    int[] resampledYears(int year) {
        return chance.resampledYears(position, year);
    }

    ForecastSettings settings() {
        return settings;
    }

    ReferencePointSettings points() {
        return points;
    }

    Processes processes() {
        return model.processes();
    }

    Range ages() {
        return ages;
    }

    /** Whether a year is one of the model's closed years. */
    boolean isClosed(int year) {
        return estimates(Range.of(year)).stream().anyMatch(YearState::isClosed);
    }

    Range fbarAges() {
        return model.fbarAges();
    }

    int baseYear() {
        return baseYear;
    }

    Noise noise() {
        return noise;
    }

    FutureBiology biology() {
        return biology;
    }

    /** The catch fleets. */
    List<Fleet> fleets() {
        return fleets;
    }

    /** Some of the model's own years, at their estimates. */
    List<YearState> estimates(Range years) {
        return model.years().stream()
                .filter(year -> years.contains(year.year()))
                .toList();
    }

    /** A forecast year, in variables of the columns. */
    YearState state(int year, Columns columns, Map<String, Map<Integer, Var>> logF, List<Var> logNumbers) {
        return processes().year(biology.stock(), biology.traits(year, columns), year, logF, logNumbers);
    }

    /** A forecast year whose numbers play no part. */
    YearState state(int year, Columns columns, Map<String, Map<Integer, Var>> logF) {
        return state(year, columns, logF, Collections.nCopies(ages.size(), Var.ZERO));
    }
}
