package sam.io.internal.data;

import java.nio.file.Path;
import java.util.List;
import sam.api.InputException;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads one table by year and age, in whichever layout its file has. */
final class TableFiles {
    private static final int LONGEST_HEAD = 15;

    private TableFiles() {}

    static SourceTable read(Path path, List<String> warnings) {
        TextFile file = TextFile.read(path);
        if (hasLowestoftHead(file)) {
            return LowestoftTable.read(file, warnings);
        }
        Series series;
        int header = WideTable.headerIndex(file, isSpreadsheet(path));
        if (LongTable.headerIndex(file) >= 0) {
            List<Series> all = LongTable.read(file, _name -> false, warnings);
            if (all.size() > 1) {
                throw all.get(1)
                        .error(
                                "a second fleet starts here, but the file stands for one table; name a table of several fleets under file in the data map of model.yaml");
            }
            series = all.get(0);
        } else if (header >= 0) {
            series = WideTable.read(file, header, false, warnings);
        } else if (isSpreadsheet(path)) {
            throw noHeader(file);
        } else {
            return LowestoftTable.read(file, warnings);
        }
        SourceTable source = series.table(warnings);
        List<RAttributes.Attribute> attributes = RAttributes.find(file);
        return new SourceTable(
                source.file(),
                source.table(),
                source.lines(),
                RAttributes.weights(file, attributes, source.table()),
                FleetNames.declared(file),
                RAttributes.parts(file, attributes));
    }

    /** Whether the name is that of a CSV file or a workbook. */
    static boolean isSpreadsheet(Path path) {
        return FileName.of(path).isSpreadsheet();
    }

    private static InputException noHeader(TextFile file) {
        return file.error(
                DataLines.filled(file).get(0).number(),
                "expected a header such as year,1,2,3+ and then a row for each year, or age,2001,2002 and then a row for each age, or the columns year, age and value");
    }

    /** Whether the years, the ages and a layout code stand on three lines near the top. */
    private static boolean hasLowestoftHead(TextFile file) {
        List<Line> lines = DataLines.filled(file);
        for (int i = 2; i < Math.min(LONGEST_HEAD, lines.size()); i++) {
            List<String> code = DataLines.header(lines.get(i));
            if (numbers(lines.get(i)) == 1
                    && code.get(0).matches("\\d")
                    && numbers(lines.get(i - 1)) == 2
                    && numbers(lines.get(i - 2)) == 2) {
                return true;
            }
        }
        return false;
    }

    private static long numbers(Line line) {
        return DataLines.header(line).stream()
                .takeWhile(cell -> Cells.isNumber(cell.replace("+", "")))
                .count();
    }
}
