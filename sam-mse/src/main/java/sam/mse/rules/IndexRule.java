package sam.mse.rules;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.Description;
import sam.api.plugin.Option;

/**
 * The last quota, times the mean of a survey's latest values over the mean of those before them. A survey at age is
 * summed with the stock weights, over the ages that it observed in all those years.
 */
public final class IndexRule implements HarvestRule<IndexRule.Options> {
    /** The survey, the years that are compared, and the limits. */
    public record Options(
            @Option("The survey, by name; by default the first of those with the latest data") @Nullable
            String survey,

            @Option("How many of its latest years are averaged")
            int recent,

            @Option("How many years before those they are compared with")
            int earlier,

            @Option("A factor on each new quota, before the limits")
            double multiplier,

            @Option("The most that the quota rises in a year, as a fraction; null for no limit") @Nullable
            Double maxIncrease,

            @Option("The most that it falls in a year, as a fraction; null for no limit") @Nullable
            Double maxDecrease) {
        public Options {
            if (recent < 1 || earlier < 1 || recent > 100 || earlier > 100) {
                throw new IllegalArgumentException("recent and earlier must each be from 1 to 100");
            }
            Given.notNegative(multiplier, "multiplier");
            Given.checkLimits(maxIncrease, maxDecrease);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "index",
                "The quota follows the trend of one survey, with no assessment",
                "The ICES two-over-three rule for data-limited stocks",
                new Options(null, 2, 3, 1, 0.2, 0.2));
    }

    @Override
    public boolean needsAssessment(Options options) {
        return false;
    }

    @Override
    public double quota(Options options, Context context) {
        Stock stock = context.data();
        Fleet survey = survey(options.survey(), stock);
        List<Integer> observed = observedYears(survey);
        int count = options.recent() + options.earlier();
        if (observed.size() < count) {
            throw new InputException(
                    survey + " has " + observed.size() + " years of data, but the rule compares " + count);
        }
        List<Integer> years = observed.subList(observed.size() - count, observed.size());
        List<Integer> ages = survey.ages().toList().stream()
                .filter(age -> years.stream().allMatch(year -> survey.isObserved(year, age)))
                .toList();
        if (ages.isEmpty()) {
            throw new InputException(survey + " has no age that it observed in all of the years " + years);
        }
        double trend = mean(stock, survey, years.subList(options.earlier(), count), ages)
                / mean(stock, survey, years.subList(0, options.earlier()), ages);
        double previous = context.previousQuota();
        return Given.limited(
                previous * trend * options.multiplier(), previous, options.maxIncrease(), options.maxDecrease());
    }

    private static Fleet survey(@Nullable String name, Stock stock) {
        List<Fleet> surveys = stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY || fleet.kind() == Fleet.Kind.INDEX)
                .toList();
        return surveys.stream()
                .filter(fleet -> name == null || fleet.name().equals(name))
                .max(Comparator.comparingInt(
                        fleet -> observedYears(fleet).stream().reduce(0, Math::max)))
                .orElseThrow(() -> new InputException(
                        name == null
                                ? "the model uses no survey"
                                : "'" + name + "' is not among the surveys in use, " + surveys));
    }

    private static List<Integer> observedYears(Fleet fleet) {
        List<Integer> ages = fleet.ages().toList();
        return fleet.years().toList().stream()
                .filter(year -> ages.stream().anyMatch(age -> fleet.isObserved(year, age)))
                .toList();
    }

    private static double mean(Stock stock, Fleet survey, List<Integer> years, List<Integer> ages) {
        double sum = 0;
        for (int year : years) {
            for (int age : ages) {
                sum += survey.observations().get(year, age)
                        * (age == Fleet.NO_AGE
                                ? 1
                                : stock.biology().stockWeight().get(year, age));
            }
        }
        return sum / years.size();
    }
}
