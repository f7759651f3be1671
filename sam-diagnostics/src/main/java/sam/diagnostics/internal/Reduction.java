package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Fit;
import sam.api.result.FittedSum;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.multistock.settings.Haul;
import sam.multistock.settings.SummedFleet;

/**
 * Takes some of its data away from a fitted model.
 *
 * <p>A fleet that loses all its years stays, with one year in which nothing is observed. So the fleets keep their
 * numbers, the stock keeps its ages, and what other fleets share with it keeps its name and its fixed value.
 *
 * @param yearsLost how many of its last years a stock's fleet loses
 * @param tagKept whether a stock keeps a recapture
 */
public record Reduction(ToIntBiFunction<String, Fleet> yearsLost, BiPredicate<String, TagRecapture> tagKept) {
    /** Refits without each fleet's own last years of data, and the last years of recaptures. */
    public static FittedModel peel(FittedModel fit, int years, Sam sam) {
        return sam.refit(fit, peeled(fit, years, sam));
    }

    /** The model that {@link #peel} fits. */
    public static AssessmentModel peeled(FittedModel fit, int years, Sam sam) {
        Map<String, Integer> lastTags = new HashMap<>();
        fit.stocks()
                .forEach((stock, own) ->
                        own.stock().tags().forEach(row -> lastTags.merge(stock, row.recaptureYear(), Math::max)));
        return new Reduction(
                        (stock, fleet) -> years + fleet.years().last() - fit.lastDataYear(stock, fleet),
                        (stock, row) -> row.recaptureYear() <= lastTags.getOrDefault(stock, 0) - years)
                .of(fit, sam);
    }

    /** A sum ends where the first of its fleets now does, and so do its hauls. Rules go with their parameters. */
    public AssessmentModel of(FittedModel fit, Sam sam) {
        AssessmentModel model = fit.model().withEach((stock, own) -> reduced(stock, fit.stock(stock)));
        List<SummedFleet> sums = new ArrayList<>();
        for (FittedSum sum : fit.sums()) {
            Range summed = sum.sums().years();
            int last = sum.fleets().entrySet().stream()
                    .mapToInt(own -> own.getValue().years().last() - yearsLost.applyAsInt(own.getKey(), own.getValue()))
                    .reduce(summed.last(), Math::min);
            SummedFleet given = sum.setting();
            if (last >= summed.first()) {
                sums.add(new SummedFleet(
                        given.fleet(),
                        given.stocks(),
                        Optional.of(new Range(summed.first(), last)),
                        given.parts(),
                        given.availability(),
                        given.place()));
            }
            // A sum that one stock's table still holds would be taken for that stock's own.
            model = model.withEach((stock, own) -> blanked(
                    own,
                    (fleet, year) -> year > last
                            && summed.contains(year)
                            && Optional.ofNullable(sum.fleets().get(stock))
                                    .filter(each -> each.name().equals(fleet.name()))
                                    .isPresent()));
        }
        return sam.withRulesThatApply(withHauls(
                model.toBuilder().sums(sums).build(),
                haul -> sums.stream()
                        .anyMatch(sum -> sum.fleet().equals(haul.fleet())
                                && haul.year() <= sum.years().orElseThrow().last())));
    }

    /** With nothing observed in some years of some fleets. */
    public static Assessment blanked(Assessment given, BiPredicate<Fleet, Integer> blank) {
        List<Fleet> fleets = given.stock().fleets().stream()
                .map(fleet -> fleet.withObservations(Table.of(
                        fleet.years(),
                        fleet.ages(),
                        (year, age) -> blank.test(fleet, year)
                                ? Double.NaN
                                : fleet.observations().get(year, age))))
                .toList();
        return new Assessment(given.stock().withFleets(fleets), given.settings(), given.warnings());
    }

    /** With some of its hauls, and with no samples if none is left. */
    public static AssessmentModel withHauls(AssessmentModel model, Predicate<Haul> kept) {
        return model.toBuilder()
                .composition(model.composition()
                        .map(samples -> samples.withSamples(
                                samples.baseline(),
                                samples.hauls().stream().filter(kept).toList()))
                        .filter(samples -> !samples.hauls().isEmpty())
                        .orElse(null))
                .build();
    }

    private Assessment reduced(String name, Fit fit) {
        Stock whole = fit.assessment().stock();
        Stock used = fit.stock();
        Map<String, Range> kept = new HashMap<>();
        for (Fleet fleet : used.fleets()) {
            int last = fleet.years().last() - yearsLost.applyAsInt(name, fleet);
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
                .filter(row -> tagKept.test(name, row))
                .filter(row -> years.contains(row.releaseYear()))
                .toList();
        Stock stock = new Stock(whole.name(), fleets, whole.biology(), tags, whole.covariates());
        return new Assessment(stock, settings(fit, years), fit.assessment().warnings());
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
}
