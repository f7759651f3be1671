package sam.io.internal.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import sam.api.Range;
import sam.api.result.CatchOption;
import sam.api.result.CatchTable;
import sam.api.result.Fished;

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

    public static AdviceSheet of(CatchTable table, Range fbarAges) {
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
                table.rows().stream().map(AdviceSheet::row).toList());
    }

    /** The ICES rule for F and percentages: three significant figures if the first is 1, otherwise two. */
    static Optional<BigDecimal> rounded(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return whole(value);
        }
        BigDecimal exact = new BigDecimal(value).round(EXACT);
        int figures = exact.unscaledValue().abs().toString().charAt(0) == '1' ? 3 : 2;
        return Optional.of(exact.setScale(figures - exact.precision() + exact.scale(), RoundingMode.HALF_UP));
    }

    private static Optional<BigDecimal> whole(double value) {
        return Double.isFinite(value)
                ? Optional.of(new BigDecimal(value).setScale(0, RoundingMode.HALF_UP))
                : Optional.empty();
    }

    private static Row row(CatchOption option) {
        Fished taken = option.year().total();
        return new Row(
                option,
                List.of(
                        whole(taken.totalCatch().value()),
                        whole(taken.landings().value()),
                        whole(taken.discards().value()),
                        rounded(taken.fbar().value()),
                        rounded(taken.fbarLandings().value()),
                        rounded(taken.fbarDiscards().value()),
                        whole(option.next().ssb().value()),
                        rounded(option.ssbChange()),
                        rounded(option.tacChange()),
                        rounded(option.adviceChange()),
                        rounded(100 * option.next().belowBlim())));
    }
}
