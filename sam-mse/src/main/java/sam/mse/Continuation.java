package sam.mse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.CatchScale;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.internal.model.Factors;

/**
 * A fitted model, carried on through the simulated years. Biology takes its mean over the average years where its tables
 * end. What holds for a fleet's last observations goes on: weights, given correlations, extra sds and catch scaling.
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
    private final Map<String, String> newNames = new HashMap<>();
    private final Assessment assessment;

    /** Carries a fit on through its first simulated year, this many quotas, and the year after those. */
    Continuation(Fit fit, int quotas) {
        ModelSettings settings = fit.assessment().settings();
        fitted = fit.stock();
        lastFishedYear = fitted.fleets().stream()
                .filter(Fleet::isCatch)
                .mapToInt(Continuation::lastObserved)
                .max()
                .orElseThrow();
        closedYears =
                settings.closedYears().stream().filter(fitted.years()::contains).toList();
        lastCatchYear = closedYears.stream().reduce(lastFishedYear, Math::max);
        refuseUnsupported(fit);
        years = new Range(fitted.years().first(), lastCatchYear + quotas + 2);
        Range usual = new Range(Math.max(years.first(), lastCatchYear - USUAL_YEARS + 1), lastCatchYear);
        averageYears = within(settings.referencePoints().averageYears().orElse(usual), "averageYears");
        selectivityYears = within(
                settings.referencePoints().selectivityYears().orElse(Range.of(lastFishedYear)), "selectivityYears");
        if (closedYears.containsAll(selectivityYears.toList())) {
            throw InputException.at(
                    "referencePoints", "the selectivityYears are all among the closedYears, which have no F");
        }
        Biology old = fitted.biology();
        Biology biology = new Biology(
                extended(old.naturalMortality()),
                extended(old.stockWeight()),
                extended(old.maturity()),
                extended(old.mBeforeSpawning()));
        List<Fleet> fleets = fitted.fleets().stream().map(this::extended).toList();
        assessment = new Assessment(
                new Stock(fitted.name(), fleets, biology, List.of(), fitted.covariates()),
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

    /** The values of the fit's variables, by the names that they have in {@link #assessment}. */
    Map<String, Double> values(Map<String, Var> variables, ToDoubleFunction<Var> value) {
        Map<String, Double> values = new HashMap<>();
        variables.forEach(
                (name, variable) -> values.put(newNames.getOrDefault(name, name), value.applyAsDouble(variable)));
        return values;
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

    private void refuseUnsupported(Fit fit) {
        if (!fitted.tags().isEmpty()) {
            throw new InputException("an evaluation cannot simulate tags. Leave 'tags' out of the data");
        }
        if (!fit.fields().isEmpty()) {
            throw new InputException(
                    "an evaluation cannot simulate biology as a random field. Leave out stockWeightModel,"
                            + " catchWeightModel, maturityModel and naturalMortalityModel");
        }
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
        Table means = Table.of(
                Range.of(0),
                fitted.ages(),
                (none, age) -> IntStream.rangeClosed(averageYears.first(), averageYears.last())
                        .mapToDouble(year -> table.get(year, age))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        return Table.of(
                years,
                fitted.ages(),
                (year, age) -> year <= lastCatchYear || Double.isFinite(table.get(year, age))
                        ? table.get(year, age)
                        : means.get(0, age));
    }

    private Fleet extended(Fleet fleet) {
        int last = lastObserved(fleet);
        Map<Integer, Matrix> correlations = new HashMap<>(fleet.correlations());
        Matrix latest = correlations.get(last);
        for (int year = last + 1; latest != null && year <= years.last(); year++) {
            correlations.putIfAbsent(year, latest);
        }
        Fleet result = fleet.weights()
                .map(weights -> fleet.withWeights(Table.of(
                        years,
                        fleet.ages(),
                        (year, age) -> weights.get(
                                year > last && Double.isNaN(weights.get(year, age)) ? lastObserved(fleet, age) : year,
                                age))))
                .orElse(fleet)
                .withCorrelations(correlations);
        if (fleet.kind() != Fleet.Kind.CATCH) {
            return result;
        }
        Fishery old = fleet.fishery();
        return result.withFishery(new Fishery(
                extended(old.catchWeight()),
                extended(old.landingWeight()),
                extended(old.discardWeight()),
                extended(old.landedFraction()),
                extended(old.fBeforeSpawning())));
    }

    private ModelSettings extended(ModelSettings settings, Range fbarAges) {
        ModelSettings.Builder builder =
                settings.toBuilder().years(null).closedYears(closedYears).fbar(fbarAges);
        settings.fleetNames().forEach(builder::withoutFleet);
        builder.catchScales(settings.catchScales().stream()
                .map(block -> new CatchScale(
                        extended("catch-scale", "", block.years(), block.ages(), lastFishedYear),
                        block.ages(),
                        block.shared(),
                        block.place()))
                .toList());
        for (Fleet fleet : fitted.fleets()) {
            FleetSettings own = settings.fleet(fleet.name());
            List<ExtraSd> extras = own.extraSds().stream()
                    .map(block -> new ExtraSd(
                            extended("extra-sd", fleet.name(), block.years(), block.ages(), lastObserved(fleet)),
                            block.ages(),
                            block.shared(),
                            block.place()))
                    .toList();
            builder.fleet(fleet.name(), own.toBuilder().extraSds(extras).build());
        }
        return builder.parameterRules(settings.parameterRules().stream()
                        .map(rule -> new ParameterRule(
                                newNames.getOrDefault(rule.name(), rule.name()),
                                rule.fixed(),
                                rule.start(),
                                rule.lower(),
                                rule.upper(),
                                rule.place()))
                        .toList())
                .build();
    }

    /** The years of a block with a factor. They are part of the factor's name, so that changes with them. */
    private Range extended(String kind, String fleet, Range block, Range ages, int lastObserved) {
        if (!block.contains(lastObserved)) {
            return block;
        }
        Range longer = block.span(Range.of(years.last()));
        newNames.put(Factors.name(kind, fleet, block, ages), Factors.name(kind, fleet, longer, ages));
        return longer;
    }
}
