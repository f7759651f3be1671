package sam.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Prints a Markdown table of measurements, each row as soon as it is known. */
final class FigureTable {
    private static final int NAME_WIDTH = 24;

    private final PrintWriter out;
    private final List<Column> columns;
    private final List<double[]> rows = new ArrayList<>();

    /** A column of figures. One of ratios is summarised under the table. */
    record Column(String title, int decimals, boolean isRatio) {
        static Column seconds(String title) {
            return new Column(title + " (s)", 3, false);
        }

        static Column count(String title) {
            return new Column(title, 0, false);
        }

        /** A ratio that lies near 1. */
        static Column share(String title) {
            return new Column(title, 3, true);
        }

        static Column ratio(String title) {
            return new Column(title, 2, true);
        }
    }

    FigureTable(PrintWriter out, String title, List<Column> columns) {
        this.out = out;
        this.columns = columns;
        out.println();
        out.println("### " + title);
        out.println();
        print("case", c -> columns.get(c).title());
        print(
                "-".repeat(NAME_WIDTH),
                c -> "-".repeat(Math.max(1, columns.get(c).title().length() - 1)) + ":");
    }

    /** Adds a row, with NaN for what was not measured. */
    void add(String name, double... figures) {
        rows.add(figures);
        print(name, c -> figure(c, figures[c]));
    }

    void summarise() {
        long measured = rows.stream()
                .filter(row -> IntStream.range(0, row.length)
                        .anyMatch(c -> columns.get(c).isRatio() && !Double.isNaN(row[c])))
                .count();
        summary("geometric mean of " + measured, Statistics::geometricMean);
        summary("least", values -> values.min().orElse(Double.NaN));
        summary("greatest", values -> values.max().orElse(Double.NaN));
    }

    private void summary(String name, ToDoubleFunction<DoubleStream> statistic) {
        if (rows.size() > 1 && columns.stream().anyMatch(Column::isRatio)) {
            print(
                    name,
                    c -> columns.get(c).isRatio()
                            ? figure(
                                    c,
                                    statistic.applyAsDouble(rows.stream()
                                            .mapToDouble(row -> row[c])
                                            .filter(value -> !Double.isNaN(value))))
                            : "");
        }
    }

    private String figure(int column, double value) {
        return Double.isNaN(value)
                ? "-"
                : String.format(Locale.ROOT, "%." + columns.get(column).decimals() + "f", value);
    }

    void print(String name, IntFunction<String> cell) {
        StringBuilder line =
                new StringBuilder("| ").append(name).append(" ".repeat(Math.max(0, NAME_WIDTH - name.length())));
        for (int c = 0; c < columns.size(); c++) {
            String text = cell.apply(c);
            line.append(" | ")
                    .append(" ".repeat(Math.max(0, columns.get(c).title().length() - text.length())))
                    .append(text);
        }
        out.println(line.append(" |"));
        out.flush();
    }
}
