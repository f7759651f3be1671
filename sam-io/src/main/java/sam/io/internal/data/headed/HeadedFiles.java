package sam.io.internal.data.headed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sam.api.data.Fleet;
import sam.io.internal.data.Bundle;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.FileName;
import sam.io.internal.data.Headings;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.TextFile;

/** Reads one table, or a whole stock, from a file with a header. */
public final class HeadedFiles {
    private HeadedFiles() {}

    /** Whether it has the columns year, age and value. */
    public static boolean isLong(TextFile file) {
        return LongTable.headerIndex(file) >= 0;
    }

    /** Whether it is a long table with a column of fleets. */
    public static boolean isStock(TextFile file) {
        return isLong(file)
                && Headings.find(HeadedLines.names(DataLines.filled(file).get(LongTable.headerIndex(file))), "fleet")
                        >= 0;
    }

    /** The file's one table; empty if the file has no header, and need not have one. */
    public static Optional<SourceTable> table(TextFile file, List<String> warnings) {
        boolean spreadsheet = FileName.of(file.path()).isSpreadsheet();
        int header = WideTable.headerIndex(file, spreadsheet);
        List<Series> all = isLong(file)
                ? LongTable.read(file, _name -> false, warnings)
                : header < 0 ? List.of() : List.of(WideTable.read(file, header, false, warnings));
        if (all.size() > 1) {
            throw all.get(1)
                    .error(
                            "a second fleet starts here, but the file stands for one table; name a table of several fleets under file in the data map of model.yaml");
        }
        if (all.isEmpty() && spreadsheet) {
            throw file.error(
                    DataLines.filled(file).get(0).number(),
                    "expected a header such as year,1,2,3+ and then a row for each year, or age,2001,2002 and then a row for each age, or the columns year, age and value");
        }
        return all.stream().findFirst().map(series -> series.table(warnings).withCommentsOf(file));
    }

    /** Reads a long table of several fleets and tables. */
    public static Bundle stock(TextFile file, List<String> warnings) {
        Map<String, Optional<DataRole>> roles = new HashMap<>();
        Map<DataRole, List<SourceTable>> tables = new EnumMap<>(DataRole.class);
        List<Series> surveys = new ArrayList<>();
        List<Series> all = LongTable.read(
                file, name -> roles.computeIfAbsent(name, HeadedFiles::roleOf).isEmpty(), warnings);
        for (Series series : all) {
            DataRole role = roleOf(series.name()).orElse(null);
            if (role == null) {
                surveys.add(series);
                continue;
            }
            SourceTable source = series.table(warnings);
            if (source.table().ages().first() == Fleet.NO_AGE || (role != DataRole.CATCH && tables.containsKey(role))) {
                throw series.error("the " + role.label() + " must be given once, and by age");
            }
            boolean ownName = role == DataRole.CATCH && !series.name().matches("(?i)1|cn|canum|catage|catch");
            tables.computeIfAbsent(role, _role -> new ArrayList<>())
                    .add(ownName ? source.named(series.name()) : source);
        }
        if (!tables.containsKey(DataRole.CATCH)) {
            throw file.error("no fleet is a catch fleet; name it catch, or several catch1, catch2 and so on");
        }
        return new Bundle(
                tables,
                surveys.isEmpty()
                        ? Optional.empty()
                        : Optional.of(HeadedSurveys.surveys(surveys, file.path(), warnings)),
                Map.of());
    }

    /** The table that a name in the column of fleets stands for; empty for a survey. */
    private static Optional<DataRole> roleOf(String fleet) {
        String name = fleet.toLowerCase(Locale.ROOT);
        if (name.matches("1|(?:residual )?catch[ _]?\\d*|catch: ?.+")) {
            return Optional.of(DataRole.CATCH);
        }
        String word = name.replaceAll("[ _.-]", "");
        return Arrays.stream(DataRole.values())
                .filter(role -> role != DataRole.SURVEYS && role != DataRole.TAGS && role != DataRole.CATCH_SUMS)
                .filter(role -> role.key().equalsIgnoreCase(word)
                        || role.stem().equals(word)
                        || role.vpaNames().contains(word)
                        || role.tafNames().contains(word))
                .findFirst();
    }
}
