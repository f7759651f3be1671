package sam.api.data;

import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.Range;

/** Numbers by year and age. NaN stands where there is no value. */
public record Table(Range years, Range ages, Matrix values) {
    public Table {
        if (values.rows() != years.size() || values.columns() != ages.size()) {
            throw new IllegalArgumentException("the values do not match years " + years + " and ages " + ages);
        }
    }

    /** A table whose cells are computed from their year and age. */
    public static Table of(Range years, Range ages, Matrix.Entries cell) {
        Matrix.Entries shifted = (i, j) -> cell.at(years.first() + i, ages.first() + j);
        return new Table(years, ages, Matrix.of(years.size(), ages.size(), shifted));
    }

    public static Table filled(Range years, Range ages, double value) {
        return of(years, ages, (year, age) -> value);
    }

    /** The mean at an age over those of some years that have a value; NaN if none has. */
    public double mean(Range over, int age) {
        return IntStream.rangeClosed(over.first(), over.last())
                .mapToDouble(year -> get(year, age))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** The value in a year and at an age; NaN outside the table. */
    public double get(int year, int age) {
        return years.contains(year) && ages.contains(age)
                ? values.get(year - years.first(), age - ages.first())
                : Double.NaN;
    }
}
