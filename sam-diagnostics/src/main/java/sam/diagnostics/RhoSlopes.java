package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.Sensitivity;
import sam.diagnostics.internal.Outcomes;
import sam.diagnostics.internal.Reduction;
import sam.diagnostics.internal.StockGroup;

/** The derivative of Mohn's rho in every datum, which Earl proposed (ICES 2022, section 11.15). */
final class RhoSlopes {
    private RhoSlopes() {}

    /**
     * Rho is the mean of ratio - 1, so its slope is the mean of ratio × (slope of the peel's log - slope of the full fit's).
     * Each peel's part is a job of the batch.
     */
    static List<RhoSlope> of(StockGroup full, List<Integer> peels, List<Integer> years, Batch batch) {
        Sensitivity sensitivity = full.fit().sensitivity();
        List<Sensitivity.Datum> data = sensitivity.data();
        List<Outcome> parts = batch.run(
                "Slopes of the peels", peels + " " + years, years.size(), new Parts(full.fit(), peels, years, data));
        parts.stream().flatMap(part -> part.failure().stream()).findFirst().ifPresent(why -> {
            throw new InputException("the slopes of rho cannot be found: " + why);
        });
        Map<Quantity, double[]> sums = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            List<Outcome> own = Outcomes.part(parts, quantity.ordinal());
            List<Integer> counted = IntStream.range(0, own.size())
                    .filter(i -> !own.get(i).values().isEmpty())
                    .boxed()
                    .toList();
            double[] sum = counted.isEmpty()
                    ? new double[data.size()]
                    : sensitivity.slopes(states -> Var.sum(counted.stream()
                            .map(i -> full.of(quantity, states, years.get(i))
                                    .log()
                                    .times(-own.get(i).values().get(0)))
                            .toList()));
            counted.forEach(i ->
                    Arrays.setAll(sum, k -> sum[k] + own.get(i).values().get(k + 1)));
            Arrays.setAll(sum, k -> sum[k] / Math.max(1, counted.size()));
            sums.put(quantity, sum);
        }
        List<RhoSlope> slopes = new ArrayList<>();
        for (Sensitivity.Datum datum : data) {
            Map<Quantity, Double> own = new EnumMap<>(Quantity.class);
            sums.forEach((quantity, sum) -> own.put(quantity, sum[slopes.size()]));
            slopes.add(new RhoSlope(datum.input(), datum.fleet(), datum.year(), datum.age(), own));
        }
        return slopes;
    }

    /** Gives for each quantity the peel's ratio, and its slope in each datum; nothing where the quantity is 0. */
    private record Parts(FittedModel fit, List<Integer> numbers, List<Integer> years, List<Sensitivity.Datum> data)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            StockGroup full = StockGroup.of(fit).first();
            return (index, sam) -> {
                StockGroup peel = StockGroup.of(Reduction.peel(fit, numbers.get(index), sam))
                        .first();
                Sensitivity sensitivity = peel.fit().sensitivity();
                List<Sensitivity.Datum> kept = sensitivity.data();
                int year = years.get(index);
                List<List<Double>> parts = new ArrayList<>();
                for (Quantity quantity : Quantity.values()) {
                    double ratio = quantity.of(peel.year(year)).value()
                            / quantity.of(full.year(year)).value();
                    List<Double> values = new ArrayList<>();
                    if (Double.isFinite(ratio)) {
                        double[] slopes = sensitivity.slopes(
                                states -> peel.of(quantity, states, year).log().times(ratio));
                        Map<Sensitivity.Datum, Double> byDatum = new HashMap<>();
                        IntStream.range(0, slopes.length).forEach(k -> byDatum.put(kept.get(k), slopes[k]));
                        values.add(ratio);
                        data.forEach(datum -> values.add(byDatum.getOrDefault(datum, 0.0)));
                    }
                    parts.add(values);
                }
                return Outcomes.of(parts, peel.fit(), fit);
            };
        }
    }
}
