package sam.multistock.internal.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.result.Forecast;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.joint.ErrorBlock;
import sam.core.internal.joint.Following;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.StockTotals;
import sam.core.internal.joint.Sum;
import sam.core.internal.model.StockModel;
import sam.forecast.Forecasts;
import sam.forecast.internal.Links;
import sam.forecast.internal.Member;
import sam.forecast.internal.Projector;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.JointForecast;
import sam.multistock.settings.ScaledFishing;

/** Forecasts the stocks of a joint fit. */
public final class Forecasting {
    private static final String REMEDY = "Give the joint model a forecast of its own to get one";

    private final JointFit fit;
    private final List<String> names;
    private final List<String> warnings = new ArrayList<>();

    public Forecasting(JointFit fit) {
        this.fit = fit;
        names = List.copyOf(fit.stocks().keySet());
        if (!fit.converged()) {
            throw new InputException("a forecast needs a fit that converged");
        }
    }

    /** Refuses what a total cannot have. */
    public static void check(JointAssessment assessment, ForecastSettings settings) {
        if (settings.catchTable().isPresent()
                || settings.standardGraphs().isPresent()
                || targets(settings).anyMatch(target -> target.kind() == Target.Kind.F_RULE)) {
            throw new InputException(
                    "catchTable, standardGraphs and fRule rest on one stock's reference points, so the"
                            + " forecast of a total cannot have them. Put them in the stocks' own forecasts, and give the joint model none");
        }
        Projector.check(
                assessment.stocks().values().stream()
                        .flatMap(each -> each.stock().catchFleets().stream())
                        .map(Fleet::name)
                        .distinct()
                        .toList(),
                settings,
                ReferencePointSettings.DEFAULT);
    }

    /** Checks each stock's own settings. */
    public static void checkOwn(JointAssessment assessment) {
        assessment
                .stocks()
                .forEach((name, stock) -> assessment.model().naming(name, () -> {
                    Forecasts.check(stock.stock(), own(stock), stock.settings().referencePoints());
                    return name;
                }));
    }

    /** With targets for the total. */
    public JointForecast together(ForecastSettings settings) {
        Collection<StockModel> models =
                ModelFit.of(fit.model()).stated().stocks().values();
        List<Integer> years = StockTotals.years(models);
        if (years.isEmpty()) {
            throw new InputException("the stocks have no year in common, so their total cannot be forecast");
        }
        if (StockTotals.fbarAges(models).isEmpty()
                && targets(settings).anyMatch(target -> target.kind() == Target.Kind.F)) {
            throw new InputException(
                    "the total has no Fbar to aim at, since the stocks' ages of Fbar differ. Use fScale, or give them the same ages");
        }
        Links links = links();
        links.leaders().forEach((follower, leader) -> requireOneTarget(settings, follower, leader));
        Range common = new Range(years.get(0), years.get(years.size() - 1));
        List<Member> members = new ArrayList<>();
        fit.stocks().forEach((name, stock) -> {
            ModelSettings own = stock.assessment().settings();
            members.add(
                    Member.of(stock, settings, own.referencePoints(), common, "the years that all the stocks have"));
            if (own.forecast().isPresent()) {
                warnings.add("the forecast of the total replaces the one that " + name + " has of its own");
            }
            int last = stock.stock().years().last();
            if (settings.baseYear().isEmpty() && last > common.last()) {
                warnings.add("the forecast starts in " + common.last()
                        + ", the last year that all the stocks have. The later years of " + name + ", up to " + last
                        + ", are projected from there, and are not its estimates");
            }
        });
        return results(Projector.together(members, links));
    }

