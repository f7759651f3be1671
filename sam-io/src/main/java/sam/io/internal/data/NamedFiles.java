package sam.io.internal.data;

import java.util.Map;
import java.util.Optional;
import sam.io.internal.stock.StockReader;

/**
 * The files of a written stock that are read only if {@code model.yaml} names them. Names are relative to the data folder.
 *
 * @param weights by fleet name, for {@link StockReader#readWeights}
 * @param correlations by fleet name, for {@link StockReader#readCorrelations}
 * @param tags for the key {@code tags} of the {@code data} map
 * @param covariates for {@link StockReader#readCovariates}
 */
public record NamedFiles(
        Map<String, String> weights,
        Map<String, String> correlations,
        Optional<String> tags,
        Optional<String> covariates) {
    public NamedFiles {
        weights = Map.copyOf(weights);
        correlations = Map.copyOf(correlations);
    }
}
