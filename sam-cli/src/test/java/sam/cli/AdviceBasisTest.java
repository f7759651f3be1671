package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Advice that needs more than the forecast's own module: a plugin's rule, or a retrospective analysis. */
class AdviceBasisTest {
    private static final String MODEL = """
            data: data
            years: 2010-2024
            fbar: 3-6
            catchability: free
            observationVariance: {sd: constant}
            """;

    @TempDir
    static Path work;

    @BeforeAll
    static void copyData() throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), work.resolve("data"));
    }

    private static Path forecast(String name, String keys) throws IOException {
        Path model = Files.writeString(work.resolve(name + ".yaml"), MODEL + keys);
        sam("forecast", model, "--out", work.resolve(name)).succeeded();
        return work.resolve(name);
    }

    /** From the first row that starts so. */
    private static double value(Path table, String start, String column) throws IOException {
        List<String> lines = Files.readAllLines(table);
        String row = lines.stream()
                .filter(line -> line.startsWith(start + ","))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(
                row.split(",", -1)[List.of(lines.get(0).split(",")).indexOf(column)]);
    }

    @Test
    void aPluginsRuleIsThePlan() throws IOException {
        String keys = """
                referencePoints: {given: {Bpa: 22000}}
                forecast:
                  deterministic: true
                  catchTable: {interim: [{fScale: 1}], tac: 9000, plan: {type: escapement, fCap: %s}}
                """;
        Path free = forecast("free", keys.formatted(2));
        Path table = free.resolve("forecast.csv");
        assertThat(value(table, "Management plan,2025", "fbar")).isBetween(0.1, 2.0);
        assertThat(value(table, "Management plan,2026", "ssb")).isCloseTo(22000, withinPercentage(1e-3));
        assertThat(Files.readAllLines(free.resolve("catch-scenarios.csv")).get(1))
                .startsWith("ICES advice basis,Management plan,")
                .endsWith("The quota of the rule 'escapement'.");

        Path capped = forecast("capped", keys.formatted(0.05)).resolve("forecast.csv");
        assertThat(value(capped, "Management plan,2025", "fbar")).isCloseTo(0.05, withinPercentage(1e-3));
    }

    @Test
    void peelsDivideTheNumbersByTheRhoOfTheRetrospective() throws IOException {
        Path out = forecast("peeled", """
                forecast: {deterministic: true, rhoAdjustment: {peels: 2}, scenarios: {same: [{fScale: 1}]}}
                """);
        Path retro = work.resolve("retro");
        sam("retro", work.resolve("peeled.yaml"), "--peels", 2, "--out", retro).succeeded();
        double rho = value(retro.resolve("mohn.csv"), "ssb", "rho");

        assertThat(Math.abs(rho)).as("a rho that makes a difference").isGreaterThan(0.001);
        for (String quantity : List.of("ssb", "recruitment", "fbar")) {
            assertThat(value(out.resolve("forecast.csv"), "same,2024", quantity))
                    .as(quantity)
                    .isCloseTo(
                            value(out.resolve("summary.csv"), "2024", quantity)
                                    / (quantity.equals("fbar") ? 1 : 1 + rho),
                            withinPercentage(1e-3));
        }
        assertThat(out.resolve("forecast-notes.csv")).content().contains("the SSB of 2024", "the Fbar of 2024");
    }
}
