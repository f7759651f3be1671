package sam.forecast.internal.refpoints;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.api.settings.StochasticSettings;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.fishing.RandomWalkFishing;
import sam.core.fishing.StepCorrelation;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.RandomStreams;
import sam.core.projection.SteadyState;

/**
 * A model whose every parameter is given, with one F at all ages. By default its fish live one year without M, weigh 1
 * and spawn after the fishery, so that SSB per recruit is exp(-F) and the rest is yield. There are 100 recruits.
 */
final class HandMade {
    private static final double NO_ERROR = 1e-12;
    private static final Range YEARS = new Range(2001, 2004);
    private static final Choice CONSTANT = Choice.of("constant");
    private static final Dynamics ANY = Dynamics.of(Sam.create().withThreads(1).fit(new HandMade().model()));

    int firstAge = 1;
    double mortality;
    double[] spawningWeights = {1, 0};
    double[] catchWeights = {1, 0};
    double fBeforeSpawning = 1;
    boolean plusGroup;
    boolean withinYear;
    double recruitmentSd = NO_ERROR;
    double survivalSd = NO_ERROR;

    /** That of R = a S / (1 + S), or 0 for constant recruitment. */
    double slope;

    int stocks = 10;
    OptionalDouble quantile = OptionalDouble.of(0.5);
    double adviceSd;
    double adviceCorrelation;

    static HandMade with(Consumer<HandMade> change) {
        HandMade stock = new HandMade();
        change.accept(stock);
        return stock;
    }

    Averaging averaging() {
        return new Averaging("by hand", YEARS, YEARS, YEARS, false);
    }

    SteadyState steadyState() {
        return averaging().steadyState(ANY.with(model()));
    }

    Equilibrium equilibrium() {
        return averaging().equilibrium(steadyState(), Var.ONE);
    }

    SimulatedStock simulated() {
        return new SimulatedStock(
                steadyState(),
                averaging(),
                new StochasticSettings(quantile, stocks, 200, 0, adviceSd, adviceCorrelation),
                new Draws(new RandomStreams(1), stocks, Draws.Errors.PROCESS));
    }

    private AssessmentModel model() {
        Range ages = new Range(firstAge, firstAge + catchWeights.length - 1);
        Table one = Table.filled(YEARS, ages, 1);
        Table weights = Table.of(YEARS, ages, (year, age) -> catchWeights[age - firstAge]);
        Fleet fleet = Fleet.catches(
                "Catch", one, new Fishery(weights, weights, weights, one, Table.filled(YEARS, ages, fBeforeSpawning)));
        Biology biology = new Biology(
                Table.filled(YEARS, ages, mortality),
                Table.of(YEARS, ages, (year, age) -> spawningWeights[age - firstAge]),
                one,
                Table.filled(YEARS, ages, 0));
        Map<String, Double> fixed = new HashMap<>(
                slope > 0 ? Map.of("recruitment.a", slope, "recruitment.b", 1.0) : Map.of("recruitment.level", 100.0));
        fixed.put("recruitment-sd." + firstAge, recruitmentSd);
        fixed.put("survival-sd." + new Range(firstAge + 1, ages.last()), survivalSd);
        Choice walk = Choice.of(
                "random-walk",
                new RandomWalkFishing.Options(
                        List.of(new AgeSet(ages.toList())), CONSTANT, StepCorrelation.parse("independent")));
        ModelSettings settings = ModelSettings.builder()
                .fbar(ages)
                .recruitment(slope > 0 ? Choice.of("beverton-holt") : CONSTANT)
                .withinYearSurvival(withinYear)
                .allFleets(FleetSettings.builder()
                        .fishing(walk)
                        .catchability(CONSTANT)
                        .sd(CONSTANT)
                        .plusGroup(plusGroup)
                        .build())
                .parameterRules(fixed.entrySet().stream()
                        .map(each -> ParameterRule.fixed(each.getKey(), each.getValue()))
                        .toList())
                .build();
        return AssessmentModel.of(new Assessment(new Stock("by hand", List.of(fleet), biology), settings));
    }
}
