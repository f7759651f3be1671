package sam.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The result of an analysis for each stock of a model, and for the stocks together.
 *
 * @param stocks by name, in the model's order
 * @param total empty for a model of one stock
 */
public record ByStock<T>(Map<String, T> stocks, Optional<T> total) {
    public ByStock {
        stocks = Collections.unmodifiableMap(new LinkedHashMap<>(stocks));
    }

    /** The first stock's result, which is the only one unless the model is joint. */
    public T first() {
        return stocks.values().iterator().next();
    }

    /** That of the whole model: the total, or else the only stock's. */
    public T whole() {
        return total.orElseGet(this::first);
    }

    /** Each stock's, and then any total. */
    public List<T> parts() {
        return Stream.concat(stocks.values().stream(), total.stream()).toList();
    }

    /** Changes each result, given its place in {@link #parts}. */
    public <R> ByStock<R> map(BiFunction<T, Integer, R> change) {
        Map<String, R> changed = new LinkedHashMap<>();
        stocks.forEach((name, own) -> changed.put(name, change.apply(own, changed.size())));
        return new ByStock<>(changed, total.map(all -> change.apply(all, stocks.size())));
    }
}
