package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of a joint fit in a real browser. */
class JointPageTest {
    @Test
    void theWholeAndAStockAreDrawnFromTheirOwnFiles(@TempDir Path folder) throws IOException {
        try (Browser browser = Browser.start(folder)) {
            Results whole = Results.fit(Run.ROOT.resolve("examples/twinfish"), folder.resolve("out"));
            Results coastal = new Results(whole.folder().resolve("stocks/coastal"));

            open(browser, whole);
            assertThat(browser.texts("h2"))
                    .contains("Total", "Stocks", "Shares", "Scaled F", "Fit to the sums", "Samples");
            assertThat(browser.plotted("Standard graphs of coastal", 3, "line"))
                    .containsExactly(coastal.column("summary.csv", "ssb"));

            open(browser, coastal);
            assertThat(browser.texts("main > p a")).contains("Twinfish");
        }
    }

    private static void open(Browser browser, Results results) throws IOException {
        Path page = results.folder().resolve("report.html");
        browser.open(page);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests().stream().filter(url -> !url.startsWith("data:")))
                .containsExactly(page.toUri().toString());
        assertThat(browser.plotted("Standard graphs", 3, "line")).containsExactly(results.column("summary.csv", "ssb"));
    }
}
