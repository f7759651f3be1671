package sam.io.internal.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.checks.Quantity;
import sam.api.checks.Sheet;
import sam.api.checks.Slip;
import sam.api.checks.Slips;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Problems;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.StatedTotals;
import sam.io.internal.text.FileLookup;

/** Tells of the slips in a stock's data by file and line, and of those that only the files show. */
public final class FileSlips {
    private static final int MOST_OPENED = 20;

    private static final Map<Quantity, DataRole> ROLES = Arrays.stream(DataRole.values())
            .flatMap(role -> role.quantity().map(quantity -> Map.entry(quantity, role)).stream())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Map<DataRole, List<SourceTable>> tables;
    private final List<SourceTable> totals;

    /** Takes the tables as they were read, and those that state the yearly catch in weight. */
    FileSlips(Map<DataRole, List<SourceTable>> tables, List<SourceTable> totals) {
        this.tables = Map.copyOf(tables);
        this.totals = List.copyOf(totals);
    }

    public List<String> warnings(Assessment assessment) {
        Stock stock = assessment.stock();
        List<String> warnings = new ArrayList<>();
        for (DataRole role : DataRole.values()) {
            for (SourceTable source : sources(role)) {
                offset(source, "years", Table::years)
                        .or(() -> offset(source, "ages", Table::ages))
                        .ifPresent(warnings::add);
            }
        }
        for (Slip slip : Slips.in(stock, assessment.settings())) {
            List<SourceTable> sources = slip.sheets().stream()
                    .flatMap(sheet -> source(sheet, stock).stream())
                    .toList();
            String place = sources.stream().map(SourceTable::file).distinct().collect(Collectors.joining(" and "));
            if (slip.sheets().size() == 1 && !sources.isEmpty() && !slip.years().isEmpty()) {
                int year = slip.years().get(0);
                place = sources.get(0).table().years().contains(year)
                        ? sources.get(0).place(year)
                        : place;
            }
            warnings.add(place.isEmpty() ? slip.text() : place + ": " + slip.text());
        }
        totals.forEach(total -> warnings.addAll(StatedTotals.warnings(total, sources(DataRole.CATCH), assessment)));
        return warnings.stream().distinct().toList();
    }

    private Optional<SourceTable> source(Sheet sheet, Stock stock) {
        Optional<Fleet> fleet = stock.fleet(sheet.fleet());
        DataRole role =
                fleet.filter(each -> each.kind() == Fleet.Kind.CATCH_SUM).isPresent()
                        ? DataRole.CATCH_SUMS
                        : ROLES.getOrDefault(sheet.quantity(), DataRole.SURVEYS);
        List<SourceTable> sources = sources(role);
        int place = fleet.map(own -> stock.fleets().stream()
                        .filter(each -> each.kind() == own.kind())
                        .toList()
                        .indexOf(own))
                .orElse(0);
        return sources.isEmpty() ? Optional.empty() : Optional.of(sources.get(Math.min(place, sources.size() - 1)));
    }

    /** A warning if a header gives as many years or ages as most other tables have, but not the same ones. */
    private Optional<String> offset(SourceTable source, String what, Function<Table, Range> range) {
        Range own = range.apply(source.table());
        Map<Range, List<String>> files = new LinkedHashMap<>();
        Arrays.stream(DataRole.values())
                .flatMap(role -> sources(role).stream())
                .filter(other -> range.apply(other.table()).size() == own.size())
                .forEach(other -> files.computeIfAbsent(range.apply(other.table()), _range -> new ArrayList<>())
                        .add(other.file()));
        return files.entrySet().stream()
                .max(Comparator.comparingInt(each -> each.getValue().size()))
                .filter(most -> !most.getKey().equals(own))
                .map(most -> source.file() + ": the header gives " + what + " " + own + ", but "
                        + most.getValue().get(0) + " has as many, " + most.getKey()
                        + "; the header should probably give those");
    }

    private List<SourceTable> sources(DataRole role) {
        return tables.getOrDefault(role, List.of());
    }

    /** The tables of one total a year that lie beside a catch file, and are named as in the VPA suite. */
    static List<SourceTable> totalsBeside(Path catches) {
        String stem = FileName.of(catches).stem();
        List<FileName> names = FileLookup.list(catches.resolveSibling("")).stream()
                .map(FileName::of)
                .filter(name -> (name.stem() + "." + name.extension()).matches(".*[cl]aton(\\.\\w*)?"))
                .limit(MOST_OPENED)
                .toList();
        // A folder may hold several stocks, whose files differ in how their names begin.
        String prefix = stem.replaceFirst("([cl]anum|cn|catage).*", "");
        return names.stream()
                .filter(name -> name.stem().startsWith(prefix) || name.stem().matches("[cl]aton"))
                .flatMap(name -> new Problems().attempt(() -> Formats.table(name.path(), new ArrayList<>())).stream())
                .filter(FileSlips::isYearly)
                .toList();
    }

    private static boolean isYearly(SourceTable source) {
        Table table = source.table();
        int first = table.ages().first();
        return table.equals(Table.of(table.years(), table.ages(), (year, _age) -> table.get(year, first)));
    }
}
