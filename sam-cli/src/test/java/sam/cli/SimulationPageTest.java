package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of simulations and of a field, in a real browser. */
class SimulationPageTest {
    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void simulationsAndAFieldHavePagesThatCanBeRedrawn() throws IOException {
        Run.copyFiles(Run.EXAMPLE.resolve("data"), folder.resolve("data"));
        Path truth =
                Files.writeString(folder.resolve("truth.yaml"), "data: data\nyears: 2007-2024\ncatchability: free\n");
        Results simulated = new Results(folder.resolve("simulated"));
        sam("simulate", truth, "--runs", 3, "--keep-states", "--out", simulated.folder())
                .succeeded();
        sam("report", simulated.folder()).succeeded();
        browser.open(simulated.folder().resolve("simulation.html"));
        double[] ssb = simulated.column("simulated.csv", "ssb");
        assertThat(ssb).containsExactly(simulated.column("simulated.csv", "ssb_fit"), within(1e-6));
        assertThat(browser.plotted("Simulated stocks", 2, "line")).startsWith(ssb);
        assertThat(browser.texts("h2")).containsExactly("Simulations", "Model");
        assertThat(browser.console()).isEmpty();

        Path field = folder.resolve("field");
        sam("field", "stock-weight", Run.ROOT.resolve("examples/weights.dat"), "--out", field)
                .succeeded();
        sam("report", field).succeeded();
        browser.open(field.resolve("report.html"));
        assertThat(browser.texts("h2")).containsExactly("Biology", "Model");
        assertThat(browser.texts("svg text")).contains("Estimate", "Forecast", "Observed");
        assertThat(browser.console()).isEmpty();
    }
}
