package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.core.internal.declare.Parameters;
import sam.core.internal.fit.StockFit;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

/**
 * A fit's assessment with some of its data taken away.
 *
 * <p>A fleet that loses all its years stays, with one year in which nothing is observed. So the fleets keep their
 * numbers, the stock keeps its ages, and what other fleets share with it keeps its name and its fixed value.
 */
public final class Reduction {
    private Reduction() {}

    /** Without each fleet's own last years of data, and the last years of recaptures. */
    public static Assessment peel(Fit fit, int years, Catalogue catalogue) {
        List<TagRecapture> tags = fit.stock().tags();
        int last = tags.stream().mapToInt(TagRecapture::recaptureYear).max().orElse(0) - years;
        StockModel model = StockFit.ofAny(fit).source().model();
        return reduced(
                fit,
                fleet -> years + fleet.years().last() - model.lastDataYear(fleet),
                row -> row.recaptureYear() <= last,
                catalogue);
    }

    /** Without the fleet, or the tags, with this number. */
    public static Assessment without(Fit fit, int number, Catalogue catalogue) {
        Stock stock = fit.assessment().stock();
        return reduced(
                fit,
                fleet -> stock.number(fleet) == number ? fleet.years().size() : 0,
                row -> number != stock.tagNumber(),
                catalogue);
    }

    /** Without as many of each fleet's last years as it has lost, and with the tags that are kept. */
    public static Assessment reduced(
            Fit fit, Function<Fleet, Integer> lost, Predicate<TagRecapture> tagKept, Catalogue catalogue) {

        Stock whole = fit.assessment().stock();
        Stock used = fit.stock();
        Map<String, Range> kept = new HashMap<>();
        for (Fleet fleet : used.fleets()) {
            int last = fleet.years().last() - lost.apply(fleet);
            if (last >= fleet.years().first()) {
                kept.put(fleet.name(), new Range(fleet.years().first(), last));
            } else if (fleet.kind() == Fleet.Kind.CATCH) {
                throw new InputException("the catch fleet " + fleet + " has no years left");
            }
        }
        Range years = kept.values().stream().reduce(Range::span).orElseThrow();
        Range idle = Range.of(used.catchFleets().get(0).years().first());
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : whole.fleets()) {
            Range own = kept.get(fleet.name());
            Fleet cut = fleet;
            if (own != null) {
                cut = fleet.withObservations(Table.of(own, fleet.ages(), fleet.observations()::get));
            } else if (used.fleets().stream().anyMatch(each -> each.name().equals(fleet.name()))) {
                cut = fleet.withObservations(Table.filled(idle, fleet.ages(), Double.NaN));
            }
            fleets.add(cut);
        }
        List<TagRecapture> tags = used.tags().stream()
                .filter(tagKept)
                .filter(row -> years.contains(row.releaseYear()))
                .toList();
        Stock stock = new Stock(whole.name(), fleets, whole.biology(), tags, whole.covariates());
        return withRulesThatApply(
                new Assessment(stock, settings(fit, years), fit.assessment().warnings()), catalogue);
    }

    private static ModelSettings settings(Fit fit, Range years) {
        ModelSettings given = fit.assessment().settings();
        // A guess at the ages of Fbar could come out otherwise from fewer catches.
        ModelSettings.Builder settings = given.toBuilder().fbar(fit.fbarAges());
        settings.closedYears(
                given.closedYears().stream().filter(years::contains).toList());
        given.years().ifPresent(wider -> settings.years(years));
        for (Fleet fleet : fit.assessment().stock().catchFleets()) {
            FleetSettings own = given.fleet(fleet.name());
            List<Integer> breaks = own.fishingBreaks().stream()
                    .filter(year -> years.first() < year && year <= years.last())
                    .toList();
            settings.fleet(fleet.name(), own.toBuilder().fishingBreaks(breaks).build());
        }
        return settings.build();
    }

    /** Drops the rules for parameters that went with the data, as those of a type of tag do. */
    private static Assessment withRulesThatApply(Assessment reduced, Catalogue catalogue) {
        ModelSettings settings = reduced.settings();
        if (settings.parameterRules().isEmpty()) {
            return reduced;
        }
        Assessment free = new Assessment(
                reduced.stock(), settings.toBuilder().parameterRules(List.of()).build());
        Set<String> names = StockModel.state(free, catalogue, new Tracer()).parameters().stream()
                .map(Parameters.Declared::name)
                .collect(Collectors.toSet());
        List<ParameterRule> rules = settings.parameterRules().stream()
                .filter(rule -> names.contains(rule.name()))
                .toList();
        return new Assessment(
                reduced.stock(), settings.toBuilder().parameterRules(rules).build(), reduced.warnings());
    }
}
