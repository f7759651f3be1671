package sam.io.internal.result;

import java.util.List;
import java.util.stream.IntStream;
import sam.api.data.Fleet;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.multistock.result.HaulShare;
import sam.multistock.result.StockCorrelation;
import sam.multistock.result.SummedObservation;

/** The tables of what belongs to no single stock. */
final class SharedTables {
    /** Those of {@link #of}, which a folder must have room for before there is a fit. */
    static final List<String> NAMES = List.of(
            FitTables.SUMMARY,
            FitTables.EXPLOITATION,
            FitTables.PARAMETERS,
            "shares.csv",
            "correlations.csv",
            "curves.csv",
            FitTables.OBSERVATIONS,
            "haul-shares.csv");

    private SharedTables() {}

    static List<ResultTable> of(ModelResults fit) {
        return List.of(
                FitTables.summary(fit.total(), List.of()),
                FitTables.exploitation(fit.totalExploitation()),
                FitTables.parameters(fit.parameters()),
                ResultTable.of("shares.csv", "The stocks' shares", fit.shares())
                        .whole("year", each -> each.year())
                        .text("stock", each -> each.stock())
                        .estimate("share", "low", "high", each -> each.share())
                        .build(),
                ResultTable.of("correlations.csv", "Correlations between the stocks", fit.correlations())
                        .text("stock", StockCorrelation::stock)
                        .whole("age", StockCorrelation::age)
                        .text("other_stock", StockCorrelation::otherStock)
                        .whole("other_age", StockCorrelation::otherAge)
                        .estimate("estimate", "low", "high", StockCorrelation::estimate)
                        .build(),
                ResultTable.of("curves.csv", "Shared curves", fit.curves())
                        .text("name", each -> each.name())
                        .whole("at", each -> each.at(), Fleet.NO_AGE)
                        .estimate("estimate", "low", "high", each -> each.estimate())
                        .build(),
                sums(fit),
                ResultTable.of("haul-shares.csv", "The groups' shares of each haul", fit.hauls())
                        .whole("year", HaulShare::year)
                        .text("fleet_name", HaulShare::fleet)
                        .text("haul", HaulShare::haul)
                        .whole("fish", HaulShare::fish)
                        .text("group", HaulShare::group)
                        .number("predicted", HaulShare::predicted)
                        .number("assigned", HaulShare::assigned)
                        .build());
    }

    /** As a single stock's observations. A fleet's number is its place among the sums. */
    private static ResultTable sums(ModelResults fit) {
        record Numbered(int fleet, SummedObservation cell) {}
        List<Numbered> cells = IntStream.range(0, fit.sums().size())
                .boxed()
                .flatMap(i -> fit.sums().get(i).observations().stream().map(cell -> new Numbered(i + 1, cell)))
                .toList();
        return ResultTable.of(FitTables.OBSERVATIONS, "Observed and predicted sums", cells)
                .whole("year", each -> each.cell().year())
                .whole("fleet", Numbered::fleet)
                .text("fleet_name", each -> each.cell().fleet())
                .whole("age", each -> each.cell().age(), Fleet.NO_AGE)
                .number("observed", each -> each.cell().observed())
                .number("predicted", each -> each.cell().predicted())
                .number("sd", each -> each.cell().sd())
                .build();
    }
}
