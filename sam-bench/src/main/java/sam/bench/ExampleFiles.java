package sam.bench;

import static sam.bench.ExampleStock.AGES;
import static sam.bench.ExampleStock.FIRST_YEAR;
import static sam.bench.ExampleStock.YEARS;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Observes the example stock, and writes its Lowestoft files and its true history. */
final class ExampleFiles {
    private static final MathContext DIGITS = new MathContext(5);
    private static final double[] CATCH_SD = {0.45, 0.28, 0.18, 0.14, 0.14, 0.17, 0.22, 0.30};
    private static final List<Survey> SURVEYS = List.of(
            new Survey(
                    "Spring",
                    1990,
                    0.2,
                    List.of(0.004, 0.010, 0.016, 0.020, 0.021, 0.020, 0.018, 0.016),
                    List.of(0.45, 0.33, 0.26, 0.24, 0.25, 0.29, 0.35, 0.43)),
            new Survey(
                    "Autumn",
                    2000,
                    0.8,
                    List.of(0.030, 0.036, 0.032, 0.024, 0.017, 0.012),
                    List.of(0.30, 0.26, 0.26, 0.30, 0.36, 0.45)));
    private static final int FIRST_EGG_YEAR = 1995;
    private static final double EGGS_PER_TONNE = 0.002;
    private static final double EGG_SD = 0.2;

    private record Survey(String name, int firstYear, double time, List<Double> catchability, List<Double> sd) {}

    private final ExampleStock stock;

    private ExampleFiles(ExampleStock stock) {
        this.stock = stock;
    }

    /** The text of each file, by its path inside the example's folder. */
    static Map<String, String> simulate(ExampleStock stock) {
        ExampleFiles example = new ExampleFiles(stock);
        Map<String, String> files = new TreeMap<>();
        files.put("data/cn.dat", example.catches());
        files.put("data/survey.dat", example.surveys());
        files.put("data/sw.dat", example.byAge("stock weight (kg)", a -> ExampleStock.weight(a, 0)));
        files.put("data/cw.dat", example.byAge("catch weight (kg)", a -> ExampleStock.weight(a, 0.5)));
        files.put("data/mo.dat", example.byAge("proportion mature", a -> ExampleStock.MATURITY[a]));
        files.put("data/nm.dat", example.byAge("natural mortality", a -> ExampleStock.NATURAL_MORTALITY));
        files.put("truth.csv", example.truth());
        return files;
    }

    static void write(Path folder, ExampleStock stock) throws IOException {
        Files.createDirectories(folder.resolve("data"));
        for (Map.Entry<String, String> file : simulate(stock).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private String catches() {
        StringBuilder text = new StringBuilder(header("catch in numbers (thousands)"));
        for (int year = 0; year < stock.years(); year++) {
            int y = year;
            text.append(row(AGES, a -> stock.noisy(stock.caught(y, a), CATCH_SD[a])));
        }
        return text.toString();
    }

    private String surveys() {
        StringBuilder text = new StringBuilder("Glimmerfish, simulated: surveys\n103\n");
        for (Survey survey : SURVEYS) {
            int ages = survey.sd().size();
            text.append(surveyHeader(survey.name(), start(survey.firstYear()), survey.time(), "1 " + ages));
            for (int year = start(survey.firstYear()) - FIRST_YEAR; year < stock.years(); year++) {
                int y = year;
                text.append("1 ")
                        .append(row(
                                ages,
                                a -> stock.noisy(
                                        survey.catchability().get(a) * stock.survivors(y, a, survey.time()),
                                        survey.sd().get(a))));
            }
        }
        text.append(surveyHeader("Eggs", start(FIRST_EGG_YEAR), 0, "-1 -1"));
        for (int y = start(FIRST_EGG_YEAR) - FIRST_YEAR; y < stock.years(); y++) {
            text.append("1 ")
                    .append(number(stock.noisy(EGGS_PER_TONNE * stock.ssb(y), EGG_SD)))
                    .append('\n');
        }
        return text.toString();
    }

    /** A survey covers the same share of the years, however many there are. */
    private int start(int firstYear) {
        return FIRST_YEAR + (firstYear - FIRST_YEAR) * stock.years() / YEARS;
    }

    private String truth() {
        StringBuilder text = new StringBuilder("year,recruitment,ssb,fbar\n");
        for (int y = 0; y < stock.years(); y++) {
            text.append(String.join(
                            ",",
                            Integer.toString(FIRST_YEAR + y),
                            number(stock.recruits(y)),
                            number(stock.ssb(y)),
                            number(stock.fbar(y))))
                    .append('\n');
        }
        return text.toString();
    }

    /** A table in full layout, which every reader of Lowestoft files takes, with the same row in each year. */
    private String byAge(String title, IntToDoubleFunction value) {
        return header(title) + row(AGES, value).repeat(stock.years());
    }

    private String header(String title) {
        return "Glimmerfish, simulated: " + title + "\n1 2\n" + years(FIRST_YEAR) + "\n1 " + AGES + "\n1\n";
    }

    private String surveyHeader(String name, int firstYear, double time, String ages) {
        return name + "\n" + years(firstYear) + "\n1 1 " + number(time) + " " + number(time) + "\n" + ages + "\n";
    }

    private String years(int first) {
        return first + " " + (FIRST_YEAR + stock.years() - 1);
    }

    static String row(int ages, IntToDoubleFunction value) {
        List<String> cells = new ArrayList<>();
        for (int a = 0; a < ages; a++) {
            cells.add(number(value.applyAsDouble(a)));
        }
        return String.join(" ", cells) + "\n";
    }

    static String number(double value) {
        return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
