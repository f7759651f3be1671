package sam.forecast.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sam.api.result.ResultTable;

/** The tables of reference points. */
final class ReferencePointTables {
    private record OnCurve(String curve, LongTerm stock) {}

    private ReferencePointTables() {}

    static List<ResultTable> of(ReferencePoints found) {
        ResultTable.Builder<ReferencePoint> points = ResultTable.of("refpoints.csv", "Reference points", found.points())
                .text("name", ReferencePoint::name)
                .estimate("fbar", ReferencePoint::fbar);
        List<OnCurve> levels = new ArrayList<>();
        found.curves().forEach((name, curve) -> curve.forEach(stock -> levels.add(new OnCurve(name, stock))));
        ResultTable.Builder<OnCurve> curves = ResultTable.of("equilibrium.csv", "The long-term stock by F", levels)
                .text("curve", OnCurve::curve)
                .number("fbar", level -> level.stock().fbar());
        return List.of(
                amounts(points, ReferencePoint::stock)
                        .text("note", ReferencePoint::note)
                        .build(),
                amounts(curves, OnCurve::stock).build());
    }

    static <T> ResultTable.Builder<T> amounts(ResultTable.Builder<T> table, Function<T, LongTerm> stock) {
        return table.number("ssb", row -> stock.apply(row).ssb())
                .number("yield", row -> stock.apply(row).yield())
                .number("recruitment", row -> stock.apply(row).recruitment())
                .number("ssb_per_recruit", row -> stock.apply(row).ssbPerRecruit())
                .number("yield_per_recruit", row -> stock.apply(row).yieldPerRecruit());
    }
}
