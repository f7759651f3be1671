package sam.diagnostics.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The fall in the mean log score from one model to another, with a standard error that takes years as independent. */
record Gain(double value, double standardError) {
    static Gain of(List<Fold> before, List<Fold> after) {
        Map<String, List<Fold>> both = new LinkedHashMap<>();
        both.put("before", before);
        both.put("after", after);
        Scoring scoring = new Scoring(both);
        List<List<Double>> old = List.copyOf(scoring.logScores(0).values());
        List<List<Double>> next = List.copyOf(scoring.logScores(1).values());
        int years = old.size();
        double[] falls = IntStream.range(0, years)
                .mapToDouble(y -> sum(old.get(y)) - sum(next.get(y)))
                .toArray();
        double count = old.stream().mapToInt(List::size).sum();
        double gain = Arrays.stream(falls).sum() / count;
        double squares = IntStream.range(0, years)
                .mapToDouble(y -> Math.pow(falls[y] - gain * old.get(y).size(), 2))
                .sum();
        return new Gain(
                gain, years < SearchSpace.LEAST_FOLDS ? Double.NaN : Math.sqrt(squares * years / (years - 1)) / count);
    }

    private static double sum(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}
