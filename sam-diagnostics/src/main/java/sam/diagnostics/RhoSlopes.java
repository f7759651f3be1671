package sam.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    /** A stock or the total, by its place, with the year in which each peel is compared. */
    record Compared(int place, List<Integer> years) {}

    private RhoSlopes() {}

    /**
     * Rho is the mean of ratio - 1, so its slope is the mean of ratio × (slope of the peel's log - slope of the full fit's).
     * Each peel's part is a job of the batch.
     */
    static List<List<RhoSlope>> of(FittedModel fit, List<Integer> peels, List<Compared> wanted, Batch batch) {
        Sensitivity sensitivity = fit.sensitivity();
        List<Outcome> parts = batch.run(
                "Slopes of the peels",
                peels + " " + wanted,
                peels.size(),
                new Parts(fit, peels, wanted, sensitivity.data()));
        parts.stream().flatMap(part -> part.failure().stream()).findFirst().ifPresent(why -> {
            throw new InputException("the slopes of rho cannot be found: " + why);
        });
        return IntStream.range(0, wanted.size())
                .mapToObj(k -> of(
                        StockGroup.of(fit).parts().get(wanted.get(k).place()),
                        wanted.get(k).years(),
                        sensitivity,
                        quantity -> Outcomes.part(parts, k * Quantity.values().length + quantity.ordinal())))
                .toList();
    }

    private static List<RhoSlope> of(
            StockGroup full, List<Integer> years, Sensitivity sensitivity, Function<Quantity, List<Outcome>> parts) {
        List<Sensitivity.Datum> data = sensitivity.data();
        Map<Quantity, double[]> sums = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            List<Outcome> own = parts.apply(quantity);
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
            if (!Double.isNaN(quantity.of(full.summary().get(0)).value())) {
                sums.put(quantity, sum);
            }
        }
        List<RhoSlope> slopes = new ArrayList<>();
        for (Sensitivity.Datum datum : data) {
            Map<Quantity, Double> own = new EnumMap<>(Quantity.class);
            sums.forEach((quantity, sum) -> own.put(quantity, sum[slopes.size()]));
            slopes.add(new RhoSlope(
                    datum.input(),
                    datum.fleet(),
                    datum.year(),
                    datum.age(),
                    own,
                    full.fit().model().isJoint() ? datum.stock() : ""));
        }
        return slopes;
    }

    /** Gives for each group and quantity the peel's ratio, and its slope in each datum; nothing where the quantity is 0. */
    private record Parts(FittedModel fit, List<Integer> numbers, List<Compared> wanted, List<Sensitivity.Datum> data)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                FittedModel peel = Reduction.peel(fit, numbers.get(index), sam);
                Sensitivity sensitivity = peel.sensitivity();
                return Outcomes.of(
                        wanted.stream()
                                .flatMap(each -> parts(
                                        StockGroup.of(fit).parts().get(each.place()),
                                        StockGroup.of(peel).parts().get(each.place()),
                                        each.years().get(index),
                                        sensitivity)
                                        .stream())
                                .toList(),
                        peel,
                        fit);
            };
        }

        private List<List<Double>> parts(StockGroup full, StockGroup peel, int year, Sensitivity sensitivity) {
            List<Sensitivity.Datum> kept = sensitivity.data();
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
            return parts;
        }
    }
}
