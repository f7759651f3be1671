package sam.diagnostics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sam.api.data.Fleet;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.FittedSum;
import sam.api.result.ModelResults;

/**
 * One fleet of a model: a stock's own observations, or a sum over stocks. In the whole model, each stock's fleets and tags
 * are numbered after those of the stock before, and the sums come last.
 *
 * @param fleet with the observations that are this source's
 * @param names by stock, in the model's order: the fleet's name there
 * @param cells its observations and their predictions
 */
public record DataSource(
        int number, String name, Fleet fleet, Map<String, String> names, List<FittedObservation> cells) {
    /** The fleets that a fit used, in the order of their numbers. */
    public static List<DataSource> of(ModelResults fit) {
        List<DataSource> sources = new ArrayList<>();
        int before = 0;
        for (String stock : fit.stocks().keySet()) {
            Fit own = fit.stock(stock);
            for (Fleet fleet : own.stock().fleets()) {
                int number = own.assessment().stock().number(fleet);
                sources.add(new DataSource(
                        before + number,
                        fit.model().qualified(stock, fleet.name()),
                        fleet,
                        Map.of(stock, fleet.name()),
                        own.observations().stream()
                                .filter(cell -> cell.fleet() == number)
                                .toList()));
            }
            before = tagNumber(fit, stock);
        }
        for (FittedSum sum : fit.sums()) {
            int number = ++before;
            Map<String, String> names = new LinkedHashMap<>();
            sum.fleets().forEach((stock, fleet) -> names.put(stock, fleet.name()));
            sources.add(new DataSource(
                    number,
                    sum.sums().name(),
                    sum.sums(),
                    names,
                    sum.observations().stream()
                            .map(cell -> new FittedObservation(
                                    cell.year(), number, cell.age(), cell.observed(), cell.predicted(), cell.sd()))
                            .toList()));
        }
        return sources;
    }

    /** The number of a stock's tags in the whole model. */
    public static int tagNumber(ModelResults fit, String stock) {
        List<String> names = List.copyOf(fit.stocks().keySet());
        return names.subList(0, names.indexOf(stock) + 1).stream()
                .mapToInt(name -> fit.stock(name).assessment().stock().tagNumber())
                .sum();
    }

    /** The stock whose settings and parameters it has. */
    public String stock() {
        return names.keySet().iterator().next();
    }
}
