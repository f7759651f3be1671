package sam.core.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.plugin.Catalogue;
import sam.api.result.Simulation;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.law.Site;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;

/** One stock's part of a model that can be stated again. */
public record Simulating(Restatement whole, String stock) {
    /** For a stock that stands alone. */
    public Simulating(Assessment assessment, Catalogue catalogue, Map<String, Double> values) {
        this(
                new Restatement(AssessmentModel.of(assessment), catalogue, values),
                assessment.stock().name());
    }

    public Assessment assessment() {
        return Objects.requireNonNull(whole.assessment().stocks().get(stock));
    }

    public Catalogue catalogue() {
        return whole.catalogue();
    }

    public Map<String, Double> values() {
        return whole.values();
    }

    /** The same model, with other values. */
    public Simulating at(Map<String, Double> others) {
        return new Simulating(new Restatement(whole.assessment(), catalogue(), others), stock);
    }

    /** The model stated again at these values, so that every expression in it is a constant. */
    public StockModel restate() {
        return whole.restate().stock(stock);
    }

    /** The data that a simulator drew, as it stated an assessment's model. */
    public static Simulation read(Assessment assessment, StockModel model, ToDoubleFunction<Site> draws) {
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
    public static Fleet redrawn(Fleet fleet, List<Observed> cells, ToDoubleFunction<Site> draws) {
        double[][] table =
                Table.filled(fleet.years(), fleet.ages(), Double.NaN).values().toArray();
        for (Observed cell : cells) {
            if (!Double.isNaN(cell.site().value())) {
                double value = Math.exp(draws.applyAsDouble(cell.site()));
                if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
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
