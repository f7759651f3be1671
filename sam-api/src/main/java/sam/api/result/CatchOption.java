package sam.api.result;

/**
 * One row of the catch scenario table, unrounded. Changes are percentages, and NaN where there is nothing to compare with.
 *
 * @param advised whether it belongs to the advice basis, and not to the other scenarios
 * @param year the advice year
 * @param next the year after, at the same F
 * @param note why the row is blank or departs from its name; otherwise empty
 */
public record CatchOption(
        String name,
        boolean advised,
        ForecastYear year,
        ForecastYear next,
        double ssbChange,
        double tacChange,
        double adviceChange,
        String note) {}
