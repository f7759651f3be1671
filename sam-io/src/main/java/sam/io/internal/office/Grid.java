package sam.io.internal.office;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sam.api.result.ResultTable;

/** A table whose cells have both a text to print and the number behind it. */
public record Grid(List<Column> columns) {
    /** The number is NaN in a cell that is text or empty. */
    public record Cell(String text, double number) {
        public static final Cell EMPTY = of("");

        public static Cell of(String text) {
            return new Cell(text, Double.NaN);
        }

        public static Cell of(double number) {
            return Double.isFinite(number) ? new Cell(Double.toString(number), number) : EMPTY;
        }

        public boolean isNumber() {
            return Double.isFinite(number);
        }
    }

    /** A heading, and the cells under it. */
    public record Column(String heading, ResultTable.Type type, List<Cell> cells) {
        /** A column of unrounded numbers, with a cell for each row's index. */
        public static Column of(String heading, int rows, IntFunction<Cell> cell) {
            return new Column(
                    heading,
                    ResultTable.Type.NUMBER,
                    IntStream.range(0, rows).mapToObj(cell).toList());
        }

        public static Column texts(String heading, List<String> texts) {
            return new Column(
                    heading, ResultTable.Type.TEXT, texts.stream().map(Cell::of).toList());
        }

        public boolean isBlank() {
            return cells.stream().allMatch(cell -> cell.text().isEmpty());
        }

        /** Zero if it has no numbers. */
        public double largest() {
            return cells.stream()
                    .filter(Cell::isNumber)
                    .mapToDouble(Cell::number)
                    .max()
                    .orElse(0);
        }

        boolean isText() {
            return type == ResultTable.Type.TEXT || type == ResultTable.Type.TRUTH;
        }

        int longest() {
            return cells.stream().mapToInt(cell -> cell.text().length()).max().orElse(0);
        }
    }

    /** The texts of one table, with the numbers of another of the same shape. */
    public static Grid of(ResultTable printed, ResultTable unrounded) {
        List<ResultTable.Row> texts = printed.rows();
        List<ResultTable.Row> numbers = unrounded.rows();
        List<Column> columns = new ArrayList<>();
        for (ResultTable.Column each : printed.columns()) {
            Column column = new Column(each.name(), each.type(), new ArrayList<>());
            for (int i = 0; i < texts.size(); i++) {
                column.cells()
                        .add(new Cell(
                                texts.get(i).text(each.name()),
                                column.isText() ? Double.NaN : numbers.get(i).number(each.name())));
            }
            columns.add(column);
        }
        return new Grid(List.copyOf(columns));
    }

    public int rows() {
        return columns.get(0).cells().size();
    }

    public Column column(String heading) {
        return only(column -> column.heading().equals(heading)).columns().get(0);
    }

    public Grid only(Predicate<Column> kept) {
        return new Grid(columns.stream().filter(kept).toList());
    }

    /** The same with a column added before the last. */
    public Grid with(Column column) {
        List<Column> all = new ArrayList<>(columns);
        all.add(all.size() - 1, column);
        return new Grid(List.copyOf(all));
    }
}
