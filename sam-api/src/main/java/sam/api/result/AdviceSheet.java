package sam.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import sam.api.Range;
import sam.api.settings.Units;

/** The catch scenario table as ICES prints it: its headings, and its rounding. */
final class AdviceSheet {
    /** More digits than any row shows, and fewer than a target is met to, so that an F of 0.2 is not taken for 0.1999. */
    private static final MathContext EXACT = new MathContext(7);

    private AdviceSheet() {}

    /** The discards are the difference of the rounded catch and landings, so that the three add up as printed. */
    static ResultTable of(CatchTable table, Range fbarAges, Optional<Units> units) {
        int tonnes = units.map(Units::biomassExponent).orElse(0);
        int ofCatch = Math.max(tonnes, decimals(table, row -> row.year().total().totalCatch()));
        int ofSsb = Math.max(tonnes, decimals(table, row -> row.next().ssb()));
        Function<CatchOption, Optional<BigDecimal>> caught =
                row -> fixed(row.year().total().totalCatch().value(), ofCatch);
        Function<CatchOption, Optional<BigDecimal>> landed =
                row -> fixed(row.year().total().landings().value(), ofCatch);
        String year = " (" + table.adviceYear() + ")";
        String nextYear = " (" + (table.adviceYear() + 1) + ")";
        return ResultTable.of("catch-scenarios.csv", "Catch scenarios for " + table.adviceYear(), table.rows())
                .text("Block", row -> row.advised() ? "ICES advice basis" : "Other scenarios")
                .text("Basis", CatchOption::name)
                .rounded("Total catch" + year, caught)
                .rounded("Projected landings" + year, landed)
                .rounded(
                        "Projected discards" + year,
                        row -> caught.apply(row)
                                .flatMap(whole -> landed.apply(row).map(whole::subtract)))
                .rounded(
                        "Ftotal (ages " + fbarAges + ")" + year,
                        row -> rounded(row.year().total().fbar().value()))
                .rounded(
                        "Fprojected landings" + year,
                        row -> rounded(row.year().total().fbarLandings().value()))
                .rounded(
                        "Fprojected discards" + year,
                        row -> rounded(row.year().total().fbarDiscards().value()))
                .rounded("SSB" + nextYear, row -> fixed(row.next().ssb().value(), ofSsb))
                .rounded("% SSB change", row -> rounded(row.ssbChange()))
                .rounded("% TAC change", row -> rounded(row.tacChange()))
                .rounded("% advice change", row -> rounded(row.adviceChange()))
                .rounded(
                        "% probability of SSB" + nextYear + " < Blim",
                        row -> rounded(100 * row.next().belowBlim()))
                .text("Note", CatchOption::note)
                .build();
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
}
