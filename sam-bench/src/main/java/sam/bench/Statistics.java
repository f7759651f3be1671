package sam.bench;

import java.util.stream.DoubleStream;
import sam.api.numeric.Quantiles;

/** Summaries of measurements. NaN stands for one that was not made, and is left out. */
final class Statistics {
    private Statistics() {}

    static double median(DoubleStream values) {
        double[] made = values.filter(value -> !Double.isNaN(value)).toArray();
        return made.length == 0 ? Double.NaN : Quantiles.median(made);
    }

    static double geometricMean(DoubleStream values) {
        return Math.exp(values.filter(value -> !Double.isNaN(value))
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
