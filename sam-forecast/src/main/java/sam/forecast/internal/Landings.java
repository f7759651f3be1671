package sam.forecast.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import sam.api.InputException;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.observation.StockYear;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.autodiff.Var;

/** Splits a forecast's catch into its parts. */
final class Landings {
    private final ForecastStock stock;

    Landings(ForecastStock stock) {
        this.stock = stock;
    }

    /** Whether a table repeats the catch weights, as far as it reaches. */
    static boolean isCatchWeight(Table weights, Fishery fishery) {
        return weights.equals(Table.of(weights.years(), weights.ages(), fishery.catchWeight()::get));
    }

    /** A part of what is caught at an age. Industrial bycatch is taken first, and the rest is landed or discarded. */
    Var part(ScenarioYear.Part part, int age, Fleet fleet, Var whole, Supplier<Var> landed) {
        ForecastSettings settings = stock.plan().settings();
        double industrial = settings.get(ForecastKeys.INDUSTRIAL_FLEET)
                        .filter(fleet.name()::equals)
                        .isPresent()
                ? 1
                : settings.get(ForecastKeys.INDUSTRIAL_BYCATCH).getOrDefault(age, 0.0);
        double small = settings.get(ForecastKeys.BELOW_MINIMUM_SIZE).getOrDefault(age, 0.0);
        return switch (part) {
            case CATCH -> whole;
            case LANDINGS -> landed.get().times(1 - industrial);
            case DISCARDS -> whole.minus(landed.get()).times((1 - industrial) * (1 - small));
            case BELOW_MINIMUM_SIZE -> whole.minus(landed.get()).times((1 - industrial) * small);
            case INDUSTRIAL_BYCATCH -> whole.times(industrial);
        };
    }

    double fraction(int year, int age, Fleet fleet) {
        return cell(fleet.fishery().landedFraction(), "landed fraction", year, age);
    }

    /**
     * What the landings weigh, for each fish that is caught; the discards are the rest of its catch weight. Where the data
     * give the landing weight as the catch weight, it is the model's.
     */
    IntFunction<Var> weight(StockYear state, Fleet fleet) {
        boolean same = isCatchWeight(given(fleet).landingWeight(), given(fleet));
        return age -> {
            Var whole = state.catchWeight(age, fleet);
            double landed = fraction(state.year(), age, fleet);
            return landed == 0 || landed == 1 || same
                    ? whole.times(landed)
                    : whole.min(Var.of(
                            landed * cell(fleet.fishery().landingWeight(), "landing weight", state.year(), age)));
        };
    }

    /** A warning for each fleet whose weights of landings and discards are over 5% from its catch weights, at the base year's catch numbers. */
    List<String> warnings() {
        return stock.fleets().stream()
                .flatMap(
                        fleet -> stock.plan().years().toList().stream()
                                .filter(year -> isUnbalanced(fleet, year))
                                .limit(1)
                                .map(
                                        year -> "the landing and discard weights of " + fleet.name()
                                                + " are more than 5% from its catch weights in " + year
                                                + ", and the discards are taken as the catch less the landings; see that the three tables agree with the landed fraction"))
                .toList();
    }

    private boolean isUnbalanced(Fleet fleet, int year) {
        Fishery data = given(fleet);
        Table whole = fleet.fishery().catchWeight();
        Table landings = isCatchWeight(data.landingWeight(), data)
                ? whole
                : fleet.fishery().landingWeight();
        Table discards = isCatchWeight(data.discardWeight(), data)
                ? whole
                : fleet.fishery().discardWeight();
        double caught = 0;
        double parts = 0;
        for (int age : whole.ages()) {
            double numbers = stock.projection().fitted(stock.plan().baseYear(), base -> base.catchNumbers(age, fleet));
            double landed = fleet.fishery().landedFraction().get(year, age);
            caught += numbers * whole.get(year, age);
            parts += numbers * (landed * landings.get(year, age) + (1 - landed) * discards.get(year, age));
        }
        return Math.abs(parts - caught) > 0.05 * caught;
    }

    private Fishery given(Fleet fleet) {
        return stock.plan().fit().stock().fleet(fleet.name()).orElseThrow().fishery();
    }

    private double cell(Table table, String what, int year, int age) {
        if (Double.isNaN(table.get(year, age))) {
            throw new InputException("the forecast has no " + what + " for age " + age + " in " + year
                    + ", since there is none in the averageYears, "
                    + stock.plan().settings().averageYears().orElseThrow());
        }
        return table.get(year, age);
    }
}
