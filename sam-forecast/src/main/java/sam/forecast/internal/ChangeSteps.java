package sam.forecast.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.Spelling;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.numeric.Quantiles;
import sam.api.result.AdviceChange;
import sam.api.result.AdviceChange.Cause;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.CatchTableSettings;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.FutureRecruits;
import sam.api.settings.Settings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;

/**
 * Leads from last year's advice to this year's by deterministic forecasts, each of which differs from the one before in
 * one thing. The first ones are of last year's fit, and are given this year's values in turn.
 */
final class ChangeSteps {
    private final Advised before;
    private final Advised now;
    private final List<String> warnings;
    private final Map<Cause, Double> parts = new EnumMap<>(Cause.class);
    private final int base;
    private double reached;

    private ChangeSteps(Advised before, Advised now, List<String> warnings) {
        this.before = before;
        this.now = now;
        this.warnings = warnings;
        base = before.plan().baseYear();
        reached = before.advice();
    }

    /**
     * Splits the change, and adds its warnings to those given.
     *
     * @param bridge this year's data under last year's model settings; empty if there is no such fit
     */
    static AdviceChange of(Advised before, Advised now, Optional<Fit> bridge, List<String> warnings) {
        ChangeSteps steps = new ChangeSteps(before, now, warnings);
        steps.walk(bridge);
        return new AdviceChange(before.table().adviceYear(), before.advice(), steps.parts, steps.atAge());
    }

    private void walk(Optional<Fit> bridge) {
        ForecastPlan last =
                central(before.plan(), before.plan().fit(), before.table().adviceYear());
        Advised earlier = step(Cause.DRAWS, last);
        ForecastPlan adjusted =
                central(now.plan(), bridge.orElse(now.plan().fit()), now.table().adviceYear());
        Advised later = Advised.of(
                with(
                        adjusted,
                        settings -> settings.set(ForecastKeys.SCALE_NUMBERS, Map.of())
                                .set(ForecastKeys.RHO_SSB, Optional.empty())),
                UnaryOperator.identity());
        ForecastPlan old = substitute(earlier, later);
        // This year's fit, from the same year and with the same values, differs only in how it is fished.
        ForecastPlan same = with(
                later.plan(),
                settings -> settings.baseYear(base)
                        .set(ForecastKeys.RECRUITS, old.settings().get(ForecastKeys.RECRUITS))
                        .catchTable(old.settings().catchTable().orElseThrow()));
        step(
                Cause.SELECTIVITY,
                Advised.of(
                                same,
                                future -> future.withFishing(
                                        future.fishing(), year -> Optional.of(later.selectivityYears(year))))
                        .advice());
        step(Cause.NEW_DATA, later.advice());
        step(Cause.STOCK_SIZE, adjusted);
        if (bridge.isPresent()) {
            step(
                    Cause.MODEL_SETTINGS,
                    central(now.plan(), now.plan().fit(), now.table().adviceYear()));
        }
        step(Cause.DRAWS, now.advice());
        if (before.plan().settings().deterministic() && now.plan().settings().deterministic()) {
            parts.remove(Cause.DRAWS);
        }
    }

    /** The steps on last year's fit. */
    private ForecastPlan substitute(Advised earlier, Advised later) {
        Fit fit = earlier.plan().fit();
        int first = fit.stock().ages().first();
        int adviceYear = later.table().adviceYear();
        List<YearTargets> interim = new ArrayList<>(earlier.settings().interim());
        Settings table = earlier.settings().values();
        for (int year = earlier.table().adviceYear(); year < adviceYear; year++) {
            Fished advised = earlier.year(earlier.table().adviceYear()).total();
            interim.add(YearTargets.of(Target.Kind.F, advised.fbar().value()));
            table = table.with(
                    CatchTableKeys.TAC,
                    Optional.of(
                            (earlier.settings().tacIsLandings() ? advised.landings() : advised.totalCatch()).value()));
        }
        ForecastPlan plan = step(Cause.EXPECTED, with(central(before.plan(), fit, adviceYear), table, interim))
                .plan();

        Map<Integer, Double> factors = new TreeMap<>();
        fit.stock().ages().toList().stream()
                .skip(1)
                .forEach(age -> factors.put(
                        age, later.numbers(base, age) / fit.numbers().get(base, age)));
        Map<Integer, Double> recruits = new TreeMap<>(plan.settings().get(ForecastKeys.RECRUITS));
        recruits.put(base, earlier.numbers(base, first));
        if (base == earlier.plan().lastCatchYear()) {
            interim.set(0, fishing(later, base));
        }
        plan = step(
                        Cause.STOCK_SIZE,
                        with(
                                with(plan, table, interim),
                                settings -> settings.set(ForecastKeys.SCALE_NUMBERS, factors)
                                        .set(ForecastKeys.RHO_SSB, Optional.empty())
                                        .set(ForecastKeys.RECRUITS, recruits)))
                .plan();

        new Range(base, adviceYear + 1).forEach(year -> recruits.put(year, later.numbers(year, first)));
        plan = step(Cause.RECRUITMENT, with(plan, settings -> settings.set(ForecastKeys.RECRUITS, recruits)))
                .plan();

        IntStream.range(base, adviceYear).forEach(year -> interim.set(year - base, fishing(later, year)));
        Optional<Double> tac = later.settings().values().get(CatchTableKeys.TAC);
        plan = step(
                        Cause.INTERMEDIATE_YEAR,
                        with(plan, tac.isPresent() ? table.with(CatchTableKeys.TAC, tac) : table, interim))
                .plan();

        Map<Trait, Table> biology = later.biology(base);
        Function<Trait, Optional<Table>> given = trait -> Optional.ofNullable(biology.get(trait));
        plan = step(
                        Cause.WEIGHTS,
                        with(
                                plan,
                                settings -> settings.set(ForecastKeys.STOCK_WEIGHT, given.apply(Trait.STOCK_WEIGHT))
                                        .set(ForecastKeys.CATCH_WEIGHT, given.apply(Trait.CATCH_WEIGHT))))
                .plan();
        plan = step(
                        Cause.BIOLOGY,
                        with(
                                plan,
                                settings -> settings.set(ForecastKeys.MATURITY, given.apply(Trait.MATURITY))
                                        .set(ForecastKeys.NATURAL_MORTALITY, given.apply(Trait.NATURAL_MORTALITY))))
                .plan();
        return step(
                        Cause.REFERENCE_POINTS,
                        with(
                                new ForecastPlan(
                                        plan.name(),
                                        fit,
                                        plan.settings(),
                                        later.plan().points()),
                                later.settings().values(),
                                interim))
                .plan();
    }

