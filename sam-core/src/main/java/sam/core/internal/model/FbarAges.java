package sam.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

/** The ages that Fbar averages over. */
final class FbarAges {
    private FbarAges() {}

    /** Those of the settings, or else the ages between the quartiles of the catch in weight. */
    static Range of(Stock stock, ModelSettings settings, Warnings warnings) {
        Range ages = stock.ages();
        if (settings.fbar().isPresent()) {
            if (!ages.contains(settings.fbar().get())) {
                throw new InputException(
                        "the ages of Fbar, " + settings.fbar().get() + ", are not among the stock's ages, " + ages);
            }
            return settings.fbar().get();
        }
        double[] cumulative =
                ages.toList().stream().mapToDouble(age -> caught(stock, age)).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        Range guess = new Range(ages.first() + reaching(cumulative, 0.25), ages.first() + reaching(cumulative, 0.75));
        warnings.add("Fbar is the mean over ages " + guess + ", a guess from the catches. Set 'fbar' to choose them");
        return guess;
    }

    private static double caught(Stock stock, int age) {
        double sum = 0;
        for (Fleet fleet : stock.catchFleets()) {
            for (int year : fleet.years()) {
                double weight = fleet.observations().get(year, age)
                        * fleet.fishery().catchWeight().get(year, age);
                sum += weight > 0 ? weight : 0;
            }
        }
        return sum;
    }

    private static int reaching(double[] cumulative, double share) {
        return IntStream.range(0, cumulative.length)
                .filter(a -> cumulative[a] >= share * cumulative[cumulative.length - 1])
                .findFirst()
                .orElse(0);
    }
}
