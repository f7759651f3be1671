package sam.mse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.CatchScale;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.MseKeys;
import sam.api.settings.MseSettings;
import sam.core.projection.Dynamics;
import sam.core.projection.Future;

/**
 * A fitted model, carried on through the simulated years. Biology takes its mean over the average years where its tables
 * end. What holds for a fleet's last observations goes on: weights, sample sizes, given correlations, extra sds and catch scaling.
 */
final class Continuation {
    private static final int USUAL_YEARS = 5;

    private final Stock fitted;
    private final int lastFishedYear;
    private final int lastCatchYear;
    private final List<Integer> closedYears;
    private final Range years;
    private final Range averageYears;
    private final Range selectivityYears;

    private final Assessment assessment;

    /** Carries a fit on through the first intermediate years, those of the quotas, and the year after those. */
    Continuation(Fit fit, MseSettings mse) {
        ModelSettings settings = fit.assessment().settings();
        fitted = Dynamics.usedData(fit.assessment());
        lastFishedYear = fitted.fleets().stream()
                .filter(Fleet::isCatch)
                .mapToInt(Continuation::lastObserved)
                .max()
                .orElseThrow();
        closedYears =
                settings.closedYears().stream().filter(fitted.years()::contains).toList();
        lastCatchYear = closedYears.stream().reduce(lastFishedYear, Math::max);
        refuseUnsupported();
        years = new Range(
                fitted.years().first(), lastCatchYear + mse.get(MseKeys.INTERMEDIATE_YEARS) + mse.years() + 1);
        Range usual = new Range(Math.max(years.first(), lastCatchYear - USUAL_YEARS + 1), lastCatchYear);
        averageYears = within(settings.referencePoints().averageYears().orElse(usual), "averageYears");
        selectivityYears = within(
                settings.referencePoints().selectivityYears().orElse(Range.of(lastFishedYear)), "selectivityYears");

        Stock tables = fitted.withTables(this::extended);
        assessment = new Assessment(
                tables.withFleets(tables.fleets().stream().map(this::extended).toList()),
                extended(settings, fit.fbarAges()));
    }

    /** The model with the real observations alone. */
    Assessment assessment() {
        return assessment;
    }

    /** The last year in which a catch was observed. */
    int lastFishedYear() {
        return lastFishedYear;
    }

    /** That year, or a closed one after it. */
    int lastCatchYear() {
        return lastCatchYear;
    }

    Range selectivityYears() {
        return selectivityYears;
    }

    /** As many years as the {@link #selectivityYears}, up to the one before a given year, and back to one that was not closed. */
    Range selectivityYearsBefore(int year) {
        int first = Math.max(years.first(), year - selectivityYears.size());
        return new Range(
                closedYears.containsAll(new Range(first, year - 1).toList()) ? lastFishedYear : first, year - 1);
    }

    Range averageYears() {
        return averageYears;
    }

    /** That of the last quota. */
    int lastYear() {
        return years.last() - 1;
    }

    /** The years of the real data. */
    Range fittedYears() {
        return fitted.years();
    }

    /** The future from a base year on, with the recent selectivity in the years after the catches. */
    Future future(int baseYear) {
        return Future.of(new Range(baseYear, years.last() - 1), averageYears)
                .withFishing(Future.Fishing.CONSTANT, Optional.of(selectivityYears), lastCatchYear);
    }

    /** Zero for a fleet without observations. */
    static int lastObserved(Fleet fleet) {
        return fleet.ages().toList().stream()
                .mapToInt(age -> lastObserved(fleet, age))
                .max()
                .orElseThrow();
    }

    /** Zero for an age without observations. */
    static int lastObserved(Fleet fleet, int age) {
        return IntStream.rangeClosed(fleet.years().first(), fleet.years().last())
                .filter(year -> fleet.isObserved(year, age))
                .max()
                .orElse(0);
    }

    private void refuseUnsupported() {
        if (fitted.years().last() > lastCatchYear + 1) {
            throw new InputException(
                    "an evaluation needs data that end at most a year after the catches, but the catches end in "
                            + lastCatchYear + " and the data in "
                            + fitted.years().last() + ". Set 'years'");
        }
    }

    private Range within(Range chosen, String key) {
        if (!fitted.years().contains(chosen)) {
            throw InputException.at(
                    "referencePoints", key + " " + chosen + " is not within the model's years, " + fitted.years());
        }
        return chosen;
    }

    private Table extended(Table table) {

        return Table.of(
                years,
                fitted.ages(),
                (year, age) -> year <= lastCatchYear || Double.isFinite(table.get(year, age))
                        ? table.get(year, age)
                        : table.mean(averageYears, age));
    }

    private Fleet extended(Fleet fleet) {
        int last = lastObserved(fleet);
        Map<Integer, Matrix> correlations = new HashMap<>(fleet.correlations());
        Matrix latest = correlations.get(last);
        for (int year = last + 1; latest != null && year <= years.last(); year++) {
            correlations.putIfAbsent(year, latest);
        }
        return fleet.weights()
                .map(weights -> fleet.withWeights(Table.of(
                        years,
                        fleet.ages(),
                        (year, age) -> weights.get(
                                year > last && Double.isNaN(weights.get(year, age)) ? lastObserved(fleet, age) : year,
                                age))))
                .orElse(fleet)
                .withCorrelations(correlations);
    }

    private ModelSettings extended(ModelSettings settings, Range fbarAges) {
        ModelSettings.Builder builder =
                settings.toBuilder().years(null).closedYears(closedYears).fbar(fbarAges);
        settings.fleetNames().forEach(builder::withoutFleet);
        builder.catchScales(settings.catchScales().stream()
                .flatMap(block -> extended(
                        "catch scale " + block,
                        block.years(),
                        block.shared(),
                        lastFishedYear,
                        (span, label) -> new CatchScale(span, block.ages(), label, block.place())))
                .toList());
        for (Fleet fleet : fitted.fleets()) {
            FleetSettings own = settings.fleet(fleet.name());
            List<ExtraSd> extras = own.extraSds().stream()
                    .flatMap(block -> extended(
                            fleet.name() + " " + block,
                            block.years(),
                            block.shared(),
                            lastObserved(fleet),
                            (span, label) -> new ExtraSd(span, block.ages(), label, block.place())))
                    .toList();
            builder.fleet(
                    fleet.name(),
                    own.toBuilder()
                            .extraSds(extras)
                            .set(FleetKeys.SAMPLE_SIZES, extended(own.sampleSizes(), lastObserved(fleet)))
                            .build());
        }
        return builder.build();
    }

    private Map<Integer, Double> extended(Map<Integer, Double> sampleSizes, int lastObserved) {
        Map<Integer, Double> sizes = new TreeMap<>(sampleSizes);
        Double latest = sizes.get(lastObserved);
        for (int year = lastObserved + 1; latest != null && year <= years.last(); year++) {
            sizes.merge(year, latest, (given, last) -> given >= 1 ? given : last);
        }
        return sizes;
    }

    /** A block with a factor and, if it holds for the last observations, a second one that shares that factor in the years to come. */
    private <B> Stream<B> extended(
            String identity, Range span, String shared, int lastObserved, BiFunction<Range, String, B> block) {
        if (!span.contains(lastObserved) || span.last() >= years.last()) {
            return Stream.of(block.apply(span, shared));
        }
        String label = shared.isEmpty() ? identity : shared;
        return Stream.of(block.apply(span, label), block.apply(new Range(span.last() + 1, years.last()), label));
    }
}
