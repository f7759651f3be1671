package sam.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable matrix of numbers, indexed from zero. */
public final class Matrix {
    /** Gives the entry in a row and column. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final double[] values;

    private Matrix(int rows, int columns, double[] values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    public static Matrix of(int rows, int columns, Entries entries) {
        double[] values = new double[Math.multiplyExact(rows, columns)];
        for (int i = 0; i < values.length; i++) {
            values[i] = entries.at(i / columns, i % columns);
        }
        return new Matrix(rows, columns, values);
    }

    /** A matrix with the given rows, which must be equally long. */
    public static Matrix of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        if (Arrays.stream(rows).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("the rows of a matrix must be equally long");
        }
        return of(rows.length, columns, (i, j) -> rows[i][j]);
    }

    public static Matrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? 1 : 0);
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        return values[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)];
    }

    public Matrix transpose() {
        return of(columns, rows, (i, j) -> get(j, i));
    }

    public Matrix times(double factor) {
        return of(rows, columns, (i, j) -> factor * get(i, j));
    }

    public Matrix times(Matrix right) {
        if (columns != right.rows) {
            throw new IllegalArgumentException("cannot multiply " + columns + " columns by " + right.rows + " rows");
        }
        return of(rows, right.columns, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < columns; k++) {
                sum += get(i, k) * right.get(k, j);
            }
            return sum;
        });
    }

    /** A copy of the rows. */
    public double[][] toArray() {
        double[][] copy = new double[rows][];
        Arrays.setAll(copy, i -> Arrays.copyOfRange(values, i * columns, (i + 1) * columns));
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that
                && rows == that.rows
                && columns == that.columns
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * columns + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(toArray());
    }
}
