package sam.api.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Why the advised catch differs from last year's.
 *
 * @param lastYear the year that the earlier advice was for
 * @param parts the change in catch that each cause brings. They sum to the whole; a cause that cannot be told apart is left out
 * @param atAge both forecasts' values in the years that they share
 */
public record AdviceChange(int lastYear, double lastAdvice, Map<Cause, Double> parts, List<AtAge> atAge) {
    /** What can change the advice. Each is changed in turn, with those before it already changed. */
    public enum Cause {
        EXPECTED("A year on", "What last year's forecast expected, had its advice been followed."),
        STOCK_SIZE(
                "Revised stock size",
                "The revised numbers and F in last year's base year, and any adjustment of the numbers."),
        RECRUITMENT("Recruitment", "The recruits from that year on, estimated and assumed."),
        INTERMEDIATE_YEAR(
                "Intermediate year", "The fishing before the advice year, and the TAC that a plan starts from."),
        WEIGHTS("Weights", "The weights at age in the stock and in the catch."),
        BIOLOGY("Maturity and M", "Maturity and natural mortality at age."),
        REFERENCE_POINTS("Reference points", "The reference points, and the rule or plan."),
        SELECTIVITY("Selectivity", "The pattern of F by age and fleet, and its timing."),
        NEW_DATA("New data", "What the new data show of the fish's survival since last year's base year."),
        MODEL_SETTINGS("Model settings", "This year's settings in place of last year's, on this year's data."),
        DRAWS("Simulation", "How far the medians of the draws lie from deterministic forecasts.");

        private final String label;
        private final String meaning;

        Cause(String label, String meaning) {
            this.label = label;
            this.meaning = meaning;
        }

        public String label() {
            return label;
        }
    }

    /**
     * One value in both forecasts.
     *
     * @param quantity {@code numbers}, {@code stock weight}, {@code catch weight} or {@code selectivity}
     */
    public record AtAge(String quantity, int year, int age, double lastYear, double thisYear) {}

    public AdviceChange {
        parts = Collections.unmodifiableMap(new TreeMap<>(parts));
        atAge = List.copyOf(atAge);
    }

    /** Each change is that of the rounded catch, so that the parts add up as printed. */
    List<ResultTable> tables(int adviceYear, Rounding rounding, Rounding.Amounts catches) {
        record Step(String part, double from, double to, String meaning) {}
        List<Step> steps = new ArrayList<>(List.of(new Step("Advice for " + lastYear, Double.NaN, lastAdvice, "")));
        parts.forEach((cause, change) -> {
            double from = steps.get(steps.size() - 1).to();
            steps.add(new Step(cause.label, from, from + change, cause.meaning));
        });
        steps.add(new Step(
                "Advice for " + adviceYear,
                lastAdvice,
                steps.get(steps.size() - 1).to(),
                "The sum of the parts."));
        Function<Step, Optional<BigDecimal>> change = step ->
                catches.of(step.from()).flatMap(from -> catches.of(step.to()).map(to -> to.subtract(from)));
        double whole = rounding.given(lastAdvice, true).doubleValue();
        return List.of(
                ResultTable.of("advice-change.csv", "Why the advice changed", steps)
                        .text("Part", Step::part)
                        .rounded("Change in catch", change)
                        .rounded(
                                "% of last year's advice",
                                step -> change.apply(step)
                                        .flatMap(each -> rounding.rate(100 * each.doubleValue() / whole)))
                        .rounded("Catch", step -> catches.of(step.to()))
                        .text("Meaning", Step::meaning)
                        .build(),
                ResultTable.of("advice-change-at-age.csv", "This year's values as ratios to last year's", atAge)
                        .text("quantity", AtAge::quantity)
                        .whole("year", AtAge::year)
                        .whole("age", AtAge::age)
                        .number("last_year", AtAge::lastYear)
                        .number("this_year", AtAge::thisYear)
                        .number("ratio", each -> each.lastYear() > 0 ? each.thisYear() / each.lastYear() : Double.NaN)
                        .build());
    }
}
