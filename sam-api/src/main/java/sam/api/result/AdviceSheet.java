package sam.api.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.settings.Units;

/** The catch scenario table as ICES prints it: its headings, and its rounding. */
final class AdviceSheet {
    /** More digits than any row shows, and fewer than a target is met to, so that an F of 0.2 is not taken for 0.1999. */
    private static final MathContext EXACT = new MathContext(7);

    private static final List<String> PARTS = List.of("landings", "discards", "BMS landings", "industrial bycatch");

    private AdviceSheet() {}

    static ResultTable of(CatchTable table, Range fbarAges, Optional<Units> units) {
        int ofCatch =
                decimals(table.rows().stream().map(row -> row.year().total().totalCatch()), units);
        int ofSsb = decimals(table.rows().stream().map(row -> row.next().ssb()), units);
        String year = " (" + table.adviceYear() + ")";
        String nextYear = " (" + (table.adviceYear() + 1) + ")";
        List<String> parts = PARTS.subList(
                0,
                table.rows().stream().anyMatch(row -> row.year().total().split().isPresent()) ? 4 : 2);
        ResultTable.Builder<CatchOption> sheet = ResultTable.of(
                        "catch-scenarios.csv", "Catch scenarios for " + table.adviceYear(), table.rows())
                .text("Block", row -> row.advised() ? "ICES advice basis" : "Other scenarios")
                .text("Basis", CatchOption::name)
                .rounded(
                        "Total catch" + year,
                        row -> fixed(row.year().total().totalCatch().value(), ofCatch));
        parts.forEach(part -> sheet.rounded(
                "Projected " + part + year,
                row -> weights(row.year().total(), ofCatch).get(parts.indexOf(part))));
        sheet.rounded(
                "Ftotal (ages " + fbarAges + ")" + year,
                row -> rounded(row.year().total().fbar().value()));
        parts.forEach(part -> sheet.rounded(
                "Fprojected " + part + year,
                row -> rounded(
                        fbars(row.year().total()).get(parts.indexOf(part)).value())));
        return sheet.rounded("SSB" + nextYear, row -> fixed(row.next().ssb().value(), ofSsb))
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

    /** Each part is what it adds to the rounded sum of those before it, so that they add up as printed. The discards come last. */
    private static List<Optional<BigDecimal>> weights(Fished taken, int decimals) {
        double landed = taken.landings().value();
        double small = landed
                + taken.split().map(split -> split.belowMinimumSize().value()).orElse(0.0);
        double industrial = small
                + taken.split().map(split -> split.industrialBycatch().value()).orElse(0.0);
        BiFunction<Double, Double, Optional<BigDecimal>> between = (from, to) ->
                fixed(to, decimals).flatMap(sum -> fixed(from, decimals).map(sum::subtract));
        return List.of(
                fixed(landed, decimals),
                between.apply(industrial, taken.totalCatch().value()),
                between.apply(landed, small),
                between.apply(small, industrial));
    }

    private static List<Estimate> fbars(Fished taken) {
        return List.of(
                taken.fbarLandings(),
                taken.fbarDiscards(),
                taken.part(Fished.Split::fbarBelowMinimumSize),
                taken.part(Fished.Split::fbarIndustrialBycatch));
    }

    /** Enough decimals for four figures in the middle one of a column's positive weights and, with units, for every tonne. */
    static int decimals(Stream<Estimate> column, Optional<Units> units) {
        double[] weights = column.mapToDouble(Estimate::value)
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        return Math.max(
                units.map(Units::biomassExponent).orElse(0),
                weights.length == 0 ? 0 : Math.max(0, 3 - (int) Math.floor(Math.log10(weights[weights.length / 2]))));
    }

    static Optional<BigDecimal> fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? Optional.of(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP))
                : Optional.empty();
    }
}