    /** This year's fishing in a year, as a target for all the fleets: its catch where that is given, and otherwise its F. */
    private static YearTargets fishing(Advised later, int year) {
        int after = year - later.plan().baseYear();
        if (after < 0) {
            return YearTargets.of(
                    Target.Kind.F, later.plan().fit().year(year).fbar().value());
        }
        Fished taken = later.year(year).total();
        boolean byWeight = later.settings()
                .interim()
                .get(after)
                .total()
                .filter(target -> Set.of(Target.Kind.CATCH, Target.Kind.EXACT_CATCH, Target.Kind.LANDINGS)
                        .contains(target.kind()))
                .isPresent();
        return byWeight
                ? YearTargets.of(Target.Kind.CATCH, taken.totalCatch().value())
                : YearTargets.of(Target.Kind.F, taken.fbar().value());
    }

    /** A plan without draws, for a fit. Recruits that are resampled take the median of their pool. */
    private static ForecastPlan central(ForecastPlan plan, Fit fit, int adviceYear) {
        ForecastSettings settings = plan.settings();
        Map<Integer, Double> recruits = new TreeMap<>(settings.get(ForecastKeys.RECRUITS));
        if (!settings.deterministic() && settings.get(ForecastKeys.RECRUITMENT) == FutureRecruits.RESAMPLE) {
            double median = Quantiles.median(settings.recruitmentYears().orElseThrow().toList().stream()
                    .mapToDouble(
                            year -> fit.numbers().get(year, fit.stock().ages().first()))
                    .toArray());
            new Range(plan.baseYear() + 1, adviceYear + 1).forEach(year -> recruits.putIfAbsent(year, median));
        }
        return new ForecastPlan(
                        plan.name(),
                        fit,
                        settings.toBuilder()
                                .set(ForecastKeys.RECRUITS, recruits)
                                .build(),
                        plan.points())
                .deterministic();
    }

    private static ForecastPlan with(ForecastPlan plan, UnaryOperator<ForecastSettings.Builder> change) {
        return new ForecastPlan(
                plan.name(),
                plan.fit(),
                change.apply(plan.settings().toBuilder()).build(),
                plan.points());
    }

    private static ForecastPlan with(ForecastPlan plan, Settings table, List<YearTargets> interim) {
        return with(
                plan,
                settings -> settings.catchTable(new CatchTableSettings(table.with(CatchTableKeys.INTERIM, interim))));
    }

    private Advised step(Cause cause, ForecastPlan plan) {
        Advised advised = Advised.of(plan, UnaryOperator.identity());
        step(cause, advised.advice());
        return advised;
    }

    private void step(Cause cause, double advice) {
        if (Double.isNaN(advice)) {
            warnings.add("a target cannot be met at the step '" + cause.label()
                    + "' of the change in advice, so the next part holds that step too");
            return;
        }
        parts.merge(cause, advice - reached, Double::sum);
        reached = advice;
    }

    /** Where the oldest ages differ, the one that is a plus group in only one year is left out. */
    private List<AdviceChange.AtAge> atAge() {
        Range old = before.plan().fit().stock().ages();
        Range own = now.plan().fit().stock().ages();
        Range ages = new Range(
                Math.max(old.first(), own.first()),
                old.last() == own.last() ? own.last() : Math.min(old.last(), own.last()) - 1);
        Map<Trait, Table> was = before.biology(base);
        Map<Trait, Table> is = now.biology(base);
        List<AdviceChange.AtAge> cells = new ArrayList<>();
        Map<String, List<Matrix.Entries>> quantities = new LinkedHashMap<>();
        quantities.put("numbers", List.of(before::numbers, now::numbers));
        for (Trait trait : List.of(Trait.STOCK_WEIGHT, Trait.CATCH_WEIGHT)) {
            quantities.put(
                    Spelling.word(trait).replace('-', ' '),
                    List.of(Objects.requireNonNull(was.get(trait))::get, Objects.requireNonNull(is.get(trait))::get));
        }
        quantities.put("selectivity", List.of(before::selectivity, now::selectivity));
        quantities.forEach((name, both) -> new Range(base, before.table().adviceYear() + 1)
                .forEach(year -> ages.forEach(age -> cells.add(new AdviceChange.AtAge(
                        name, year, age, both.get(0).at(year, age), both.get(1).at(year, age))))));
        return cells;
    }
}
