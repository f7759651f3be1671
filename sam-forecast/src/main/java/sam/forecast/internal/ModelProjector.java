package sam.forecast.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelForecast;
import sam.api.result.RhoRecord;
import sam.api.result.YearSummary;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Setting;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.FittedModel;
import sam.multistock.settings.ScaledFishing;

/** Forecasts the stocks of a fit, each under its own targets or all under targets for their total. */
public final class ModelProjector {
    private static final String REMEDY = "Give the joint model a forecast of its own to get one";

    private final FittedModel fit;
    private final Optional<BiFunction<String, Integer, RhoRecord>> rho;
    private final List<String> names;
    private final List<String> warnings = new ArrayList<>();

    public ModelProjector(FittedModel fit) {
        this(fit, Optional.empty());
    }

    /** With what gives a stock's rho, from its name and a number of peels. */
    public ModelProjector(FittedModel fit, Optional<BiFunction<String, Integer, RhoRecord>> rho) {
        this.fit = fit;
        this.rho = rho;
        names = List.copyOf(fit.stocks().keySet());
        if (!fit.converged()) {
            throw new InputException("a forecast needs a fit that converged");
        }
    }

    /** One stock's forecast, whatever other stocks its model has. */
    public static Forecast alone(Fit fit, ForecastSettings settings, ReferencePointSettings points) {
        return Projector.alone(ForecastPlan.of(FittedModel.of(fit).nameOf(fit), fit, settings, points));
    }

    /** Refuses one stock's settings, if they name other fleets than its own or lack the reference points that they need. */
    public static void check(Stock stock, ForecastSettings settings, ReferencePointSettings points) {
        Checks.settings(stock.catchFleets().stream().map(Fleet::name).toList(), settings, points);
    }

    /** Refuses what a total cannot have. */
    public static void check(AssessmentModel assessment, ForecastSettings settings) {
        if (settings.catchTable().isPresent()
                || settings.standardGraphs().isPresent()
                || targets(settings).anyMatch(target -> target.kind() == Target.Kind.F_RULE)) {
            throw new InputException(
                    "catchTable, standardGraphs and fRule rest on one stock's reference points, so the"
                            + " forecast of a total cannot have them. Put them in the stocks' own forecasts, and give the joint model none");
        }
        if (!settings.get(ForecastKeys.RECRUITS).isEmpty()) {
            throw new InputException(
                    "recruits are one stock's, so the forecast of a total cannot have them. Put them in that stock's own forecast");
        }
        Checks.settings(
                assessment.stocks().values().stream()
                        .flatMap(each -> each.stock().catchFleets().stream())
                        .map(Fleet::name)
                        .distinct()
                        .toList(),
                settings,
                ReferencePointSettings.DEFAULT);
    }

    /** Checks each stock's own settings. */
    public static void checkOwn(AssessmentModel assessment) {
        assessment
                .stocks()
                .forEach((name, stock) -> assessment.naming(name, () -> {
                    check(stock.stock(), own(stock), stock.settings().referencePoints());
                    return name;
                }));
    }

    /** With targets for the total. */
    public ModelForecast together(ForecastSettings settings) {
        List<Integer> years = fit.total().stream().map(YearSummary::year).toList();
        if (years.isEmpty()) {
            throw new InputException("the stocks have no year in common, so their total cannot be forecast");
        }
        if (fit.stocks().values().stream().map(Fit::fbarAges).distinct().count() > 1
                && targets(settings).anyMatch(target -> target.kind() == Target.Kind.F)) {
            throw new InputException(
                    "the total has no Fbar to aim at, since the stocks' ages of Fbar differ. Use fScale, or give them the same ages");
        }
        fit.model().scaledFishing().forEach(scaled -> requireOneTarget(settings, scaled));
        Range common = new Range(years.get(0), years.get(years.size() - 1));
        List<ForecastPlan> plans = new ArrayList<>();
        fit.stocks().forEach((name, stock) -> {
            ModelSettings own = stock.assessment().settings();
            ForecastSettings merged =
                    own.forecast().map(each -> withOwn(settings, each)).orElse(settings);
            plans.add(withRho(ForecastPlan.of(
                    name, stock, merged, own.referencePoints(), common, "the years that all the stocks have")));
            if (own.forecast().isPresent()) {
                warnings.add("the forecast of the total replaces the one that " + name + " has of its own"
                        + (merged.equals(settings)
                                ? ""
                                : ", but for its recruits, numbers, tables and parts of the catch"));
            }
            int last = stock.stock().years().last();
            if (settings.baseYear().isEmpty() && last > common.last()) {
                warnings.add("the forecast starts in " + common.last()
                        + ", the last year that all the stocks have. The later years of " + name + ", up to " + last
                        + ", are projected from there, and are not its estimates");
            }
        });
        return results(Projector.together(plans));
    }

