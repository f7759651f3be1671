package sam.io.internal.data.asap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;
import sam.io.internal.data.Cells;
import sam.io.internal.data.DataLines;
import sam.io.internal.data.Limits;
import sam.io.internal.data.NumberReader;
import sam.io.internal.data.SourceTable;
import sam.io.internal.text.NumberText;
import sam.io.internal.text.TextFile;
import sam.io.internal.text.TextFile.Line;

/** The numbers of an ASAP input file, which are known only by their order. */
final class AsapNumbers {
    private static final Pattern SEPARATING_COMMA = Pattern.compile(",\\d*+,|,\\s*+$|,\\s");

    private final TextFile file;
    private final NumberReader numbers;
    private final Iterator<Line> lines;
    private final String separators;
    private Iterator<String> cells = Collections.emptyIterator();
    private int line = 1;

    AsapNumbers(TextFile file) {
        this.file = file;
        this.numbers = new NumberReader(file);
        List<Line> filled = DataLines.filled(file);
        this.lines = filled.iterator();
        boolean commas = filled.stream()
                .anyMatch(each ->
                        SEPARATING_COMMA.matcher(Cells.content(each.text())).find());
        this.separators = commas ? " \t;," : " \t;";
    }

    double next(String what) {
        while (!cells.hasNext()) {
            if (!lines.hasNext()) {
                throw error("the file ends before " + what);
            }
            Line next = lines.next();
            line = next.number();
            List<String> words = Cells.words(Cells.content(next.text()), separators);
            if (words.size() > Limits.CELLS_IN_A_LINE) {
                throw error("the row has more cells than the limit of " + Limits.CELLS_IN_A_LINE);
            }
            cells = words.iterator();
        }
        return numbers.read(cells.next(), line);
    }

    /** A number that can be judged after others have been read. */
    record Setting(double value, String what, String place) {
        int whole(int least, int most) {
            if (!(value >= least && value <= most && value % 1 == 0)) {
                throw InputException.at(
                        place,
                        "expected " + what + ", a whole number within the limits " + least + " and " + most
                                + ", but found " + NumberText.of(value));
            }
            return (int) value;
        }
    }

    Setting[] settings(int count, String what) {
        return IntStream.range(0, count)
                .mapToObj(_i -> new Setting(next(what), what, file.place(line)))
                .toArray(Setting[]::new);
    }

    int whole(String what, int least, int most) {
        return settings(1, what)[0].whole(least, most);
    }

    int[] wholes(int count, String what, int least, int most) {
        return IntStream.range(0, count).map(_i -> whole(what, least, most)).toArray();
    }

    void skip(int count, String what) {
        for (int i = 0; i < count; i++) {
            next(what);
        }
    }

    /** A row for each year. Each must end a line, since a lost or added value would shift all that follow. */
    SourceTable table(Range years, Range columns, String what) {
        double[][] values = new double[years.size()][columns.size()];
        List<Integer> rowLines = new ArrayList<>();
        for (double[] row : values) {
            row[0] = next(what);
            int start = line;
            for (int j = 1; j < row.length; j++) {
                row[j] = next(what);
            }
            if (cells.hasNext()) {
                throw file.error(
                        start,
                        "expected a row of " + row.length + " values, for " + what + " in "
                                + (years.first() + rowLines.size())
                                + "; a value or a row is missing or spare, here or above");
            }
            rowLines.add(start);
        }
        Table table = new Table(years, columns, Matrix.of(years.size(), columns.size(), (i, j) -> values[i][j]));
        return new SourceTable(file, table, rowLines);
    }

    void finish() {
        numbers.finish();
    }

    InputException error(String cause) {
        return file.error(line, cause);
    }
}
