package sam.bench;

import java.util.stream.DoubleStream;

/** Summaries of measurements. NaN stands for one that was not made, and is left out. */
final class Statistics {
    private Statistics() {}

    static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double geometricMean(DoubleStream values) {
        return Math.exp(values.filter(value -> !Double.isNaN(value))
                .map(Math::log)
                .average()
                .orElse(Double.NaN));
    }
}
