package sam.io.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import sam.api.InputException;
import sam.api.data.Table;
import sam.api.settings.PastAdvice;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.headed.HeadedTable;
import sam.io.internal.stock.Formats;
import sam.io.internal.text.TextFile;

/** Reads the files whose contents are the value of a setting. */
final class SettingFiles {
    private SettingFiles() {}

    /** A setting has nowhere to warn, so what a data file would be warned of is refused. */
    static Table table(Path path) {
        List<String> warnings = new ArrayList<>();
        SourceTable source = Formats.table(path, warnings);
        if (!warnings.isEmpty()) {
            throw new InputException(
                    warnings.get(0) + ". A forecast's table must hold only its years, ages and values");
        }
        Table table = source.table();
        for (int year : table.years()) {
            for (int age : table.ages()) {
                if (table.get(year, age) < 0) {
                    throw InputException.at(
                            source.place(year),
                            "the value of age " + age + " is below zero; write NA for one that is not given");
                }
            }
        }
        return table;
    }

    static List<PastAdvice> history(Path path) {
        HeadedTable table = HeadedTable.ofWords(TextFile.read(path), "year");
        List<String> known = List.of("year", "basis", "advice", "tac", "catch");
        for (String heading : table.header()) {
            if (!known.contains(heading.toLowerCase(Locale.ROOT))) {
                throw table.headerError(
                        "the column " + TextFile.quote(heading) + " is not one of " + String.join(", ", known));
            }
        }
        int years = table.column("year", String.join(",", known));
        int basis = table.optionalColumn("basis");
        Map<Integer, PastAdvice> history = new TreeMap<>();
        for (HeadedTable.Row row : table.rows()) {
            PastAdvice past = new PastAdvice(
                    table.whole(row, years),
                    basis < 0 || table.isMissing(row, basis) ? "" : table.text(row, basis),
                    amount(table, row, "advice"),
                    amount(table, row, "tac"),
                    amount(table, row, "catch"));
            if (history.put(past.year(), past) != null) {
                throw table.error(row, "the year " + past.year() + " is given twice");
            }
        }
        table.finish();
        return List.copyOf(history.values());
    }

    private static OptionalDouble amount(HeadedTable table, HeadedTable.Row row, String name) {
        int column = table.optionalColumn(name);
        double value = column < 0 ? Double.NaN : table.number(row, column);
        if (value < 0) {
            throw table.error(row, "the " + name + " is below zero; write NA for one that is not known");
        }
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
