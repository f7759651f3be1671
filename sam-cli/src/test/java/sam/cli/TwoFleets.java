package sam.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The example's last years, with its catches split between two fleets. The first years have only their sum. */
final class TwoFleets {
    static final int FIRST_YEAR = 2005;
    static final int SUMMED_YEARS = 3;
    static final int AGES = 8;

    /** The second fleet's fish weigh this many times the first's. */
    static final double HEAVIER = 2;

    private static final int HEADER_LINES = 5;
    private static final int SKIPPED_YEARS = FIRST_YEAR - 1985;

    private TwoFleets() {}

    /** Writes the data, and a model with these further settings. */
    static Path write(Path folder, String settings) throws IOException {
        Path data = Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("two-fleets"));
        double[][] numbers = table("cn.dat");
        double[][] weights = table("cw.dat");
        Random random = new Random(1);
        for (int fleet = 1; fleet <= 2; fleet++) {
            double share = fleet == 1 ? 0.3 : 0.7;
            double factor = fleet == 1 ? 1 : HEAVIER;
            Files.writeString(
                    data.resolve("cn_0000" + fleet + ".dat"),
                    text(
                            numbers,
                            SUMMED_YEARS,
                            numbers.length,
                            value -> value * share * Math.exp(0.2 * random.nextGaussian())));
            Files.writeString(
                    data.resolve("cw_0000" + fleet + ".dat"),
                    text(weights, 0, numbers.length, value -> factor * value));
        }
        Files.writeString(
                data.resolve("cn_sum.dat"), text(numbers, 0, SUMMED_YEARS, value -> value) + "#'@sumof\n##' c(1, 2)\n");
        Files.delete(data.resolve("cn.dat"));
        Files.delete(data.resolve("cw.dat"));
        return Files.writeString(
                folder.resolve("two-fleets.yaml"),
                "data: two-fleets\nyears: 2005-2024\nfbar: 3-6\ncatchability: free\nobservationVariance: {sd: constant}\n"
                        + settings + "\n");
    }

    /** One of the example's tables, from the first year on. */
    static double[][] table(String name) throws IOException {
        return Files.readAllLines(Run.EXAMPLE.resolve("data").resolve(name)).stream()
                .skip(HEADER_LINES + SKIPPED_YEARS)
                .map(line -> Stream.of(line.trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String text(double[][] rows, int from, int to, DoubleUnaryOperator change) {
        StringBuilder text = new StringBuilder(
                "Simulated\n1 2\n" + (FIRST_YEAR + from) + " " + (FIRST_YEAR + to - 1) + "\n1 8\n1\n");
        for (int row = from; row < to; row++) {
            Arrays.stream(rows[row])
                    .forEach(value -> text.append(change.applyAsDouble(value)).append(' '));
            text.append('\n');
        }
        return text.toString();
    }
}
