package sam.bench;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sam.bench.FigureTable.Column;
import sam.diagnostics.validation.Fold;
import sam.diagnostics.validation.Score;
import sam.diagnostics.validation.Validation;

/**
 * Prints validations of several stocks as Markdown tables.
 *
 * @param schemes for each scheme, the validations by stock
 */
record StudyTables(PrintWriter out, Collection<Map<String, Validation>> schemes) {
    /** A column that holds one measure of one model's score. */
    record Figure(Column column, String model, Score.Part part, ToDoubleFunction<Score> measure) {
        double of(List<Score> scores) {
            return scores.stream()
                    .filter(score -> score.model().equals(model)
                            && score.part() == part
                            && score.fleet().isEmpty())
                    .mapToDouble(measure)
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    void convergence(String title) {
        Map<String, double[]> rows = new LinkedHashMap<>();
        List<String> models = List.copyOf(
                schemes.iterator().next().values().iterator().next().folds().keySet());
        double[] all = new double[1 + models.size()];
        schemes.forEach(stocks -> stocks.forEach((stock, validation) -> {
            List<List<Fold>> folds = List.copyOf(validation.folds().values());
            double[] row = rows.computeIfAbsent(stock, unused -> new double[all.length]);
            for (int c = 0; c < all.length; c++) {
                double count = c == 0
                        ? folds.get(0).size()
                        : folds.get(c - 1).stream().filter(Fold::converged).count();
                row[c] += count;
                all[c] += count;
            }
        }));
        FigureTable table = new FigureTable(
                out,
                title,
                Stream.concat(Stream.of("folds"), models.stream())
                        .map(Column::count)
                        .toList());
        rows.forEach(table::add);
        table.add("all", all);
        table.print("converged (%)", c -> c == 0 ? "" : String.format(Locale.ROOT, "%.2f", 100 * all[c] / all[0]));
    }

    void scores(String title, List<Figure> figures) {
        FigureTable table = new FigureTable(
                out,
                title,
                Stream.concat(Stream.of(Column.count("folds")), figures.stream().map(Figure::column))
                        .toList());
        schemes.forEach(stocks -> stocks.forEach((stock, validation) -> {
            List<Score> scores = validation.scores();
            table.add(
                    stock,
                    DoubleStream.concat(
                                    DoubleStream.of(validation.comparedYears().size()),
                                    figures.stream().mapToDouble(figure -> figure.of(scores)))
                            .toArray());
        }));
        table.summarise();
    }
}