    /** With each stock's own targets. */
    public JointForecast apart() {
        List<Member> members = names.stream()
                .map(name -> fit.assessment().model().naming(name, () -> {
                    Assessment own = fit.stock(name).assessment();
                    return Member.of(fit.stock(name), own(own), own.settings().referencePoints());
                }))
                .toList();
        for (ScaledFishing scaled : fit.assessment().scaledFishing()) {
            ForecastSettings follower =
                    members.get(names.indexOf(scaled.stock())).settings();
            ForecastSettings leader =
                    members.get(names.indexOf(scaled.leader())).settings();
            if (!follower.scenarios().equals(leader.scenarios())
                    || follower.catchTable().isPresent()
                    || leader.catchTable().isPresent()
                    || targets(follower).anyMatch(target -> target.kind() != Target.Kind.F_SCALE)) {
                warnings.add(scaled.stock() + " and " + scaled.leader()
                        + " meet their own targets, so the ratio of their F departs from"
                        + " the fitted one. A forecast of the joint model's own keeps it");
            }
        }
        if (!members.stream().allMatch(members.get(0)::drawsLike)) {
            warnings.add("the forecast has no total, since the stocks differ in deterministic, simulations or seed. "
                    + REMEDY);
            return results(
                    new Projector.Results(members.stream().map(Projector::alone).toList(), Optional.empty()));
        }
        Projector.Results results = Projector.apart(members, links());
        warnOfNoTotal(members, results.total());
        return results(results);
    }

    private void warnOfNoTotal(List<Member> members, Optional<Forecast> total) {
        List<Integer> baseYears = members.stream().map(Member::baseYear).toList();
        List<String> left = members.stream()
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

    private JointForecast results(Projector.Results results) {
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
                .forEach(warning -> warnings.add(name + ": " + warning)));
        return new JointForecast(stocks, results.total(), warnings);
    }

    private Links links() {
        StatedModel model = ModelFit.of(fit.model()).stated();
        List<Links.Block> blocks = new ArrayList<>();
        for (ErrorBlock block : ModelFit.of(fit.model()).restatement().restate().errorBlocks()) {
            blocks.add(new Links.Block(
                    block.slots().stream()
                            .map(slot -> new Links.Slot(
                                    names.indexOf(slot.stock()),
                                    slot.age(),
                                    slot.lag(),
                                    model.errors().byYear(slot)))
                            .toList(),
                    block.correlation()));
        }
        Map<Links.CatchFleet, Links.CatchFleet> leaders = new HashMap<>();
        for (ScaledFishing scaled : fit.assessment().scaledFishing()) {
            for (Fleet fleet : fit.stock(scaled.stock()).stock().catchFleets()) {
                Fleet led = Following.counterpart(
                                fleet, fit.stock(scaled.leader()).stock())
                        .orElseThrow();
                leaders.put(
                        new Links.CatchFleet(names.indexOf(scaled.stock()), fleet.name()),
                        new Links.CatchFleet(names.indexOf(scaled.leader()), led.name()));
            }
        }
        List<Set<Integer>> summed = new ArrayList<>();
        for (Sum sum : model.sums()) {
            Set<Integer> group =
                    sum.stocks().stream().map(names::indexOf).collect(Collectors.toCollection(HashSet::new));
            List<Set<Integer>> joined = summed.stream()
                    .filter(other -> !Collections.disjoint(other, group))
                    .toList();
            joined.forEach(group::addAll);
            summed.removeAll(joined);
            summed.add(group);
        }
        return new Links(blocks, leaders, summed);
    }

    /** A fleet's target is for those of its name, so it would part a follower from a leader of another name. */
    private void requireOneTarget(ForecastSettings settings, Links.CatchFleet follower, Links.CatchFleet leader) {
        if (!follower.name().equals(leader.name())
                && years(settings)
                        .anyMatch(year -> year.fleets().containsKey(follower.name())
                                || year.fleets().containsKey(leader.name()))) {
            throw new InputException("the F of " + follower.name() + " in " + names.get(follower.stock())
                    + " follows that of " + leader.name() + " in " + names.get(leader.stock())
                    + ", so they can have a target only under one name");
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
