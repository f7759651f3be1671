package sam.api.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A result as an immutable table with typed columns. Its file and its lines on the screen follow from it. */
public final class ResultTable {
    /** What a column holds. */
    public enum Type {
        TEXT,
        WHOLE,
        NUMBER,
        /** Numbers whose rounding is part of the result, trailing zeros too. */
        ROUNDED,
        TRUTH
    }

    /** A column's heading and type. */
    public record Column(String name, Type type) {}

    private record Cell(String text, double number) {
        static final Cell EMPTY = new Cell("", Double.NaN);
    }

    private final String fileName;
    private final String title;
    private final List<Column> columns;
    private final List<List<Cell>> cells;

    private ResultTable(String fileName, String title, List<Column> columns, List<List<Cell>> cells) {
        this.fileName = fileName;
        this.title = title;
        this.columns = List.copyOf(columns);
        this.cells = List.copyOf(cells);
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String fileName, String title, List<T> items) {
        return new Builder<>(fileName, title, items);
    }

    /** Its name in a result folder, such as {@code forecast.csv}. */
    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<Row> rows() {
        return IntStream.range(0, cells.isEmpty() ? 0 : cells.get(0).size())
                .mapToObj(Row::new)
                .toList();
    }

    /**
     * The table with this file name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static ResultTable find(List<ResultTable> tables, String fileName) {
        return tables.stream()
                .filter(table -> table.fileName.equals(fileName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no " + fileName + " among " + tables));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResultTable that
                && fileName.equals(that.fileName)
                && title.equals(that.title)
                && columns.equals(that.columns)
                && cells.equals(that.cells);
    }

    @Override
    public int hashCode() {
        return fileName.hashCode() * 31 + cells.hashCode();
    }

    @Override
    public String toString() {
        return fileName;
    }

    /** One row. Asking for a column that the table lacks, or as the wrong type, is an IllegalArgumentException. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        /** A cell of any type as exact text, the same in every locale. It is empty where there is no value. */
        public String text(String column) {
            return cell(column, type -> true).text();
        }

        /** A cell of any numeric type; NaN where there is no value. */
        public double number(String column) {
            return cell(column, type -> type != Type.TEXT && type != Type.TRUTH).number();
        }

        public boolean truth(String column) {
            return cell(column, type -> type == Type.TRUTH).number() == 1;
        }

        /** Every cell as {@link #text} gives it. */
        public List<String> texts() {
            return cells.stream().map(column -> column.get(index).text()).toList();
        }

        private Cell cell(String name, Predicate<Type> suits) {
            for (int i = 0; i < columns.size(); i++) {
                if (columns.get(i).name().equals(name)
                        && suits.test(columns.get(i).type())) {
                    return cells.get(i).get(index);
                }
            }
            throw new IllegalArgumentException(fileName + " has no column '" + name + "' of that type: " + columns);
        }
    }

    /** Adds columns from left to right, each with the way to get its cell from a row's item. */
    public static final class Builder<T> {
        private final String fileName;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<Cell>> cells = new ArrayList<>();

        private Builder(String fileName, String title, List<T> items) {
            this.fileName = fileName;
            this.title = title;
            this.items = List.copyOf(items);
        }

        public Builder<T> text(String name, Function<T, String> value) {
            return add(name, Type.TEXT, item -> new Cell(value.apply(item), Double.NaN));
        }

        public Builder<T> whole(String name, ToIntFunction<T> value) {
            return wholeIfAny(name, item -> OptionalInt.of(value.applyAsInt(item)));
        }

        /** Whole numbers, of which one value, such as {@code Fleet.NO_AGE}, stands for none. */
        public Builder<T> whole(String name, ToIntFunction<T> value, int none) {
            return wholeIfAny(
                    name,
                    item -> IntStream.of(value.applyAsInt(item))
                            .filter(whole -> whole != none)
                            .findFirst());
        }

        /** NaN stands for no value. Infinity is spelt as R and pandas read it. */
        public Builder<T> number(String name, ToDoubleFunction<T> value) {
            return add(name, Type.NUMBER, item -> {
                double number = value.applyAsDouble(item);
                String text = Double.toString(number).replace("Infinity", "Inf");
                return Double.isNaN(number)
                        ? Cell.EMPTY
                        : new Cell(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text, number);
            });
        }

        public Builder<T> rounded(String name, Function<T, Optional<BigDecimal>> value) {
            return add(
                    name,
                    Type.ROUNDED,
                    item -> value.apply(item)
                            .map(decimal -> new Cell(decimal.toPlainString(), decimal.doubleValue()))
                            .orElse(Cell.EMPTY));
        }

        public Builder<T> truth(String name, Predicate<T> value) {
            return add(name, Type.TRUTH, item -> value.test(item) ? new Cell("true", 1) : new Cell("false", 0));
        }

        /** Three columns: the value under the name, and its limits under the name with {@code _low} and {@code _high}. */
        public Builder<T> estimate(String name, Function<T, Estimate> value) {
            return estimate(name, name + "_low", name + "_high", value);
        }

        public Builder<T> estimate(String name, String low, String high, Function<T, Estimate> value) {
            return number(name, item -> value.apply(item).value())
                    .number(low, item -> value.apply(item).low())
                    .number(high, item -> value.apply(item).high());
        }

        public ResultTable build() {
            return new ResultTable(fileName, title, columns, cells);
        }

        private Builder<T> wholeIfAny(String name, Function<T, OptionalInt> value) {
            return add(
                    name,
                    Type.WHOLE,
                    item -> value.apply(item).stream()
                            .mapToObj(whole -> new Cell(Integer.toString(whole), whole))
                            .findFirst()
                            .orElse(Cell.EMPTY));
        }

        private Builder<T> add(String name, Type type, Function<T, Cell> cell) {
            columns.add(new Column(name, type));
            cells.add(items.stream().map(cell).toList());
            return this;
        }
    }
}
