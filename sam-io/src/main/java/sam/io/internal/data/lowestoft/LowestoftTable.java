package sam.io.internal.data.lowestoft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.NumberReader;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** Reads a Lowestoft table: a title, a line of codes, the years, the ages, a layout code, then the values. */
public final class LowestoftTable {
    private static final int LONGEST_TITLE = 10;
    private static final int LONGEST_HEAD = 15;

    private enum Layout {
        FULL(1, true, true),
        ONE_ROW(2, false, true),
        ONE_VALUE(3, false, false),
        ONE_COLUMN(5, true, false);

        private final int code;
        private final boolean byYear;
        private final boolean byAge;

        Layout(int code, boolean byYear, boolean byAge) {
            this.code = code;
            this.byYear = byYear;
            this.byAge = byAge;
        }
    }

    private LowestoftTable() {}

    public static SourceTable read(TextFile file, List<String> warnings) {
        LowestoftLines lines = new LowestoftLines(file);
        skipTitleAndCodes(lines);
        boolean commas = lines.has(0) && LowestoftLines.hasCommas(lines.peek(0));
        Range years = lines.years("");
        Range ages = lines.ages("");
        Layout layout = layout(file, lines.next("the layout code"));

        int count = layout.byYear ? years.size() : 1;
        String need =
                layout.byYear ? "the years " + years + " need " + count : "layout code " + layout.code + " takes one";
        List<Line> rows = new ArrayList<>();
        while (rows.size() < count && lines.has(0)) {
            rows.add(lines.next("a row"));
        }
        if (rows.size() < count) {
            throw file.error(file.lines().size(), "the file ends after " + rows.size() + " rows, but " + need);
        }
        NumberReader numbers = new NumberReader(file);
        RowBlock.Shape shape = layout.byAge
                ? new RowBlock.Shape(years.first(), ages.size(), "ages " + ages, commas)
                : new RowBlock.Shape(years.first(), 1, "the one value of layout code " + layout.code, commas);
        double[][] values = RowBlock.read(file, rows, shape, numbers, warnings);
        numbers.finish();
        lines.skipNotes(warnings);
        if (lines.has(0)) {
            throw file.error(lines.peek(0).number(), "there are too many rows: " + need);
        }

        Table table = new Table(
                years,
                ages,
                Matrix.of(years.size(), ages.size(), (i, j) -> values[layout.byYear ? i : 0][layout.byAge ? j : 0]));
        List<Integer> rowLines = IntStream.range(0, years.size())
                .mapToObj(i -> rows.get(layout.byYear ? i : 0).number())
                .toList();
        return new SourceTable(file, table, rowLines).withCommentsOf(file);
    }

    /** The title may be blank or take several lines, and the codes, which carry no meaning, may be absent. */
    private static void skipTitleAndCodes(LowestoftLines lines) {
        for (int i = 0; i < LONGEST_TITLE && lines.has(i); i++) {
            Line line = lines.peek(i);
            List<String> cells = DataLines.header(line);
            if (line.number() > 1 && DataLines.startsWithWholes(line, Math.min(2, cells.size()))) {
                boolean years = cells.size() > 1 && Cells.whole(cells.get(0)) >= 1000;
                lines.skip(years ? i : i + 1);
                return;
            }
        }
        throw lines.file()
                .error(
                        lines.peek(0).number(),
                        "this is not a Lowestoft table, which has a title, a line of codes, the years, the ages, a layout code, then the values");
    }

    private static Layout layout(TextFile file, Line line) {
        List<String> cells = DataLines.header(line);
        if (Cells.isWhole(cells.get(0)) && (cells.size() == 1 || !Cells.isNumber(cells.get(1)))) {
            for (Layout layout : Layout.values()) {
                if (layout.code == Cells.whole(cells.get(0))) {
                    return layout;
                }
            }
        }
        throw file.error(
                line.number(),
                "expected the layout code (1 full, 2 one row for all years, 3 one value, 5 one value a year), but found "
                        + TextFile.quote(line.text()));
    }

    /** Whether the years, the ages and a layout code stand on three lines near the top. */
    public static boolean hasHead(TextFile file) {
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
