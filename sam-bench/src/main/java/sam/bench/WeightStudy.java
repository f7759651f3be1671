package sam.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.data.Trait;
import sam.api.result.FieldFit;
import sam.api.settings.Choice;
import sam.api.settings.RandomField;
import sam.core.Sam;

/** How well a field predicts SSB through the stock weights, beside the five-year average (ICES MGWG 2022, 11.1). */
final class WeightStudy {
    static final int HORIZONS = 3;
    private static final int TARGET_YEARS = 10;
    private static final int AVERAGED_YEARS = 5;

    /** One stock's tables, with years and ages counted from 1. */
    record Case(String name, Table weights, Table numbers, Table maturity) {
        Case {
            if (!Stream.of(numbers, maturity)
                    .allMatch(table -> table.years().equals(weights.years())
                            && table.ages().equals(weights.ages()))) {
                throw new BenchFailure("the three tables of " + name + " differ in size");
            }
            int needed = TARGET_YEARS + HORIZONS + AVERAGED_YEARS - 1;
            if (weights.years().size() < needed) {
                throw new BenchFailure(
                        name + " has " + weights.years().size() + " years, but the study needs " + needed);
            }
        }
    }

    /** Predicts weights by year and age from the years before. */
    interface Method {
        ToDoubleBiFunction<Integer, Integer> from(Table past);
    }

    private final Sam sam;
    private int fits;
    private int failures;

    WeightStudy(Sam sam) {
        this.sam = sam;
    }

    /** Prints the table for the stocks in a folder, and returns how many fits did not converge. */
    int run(Path folder, PrintWriter out) {
        List<Method> methods = List.of(WeightStudy::average, past -> field(past, false), past -> field(past, true));
        out.println("RMSE of log SSB, 1 / 2 / 3 years ahead\n");
        out.println("| stock | five-year average | field | field with plus-group term |\n|---|---|---|---|");
        List<Case> cases = read(folder);
        double[][] means = new double[methods.size()][HORIZONS];
        for (Case stock : cases) {
            double[][] errors =
                    methods.stream().map(method -> rmse(stock, method)).toArray(double[][]::new);
            out.println(row(stock.name(), errors));
            for (int m = 0; m < errors.length; m++) {
                for (int h = 0; h < HORIZONS; h++) {
                    means[m][h] += errors[m][h] / cases.size();
                }
            }
        }
        out.println(row("mean", means));
        out.println(row(
                "ratio to the average",
                Stream.of(means)
                        .map(mean -> IntStream.range(0, HORIZONS)
                                .mapToDouble(h -> mean[h] / means[0][h])
                                .toArray())
                        .toArray(double[][]::new)));
        out.println("\n" + (fits - failures) + " of " + fits + " fits converged.");
        return failures;
    }

    /** By horizon, over the last ten years. Each prediction sees only the years up to its horizon before. */
    static double[] rmse(Case stock, Method method) {
        Table weights = stock.weights();
        int last = weights.years().last();
        double[] squares = new double[HORIZONS];
        for (int end = last - TARGET_YEARS - HORIZONS + 1; end < last; end++) {
            ToDoubleBiFunction<Integer, Integer> predicted =
                    method.from(Table.of(new Range(weights.years().first(), end), weights.ages(), weights::get));
            for (int year = Math.max(end, last - TARGET_YEARS) + 1; year <= Math.min(last, end + HORIZONS); year++) {
                squares[year - end - 1] +=
                        Math.pow(Math.log(ssb(stock, year, predicted) / ssb(stock, year, weights::get)), 2);
            }
        }
        return Arrays.stream(squares).map(sum -> Math.sqrt(sum / TARGET_YEARS)).toArray();
    }

    static ToDoubleBiFunction<Integer, Integer> average(Table past) {
        return (year, age) -> IntStream.range(0, AVERAGED_YEARS)
                        .mapToDouble(back -> past.get(past.years().last() - back, age))
                        .sum()
                / AVERAGED_YEARS;
    }

    /** A fit that fails predicts NaN, so that it cannot pass unseen into a figure. */
    private ToDoubleBiFunction<Integer, Integer> field(Table past, boolean plusGroup) {
        FieldFit fit = sam.fitField(Trait.STOCK_WEIGHT, past, new RandomField(Choice.of("free"), null, plusGroup));
        fits++;
        failures += fit.failure().isPresent() ? 1 : 0;
        return (year, age) ->
                fit.failure().isPresent() ? Double.NaN : fit.at(year, age).value();
    }

    private static double ssb(Case stock, int year, ToDoubleBiFunction<Integer, Integer> weight) {
        return stock.weights().ages().toList().stream()
                .mapToDouble(age -> stock.numbers().get(year, age)
                        * stock.maturity().get(year, age)
                        * weight.applyAsDouble(year, age))
                .sum();
    }

    private static String row(String name, double[][] cells) {
        return Stream.of(cells)
                .map(cell -> Arrays.stream(cell)
                        .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
                        .collect(Collectors.joining(" / ")))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"));
    }

    private static List<Case> read(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Case> cases = entries.filter(Files::isDirectory)
                    .sorted()
                    .map(each -> new Case(
                            String.valueOf(each.getFileName()),
                            table(each.resolve("Y.tab")),
                            table(each.resolve("N.tab")),
                            table(each.resolve("Mo.tab"))))
                    .toList();
            if (cases.isEmpty()) {
                throw new BenchFailure(folder + " holds no stocks");
            }
            return cases;
        } catch (IOException e) {
            throw new BenchFailure("the stocks of the study cannot be listed", e);
        }
    }

    private static Table table(Path file) {
        try {
            Matrix values = Matrix.of(Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> Stream.of(line.strip().split("\\s+", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new));
            return new Table(new Range(1, values.rows()), new Range(1, values.columns()), values);
        } catch (IOException | IllegalArgumentException e) {
            throw new BenchFailure(file + " cannot be read as rows of numbers", e);
        }
    }
}
