package sam.mse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.settings.FleetSettings;

/** When each fleet of the assessment observes which ages, and how soon its data arrive. */
final class Sampling {
    /** An age goes on if it was observed in this many of the fleet's last years. */
    private static final int RECENT = 5;

    /**
     * One fleet that goes on.
     *
     * @param last the year of its last real observation
     */
    record Plan(Fleet fleet, int last, int interval, List<Integer> ages) {}

    private final Stock stock;
    private final int lastCatchYear;
    private final int lastFishedYear;
    private final Map<String, Plan> plans = new LinkedHashMap<>();
    private final int lastTagYear;
    private final List<String> warnings = new ArrayList<>();

    Sampling(Continuation model, Map<String, Integer> intervals) {
        stock = model.assessment().stock();
        lastCatchYear = model.lastCatchYear();
        lastFishedYear = model.lastFishedYear();
        lastTagYear = stock.tags().stream()
                .mapToInt(TagRecapture::recaptureYear)
                .max()
                .orElse(0);
        if (lastTagYear > 0 && lastTagYear < lastCatchYear) {
            warnings.add("the recaptures of tags end in " + lastTagYear + ", so no more are simulated");
        }
        for (String name : intervals.keySet()) {
            if (stock.fleets().stream()
                    .noneMatch(fleet -> fleet.name().equals(name) && !fleet.isCatch() && fleet.hasObservations())) {
                throw InputException.at("mse.surveyIntervals", name + " is not a survey whose data the model uses");
            }
        }
        for (Fleet fleet : stock.fleets()) {
            FleetSettings own = model.assessment().settings().fleet(fleet.name());
            // A zero that says something keeps its year and its age going. One of a closed fishery does not.
            IntUnaryOperator lastAt = age -> fleet.years().toList().stream()
                    .filter(year -> own.isObserved(fleet, year, age) && !(fleet.isCatch() && year > lastFishedYear))
                    .reduce(0, Math::max);
            int last = fleet.ages().toList().stream()
                    .mapToInt(lastAt::applyAsInt)
                    .max()
                    .orElseThrow();
            int interval = intervals.getOrDefault(
                    fleet.name(), last >= (fleet.isCatch() ? lastFishedYear : lastCatchYear) ? 1 : 0);
            List<Integer> ages = fleet.ages().toList().stream()
                    .filter(age -> lastAt.applyAsInt(age) > last - RECENT)
                    .toList();
            if (interval > 0) {
                plans.put(fleet.name(), new Plan(fleet, last, interval, ages));
            }
            if (!intervals.containsKey(fleet.name()) && !fleet.isCatch() && last > 0) {
                warnOfDefault(fleet, last, ages);
            } else if (fleet.kind() == Fleet.Kind.CATCH && last < lastFishedYear && !isSummed(fleet)) {
                warnings.add(fleet + " has no catches in " + lastFishedYear
                        + ", so none are simulated for it, though it may go on fishing");
            }
        }
    }

    /** Whether a fleet's catches go on as part of a sum. */
    private boolean isSummed(Fleet fleet) {
        return stock.fleets().stream()
                .anyMatch(
                        sum -> sum.parts().contains(fleet.name()) && Continuation.lastObserved(sum) == lastFishedYear);
    }

    private void warnOfDefault(Fleet survey, int last, List<Integer> ages) {
        if (last < lastCatchYear) {
            warnings.add(
                    survey + " ends in " + last + ", and is not simulated. To go on with it, set mse.surveyIntervals");
        } else if (ages.stream().noneMatch(age -> survey.isObserved(last - 1, age))) {
            warnings.add(survey + " has no data in " + (last - 1)
                    + ", but is simulated every year. To change that, set mse.surveyIntervals");
        }
    }

    Collection<Plan> plans() {
        return plans.values();
    }

    List<String> warnings() {
        return warnings;
    }

    /** The rows of the last year's recaptures, moved on to a later year. */
    private List<TagRecapture> tagsDue(int year) {
        int later = year - lastTagYear;
        return stock.tags().stream()
                .filter(row -> later > 0 && lastTagYear >= lastCatchYear && row.recaptureYear() == lastTagYear)
                .map(row -> new TagRecapture(
                        row.releaseYear() + later,
                        year,
                        row.yearClass() + later,
                        row.scanned(),
                        row.released(),
                        0,
                        row.type()))
                .toList();
    }

    /** An empty record, for one run. */
    Log log() {
        return new Log();
    }

    /** The simulated observations of one run. */
    final class Log {
        private final Map<String, Map<Integer, Map<Integer, Double>>> simulated = new HashMap<>();

        private final List<TagRecapture> tags = new ArrayList<>(stock.tags());
        private Stock tables = stock;

        /** Records the observations that are due in the year that was last fished. */
        void sample(int year, TrueStock truth) {
            tables = truth.observeBiology(tables);
            tags.addAll(truth.recapture(tagsDue(year)));
            plans.forEach((name, plan) -> {
                if (year > plan.last() && (year - plan.last()) % plan.interval() == 0) {
                    Map<Integer, Double> byAge = truth.observe(name, plan.ages());
                    simulated.computeIfAbsent(name, each -> new HashMap<>()).put(year, byAge);
                }
            });
        }

        /** The data as they stand in a year. Each fleet is as far ahead of the catches as in the real data. */
        Stock knownIn(int year) {
            int passed = year - 1 - lastCatchYear;
            return passed == 0
                    ? stock
                    : new Stock(
                            stock.name(),
                            tables.fleets().stream()
                                    .map(fleet -> grown(fleet, passed))
                                    .toList(),
                            tables.biology(),
                            tags.stream()
                                    .filter(row -> row.recaptureYear() <= Math.max(lastTagYear, lastCatchYear) + passed)
                                    .toList(),
                            stock.covariates());
        }

        private Fleet grown(Fleet fleet, int passed) {
            Plan plan = plans.get(fleet.name());
            if (plan == null) {
                return fleet;
            }
            int known = Math.max(plan.last(), lastCatchYear) + passed;
            Map<Integer, Map<Integer, Double>> own = simulated.getOrDefault(fleet.name(), Map.of());
            return fleet.withObservations(Table.of(
                    new Range(fleet.years().first(), known),
                    fleet.ages(),
                    (year, age) -> year <= plan.last()
                            ? fleet.observations().get(year, age)
                            : own.getOrDefault(year, Map.of()).getOrDefault(age, Double.NaN)));
        }
    }
}
