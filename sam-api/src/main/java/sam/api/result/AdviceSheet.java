package sam.api.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import sam.api.Range;
import sam.api.result.Rounding.Amounts;

/** The catch scenario table as ICES prints it: its headings, and parts that add up. */
final class AdviceSheet {
    private static final List<String> PARTS = List.of("landings", "discards", "BMS landings", "industrial bycatch");

    private AdviceSheet() {}

    static ResultTable of(CatchTable table, Range fbarAges, Rounding rounding) {
        Amounts ofCatch = rounding.weights(
                table.rows().stream().map(row -> row.year().total().totalCatch()));
        Amounts ofSsb =
                rounding.weights(table.rows().stream().map(row -> row.next().ssb()));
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
                        row -> ofCatch.of(row.year().total().totalCatch().value()));
        parts.forEach(part -> sheet.rounded(
                "Projected " + part + year,
                row -> weights(row.year().total(), ofCatch).get(parts.indexOf(part))));
        sheet.rounded(
                "Ftotal (ages " + fbarAges + ")" + year,
                row -> rounding.rate(row.year().total().fbar().value()));
        parts.forEach(part -> sheet.rounded(
                "Fprojected " + part + year,
                row -> rounding.rate(
                        fbars(row.year().total()).get(parts.indexOf(part)).value())));
        return sheet.rounded("SSB" + nextYear, row -> ofSsb.of(row.next().ssb().value()))
                .rounded("% SSB change", row -> rounding.rate(row.ssbChange()))
                .rounded("% TAC change", row -> rounding.rate(row.tacChange()))
                .rounded("% advice change", row -> rounding.rate(row.adviceChange()))
                .rounded(
                        "% probability of SSB" + nextYear + " < Blim",
                        row -> rounding.rate(100 * row.next().belowBlim()))
                .text("Note", CatchOption::note)
                .build();
    }

    /** Each part is what it adds to the rounded sum of those before it, so that they add up as printed. The discards come last. */
    private static List<Optional<BigDecimal>> weights(Fished taken, Amounts amounts) {
        double landed = taken.landings().value();
        double small = landed
                + taken.split().map(split -> split.belowMinimumSize().value()).orElse(0.0);
        double industrial = small
                + taken.split().map(split -> split.industrialBycatch().value()).orElse(0.0);
        BiFunction<Double, Double, Optional<BigDecimal>> between =
                (from, to) -> amounts.of(to).flatMap(sum -> amounts.of(from).map(sum::subtract));
        return List.of(
                amounts.of(landed),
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
}
