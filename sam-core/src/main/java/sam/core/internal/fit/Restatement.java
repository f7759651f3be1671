package sam.core.internal.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.result.SimulatedModel;
import sam.api.result.Simulation;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.Sum;
import sam.core.internal.law.Simulator;
import sam.core.internal.law.Site;
import sam.multistock.settings.SummedFleet;

/**
 * Simulates data by stating a model again, to a realiser that draws.
 *
 * @param values parameters and latent variables by name, on the working scale; the others take their starts
 */
public record Restatement(AssessmentModel assessment, Catalogue catalogue, Map<String, Double> values) {
    /** The model stated again at these values, so that every expression in it is a constant. */
    public StatedModel restate() {
        return StatedModel.state(assessment, catalogue, new Simulator(values, false, new SplittableRandom(0)));
    }

    public SimulatedModel run(boolean newStates, RandomGenerator random) {
        Simulator simulator = new Simulator(values, newStates, random);
        StatedModel model = StatedModel.state(assessment, catalogue, simulator);
        Function<String, ToDoubleFunction<Site>> drawn = stock -> site -> simulator.observed(model.site(stock, site));
        AssessmentModel.Builder simulated = assessment.toBuilder();
        Map<String, Draw> truth = new LinkedHashMap<>();
        assessment.stocks().forEach((name, given) -> {
            Simulation own = SimulatedData.read(given, model.stock(name), drawn.apply(name));
            Stock stock = own.assessment().stock();
            for (Sum sum : model.sums()) {
                if (sum.stocks().contains(name)) {
                    Table sums = SimulatedData.redrawn(
                                    sum.sums(),
                                    sum.observed(),
                                    drawn.apply(sum.stocks().get(0)))
                            .observations();
                    stock = withSums(stock, sum, name, sums);
                }
            }
            simulated.stock(name, new Assessment(stock, own.assessment().settings()));
            truth.put(name, own.truth());
        });
        simulated.composition(
                model.mixture().map(mixture -> mixture.draw(random)).orElse(null));
        return new SimulatedModel(
                simulated
                        .sums(model.sums().stream().map(Restatement::whole).toList())
                        .build(),
                truth);
    }

    private static Stock withSums(Stock stock, Sum sum, String name, Table sums) {
        return stock.withFleets(stock.fleets().stream()
                .map(fleet -> !fleet.name().equals(sum.fleet(name).name())
                        ? fleet
                        : fleet.withObservations(Table.of(
                                fleet.years(),
                                fleet.ages(),
                                (year, age) ->
                                        (sums.years().contains(year) ? sums : fleet.observations()).get(year, age))))
                .toList());
    }

    private static SummedFleet whole(Sum sum) {
        SummedFleet given = sum.setting();
        return new SummedFleet(
                given.fleet(), given.stocks(), given.years(), false, given.availability(), given.place());
    }
}
