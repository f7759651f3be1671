package sam.io.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import sam.api.Range;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.Fit;
import sam.api.settings.Units;

/**
 * The catch scenario table as ICES prints it: its headings, and its rounding.
 *
 * @param headings those of the columns of numbers
 */
public record AdviceSheet(List<String> headings, List<Row> rows) {
    /** More digits than any row shows, and fewer than a target is met to, so that an F of 0.2 is not taken for 0.1999. */
    private static final MathContext EXACT = new MathContext(7);

    /** One scenario. A value that does not exist is empty. */
    public record Row(CatchOption option, List<Optional<BigDecimal>> values) {}

    public static AdviceSheet of(CatchTable table, Fit fit) {
        return of(table, fit.fbarAges(), fit.assessment().settings().units());
    }

    static AdviceSheet of(CatchTable table, Range fbarAges, Optional<Units> units) {
        int tonnes = units.map(Units::biomassExponent).orElse(0);
        int ofCatch = Math.max(tonnes, decimals(table, row -> row.year().total().totalCatch()));
        int ofSsb = Math.max(tonnes, decimals(table, row -> row.next().ssb()));
        String year = " (" + table.adviceYear() + ")";
        String nextYear = " (" + (table.adviceYear() + 1) + ")";
        return new AdviceSheet(
                List.of(
                        "Total catch" + year,
                        "Projected landings" + year,
                        "Projected discards" + year,
                        "Ftotal (ages " + fbarAges + ")" + year,
                        "Fprojected landings" + year,
                        "Fprojected discards" + year,
                        "SSB" + nextYear,
                        "% SSB change",
                        "% TAC change",
                        "% advice change",
                        "% probability of SSB" + nextYear + " < Blim"),
                table.rows().stream().map(option -> row(option, ofCatch, ofSsb)).toList());
    }

    /** The ICES rule for F and percentages: three significant figures if the first is 1, otherwise two. */
    static Optional<BigDecimal> rounded(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return fixed(value, 0);
        }
        BigDecimal exact = new BigDecimal(value).round(EXACT);
        int figures = exact.unscaledValue().abs().toString().charAt(0) == '1' ? 3 : 2;
        return Optional.of(exact.setScale(figures - exact.precision() + exact.scale(), RoundingMode.HALF_UP));
    }

    /** Enough decimals for four figures in the middle one of a column's positive weights. */
    private static int decimals(CatchTable table, Function<CatchOption, Estimate> column) {
        double[] weights = table.rows().stream()
                .map(column)
                .mapToDouble(Estimate::value)
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        return weights.length == 0 ? 0 : Math.max(0, 3 - (int) Math.floor(Math.log10(weights[weights.length / 2])));
    }

    private static Optional<BigDecimal> fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? Optional.of(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP))
                : Optional.empty();
    }

    /** The discards are the difference of the rounded catch and landings, so that the three add up as printed. */
    private static Row row(CatchOption option, int catchDecimals, int ssbDecimals) {
        Fished taken = option.year().total();
        Optional<BigDecimal> caught = fixed(taken.totalCatch().value(), catchDecimals);
        Optional<BigDecimal> landed = fixed(taken.landings().value(), catchDecimals);
        return new Row(
                option,
                List.of(
                        caught,
                        landed,
                        caught.flatMap(whole -> landed.map(whole::subtract)),
                        rounded(taken.fbar().value()),
                        rounded(taken.fbarLandings().value()),
                        rounded(taken.fbarDiscards().value()),
                        fixed(option.next().ssb().value(), ssbDecimals),
                        rounded(option.ssbChange()),
                        rounded(option.tacChange()),
                        rounded(option.adviceChange()),
                        rounded(100 * option.next().belowBlim())));
    }
}