    /** With each stock's own targets. */
    public ModelForecast apart() {
        List<ForecastPlan> plans = names.stream()
                .map(name -> fit.model().naming(name, () -> {
                    Assessment own = fit.stock(name).assessment();
                    return withRho(ForecastPlan.of(
                            name, fit.stock(name), own(own), own.settings().referencePoints()));
                }))
                .toList();
        for (ScaledFishing scaled : fit.model().scaledFishing()) {
            ForecastSettings follower = plans.get(names.indexOf(scaled.stock())).settings();
            ForecastSettings leader = plans.get(names.indexOf(scaled.leader())).settings();
            if (!follower.scenarios().equals(leader.scenarios())
                    || follower.catchTable().isPresent()
                    || leader.catchTable().isPresent()
                    || targets(follower).anyMatch(target -> target.kind() != Target.Kind.F_SCALE)) {
                warnings.add(scaled.stock() + " and " + scaled.leader()
                        + " meet their own targets, so the ratio of their F departs from"
                        + " the fitted one. A forecast of the joint model's own keeps it");
            }
        }
        if (!fit.model().isJoint()
                || plans.stream().map(ForecastPlan::draws).distinct().count() > 1) {
            if (fit.model().isJoint()) {
                warnings.add(
                        "the forecast has no total, since the stocks differ in deterministic, simulations or seed. "
                                + REMEDY);
            }
            return results(
                    new Projector.Results(plans.stream().map(Projector::alone).toList(), Optional.empty()));
        }
        Projector.Results results = Projector.apart(plans);
        warnOfNoTotal(plans, results.total());
        return results(results);
    }

    private ForecastPlan withRho(ForecastPlan plan) {
        return plan.settings()
                .get(ForecastKeys.RHO_PEELS)
                .flatMap(peels -> rho.map(retro -> plan.withRho(retro.apply(plan.name(), peels))))
                .orElse(plan);
    }

    /** The settings of the total, with what one stock's own forecast gives of that stock. */
    private static ForecastSettings withOwn(ForecastSettings total, ForecastSettings own) {
        ForecastSettings.Builder merged = total.toBuilder();
        for (Setting<?> key : List.of(
                ForecastKeys.RECRUITS, ForecastKeys.SCALE_NUMBERS, ForecastKeys.TABLES, ForecastKeys.CATCH_SPLIT)) {
            (key.inner().isEmpty() ? List.of(key) : key.inner())
                    .forEach(each -> copy(each, own, merged, isGiven(each, own)));
        }
        boolean rho = ForecastKeys.RHO.inner().stream().anyMatch(key -> isGiven(key, own));
        ForecastKeys.RHO.inner().forEach(key -> copy(key, own, merged, rho));
        return merged.build();
    }

    private static boolean isGiven(Setting<?> key, ForecastSettings settings) {
        return !key.byDefault().equals(settings.values().find(key));
    }

    private static <T> void copy(Setting<T> key, ForecastSettings from, ForecastSettings.Builder to, boolean wanted) {
        if (wanted) {
            to.set(key, from.get(key));
        }
    }

    private void warnOfNoTotal(List<ForecastPlan> plans, Optional<Forecast> total) {
        List<Integer> baseYears = plans.stream().map(ForecastPlan::baseYear).toList();
        List<String> left = plans.stream()
                .flatMap(each -> each.settings().scenarios().keySet().stream())
                .filter(name ->
                        total.filter(each -> each.scenarios().containsKey(name)).isEmpty())
                .distinct()
                .toList();
        if (baseYears.stream().distinct().count() > 1) {
            warnings.add("the forecast has no total, since the stocks " + names + " start in the years " + baseYears
                    + ". " + REMEDY);
        } else if (total.isEmpty()) {
            warnings.add("the forecast has no total, since the stocks have no scenario of the same name and length. "
                    + REMEDY);
        } else if (!left.isEmpty()) {
            warnings.add("the total leaves out the scenarios " + left
                    + ", which not all the stocks have for the same years");
        }
    }

    private ModelForecast results(Projector.Results results) {
        Map<String, Forecast> stocks = new LinkedHashMap<>();
        names.forEach(name -> stocks.put(name, results.stocks().get(stocks.size())));
        // What holds for the total holds for one stock or for all. It is said once, of the stock if there is just one.
        List<String> ofAll = results.total().stream()
                .flatMap(total -> total.warnings().stream())
                .filter(warning -> stocks.values().stream()
                        .allMatch(each -> each.warnings().contains(warning)))
                .toList();
        warnings.addAll(ofAll);
        stocks.forEach((name, own) -> own.warnings().stream()
                .filter(warning -> !ofAll.contains(warning))
                .forEach(warning -> warnings.add(fit.model().qualified(name, warning))));
        return new ModelForecast(stocks, results.total(), warnings);
    }

    /** A fleet's target is for those of its name, so it would part a follower from a leader of another name. */
    private void requireOneTarget(ForecastSettings settings, ScaledFishing scaled) {
        for (Fleet follower : fit.stock(scaled.stock()).stock().catchFleets()) {
            Fleet leader =
                    scaled.leading(follower, fit.stock(scaled.leader()).stock()).orElseThrow();
            if (!follower.name().equals(leader.name())
                    && years(settings)
                            .anyMatch(year -> year.fleets().containsKey(follower.name())
                                    || year.fleets().containsKey(leader.name()))) {
                throw new InputException("the F of " + follower.name() + " in " + scaled.stock() + " follows that of "
                        + leader.name() + " in " + scaled.leader() + ", so they can have a target only under one name");
            }
        }
    }

    private static ForecastSettings own(Assessment stock) {
        return stock.settings().forecast().orElse(ForecastSettings.builder().build());
    }

    private static Stream<YearTargets> years(ForecastSettings settings) {
        return settings.scenarios().values().stream().flatMap(List::stream);
    }

    private static Stream<Target> targets(ForecastSettings settings) {
        return years(settings).flatMap(year -> Stream.concat(year.total().stream(), year.fleets().values().stream()));
    }
}
