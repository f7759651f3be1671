package sam.testkit.internal;

import java.util.List;
import sam.api.data.Stock;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;

/** Simulated data, and the true state of the stock in each of its years. */
public record SimulatedStock(Stock stock, List<Population> history) {
    /** The model that the data come from where the simulation's parts were left as they are. */
    public static ModelSettings.Builder settings() {
        return ModelSettings.builder().fbar(Simulator.FBAR).recruitment(Choice.of("constant"));
    }

    /** The number of the fleet with this name. */
    public int number(String fleet) {
        return stock.number(stock.fleet(fleet).orElseThrow());
    }

    /** The root mean square, over the years, of log(estimated SSB / true SSB). */
    public double ssbError(Fit fit) {
        return Math.sqrt(history.stream()
                .mapToDouble(truth -> Math.log(
                        fit.year(truth.year()).ssb().value() / truth.ssb().value()))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }
}
