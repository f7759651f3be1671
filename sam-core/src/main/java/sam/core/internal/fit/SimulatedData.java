package sam.core.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.result.Simulation;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.law.Site;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;

/** Puts what a simulator drew in the place of the real data. */
final class SimulatedData {
    private SimulatedData() {}

    /** The data that a simulator drew, as it stated an assessment's model. */
    static Simulation read(Assessment assessment, StockModel model, ToDoubleFunction<Site> draws) {
        Stock stock = model.traits().redrawn(model.stock(), draws);
        Map<String, List<Observed>> byFleet = model.observed().stream().collect(Collectors.groupingBy(Observed::fleet));
        List<Fleet> fleets = stock.fleets().stream()
                .map(fleet -> redrawn(fleet, byFleet.getOrDefault(fleet.name(), List.of()), draws))
                .toList();
        List<Observed> recaptures = byFleet.getOrDefault("", List.of());
        List<TagRecapture> tags = IntStream.range(0, recaptures.size())
                .mapToObj(k -> stock.tags()
                        .get(k)
                        .withRecaptured(draws.applyAsDouble(recaptures.get(k).site())))
                .toList();

        ModelSettings.Builder settings = assessment.settings().toBuilder()
                .years(null)
                .fbar(model.fbarAges())
                .closedYears(assessment.settings().closedYears().stream()
                        .filter(stock.years()::contains)
                        .toList());
        assessment.settings().fleetNames().stream()
                .filter(name -> fleets.stream().noneMatch(fleet -> fleet.name().equals(name)))
                .forEach(settings::withoutFleet);
        Stock simulated = new Stock(stock.name(), fleets, stock.biology(), tags, stock.covariates());
        return new Simulation(new Assessment(simulated, settings.build()), model.read(Var::value));
    }

    /** Cells that the model does not use, or that were missing, are missing. */
    static Fleet redrawn(Fleet fleet, List<Observed> cells, ToDoubleFunction<Site> draws) {
        double[][] table =
                Table.filled(fleet.years(), fleet.ages(), Double.NaN).values().toArray();
        for (Observed cell : cells) {
            if (!Double.isNaN(cell.site().value())) {
                double value = Math.exp(draws.applyAsDouble(cell.site()));
                if (!(value > 0 && value < Double.POSITIVE_INFINITY)
                        && draws.applyAsDouble(cell.site()) != Double.NEGATIVE_INFINITY) {
                    throw new InputException("the simulation gives " + value + " for "
                            + cell.site().name());
                }
                table[cell.year() - fleet.years().first()][
                        cell.age() - fleet.ages().first()] = value;
            }
        }
        return fleet.withObservations(new Table(fleet.years(), fleet.ages(), Matrix.of(table)));
    }
}
