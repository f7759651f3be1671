package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows of the biology tables after the last year of data. The example stocks' biology is the same in every year. */
class LaterBiologyTest {
    private static final String FORECAST =
            "forecast: {deterministic: true, scenarios: {only: [{f: 0.3}, {f: 0.3}, {f: 0.3}, {f: 0.3}]}}\n";

    @TempDir
    Path work;

    /** Adds a year for each factor: the last row times it. */
    private static void extend(Path file, double... factors) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        String[] years = lines.get(2).trim().split("\\s+");
        lines.set(2, years[0] + " " + (Integer.parseInt(years[1]) + factors.length));
        String[] last = lines.get(lines.size() - 1).trim().split("\\s+");
        for (double factor : factors) {
            lines.add(Stream.of(last)
                    .map(cell -> Double.toString(Double.parseDouble(cell) * factor))
                    .collect(Collectors.joining(" ")));
        }
        Files.write(file, lines);
    }

    private Path glimmerfish(String more) throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), work.resolve("data"));
        return Files.writeString(
                work.resolve("model.yaml"), Files.readString(Run.EXAMPLE.resolve("groups.yaml")) + FORECAST + more);
    }

    private Results run(String command, Path model, String name, Object... options) {
        Results results = new Results(work.resolve(name));
        sam(Stream.concat(Stream.of(command, model, "--out", results.folder()), Stream.of(options))
                        .toArray())
                .succeeded();
        return results;
    }

    @Test
    void laterRowsAreUsedAndNamedAlsoFromAResultFolderAndChangeNoPeel() throws IOException {
        Path model = glimmerfish("");
        double[] plain = run("forecast", model, "plain").column("forecast.csv", "ssb");
        Results plainPeels = run("retro", work.resolve("plain"), "plain", "--peels", 1);
        extend(work.resolve("data/sw.dat"), 2, 0, -1);
        extend(work.resolve("data/mo.dat"), 1, 0.5);

        Run first = sam("retro", model, "--peels", 1, "--out", work.resolve("later"))
                .succeeded();
        Run reopened = sam("forecast", work.resolve("later"), "--out", work.resolve("later"))
                .succeeded();

        double[] ssb = new Results(work.resolve("later")).column("forecast.csv", "ssb");
        double[] factors = {1, 2, 0.5, 1};
        for (int i = 0; i < factors.length; i++) {
            assertThat(ssb[i]).isCloseTo(factors[i] * plain[i], withinPercentage(1e-4));
        }
        assertThat(first.err()).contains("sw.dat, line 47: the stock weight is 0 at every age in 2026");
        String note = "For stock weight, the forecast takes 2024 from the table; 2025 from the table's rows after the"
                + " model's years; 2026-2027 from the mean of 2020-2024.";
        assertThat(reopened.out())
                .contains("Reopened", note, "For maturity, the forecast takes 2024 from the table; 2025-2026");
        assertThat(work.resolve("later/forecast-notes.csv")).content().contains(note);
        assertThat(new Results(work.resolve("later")).column("retro.csv", "ssb"))
                .containsExactly(plainPeels.column("retro.csv", "ssb"), within(1e-3));
    }

    @Test
    void rowsThatTheYearsKeyCutsFromTheModelAreNamed() throws IOException {
        assertThat(sam("forecast", glimmerfish("years: 1985-2022\n"), "--out", work.resolve("cut"))
                        .succeeded()
                        .out())
                .contains("2022 from the table; 2023-2024 from the table's rows after the model's years; 2025 from the"
                        + " mean of 2018-2022.");
    }

    @Test
    void aLaterMaturityAboveOneIsRefused() throws IOException {
        Path model = glimmerfish("");
        extend(work.resolve("data/mo.dat"), 100);

        assertThat(sam("check", model).refusal()).contains("mo.dat, line 46: the maturity in 2025", "not a percentage");
    }

    @Test
    void aStockOfAJointModelUsesItsLaterRows() throws IOException {
        Path twinfish = Run.ROOT.resolve("examples/twinfish");
        for (String stock : List.of("coastal", "offshore")) {
            Run.copyFiles(twinfish.resolve(stock), work.resolve(stock));
        }
        for (String file : List.of("baseline.csv", "hauls.csv", "model.yaml")) {
            Files.copy(twinfish.resolve(file), work.resolve(file));
        }
        Path model = work.resolve("model.yaml");
        double[] plain = run("forecast", model, "plain").column("stocks/coastal/forecast.csv", "tsb");
        extend(work.resolve("coastal/sw.dat"), 2);
        run("fit", model, "later");

        double[] later = run("forecast", work.resolve("later"), "later").column("stocks/coastal/forecast.csv", "tsb");

        assertThat(later[0]).isCloseTo(plain[0], withinPercentage(1e-4));
        assertThat(later[1]).isCloseTo(2 * plain[1], withinPercentage(1e-4));
    }
}
