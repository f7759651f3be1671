package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.io.ResultFolder;
import sam.report.Verdict;

/** Every command takes the result folder that release 0.1 wrote. */
class ReleasedResultCommandsTest {
    private static final Path RELEASED = Run.ROOT.resolve("sam-io/src/test/resources/results/0.1");
    private static final List<String> NEED_NO_FIT =
            List.of("check", "report", "field", "init", "plugins", "schema", "completion");

    /** What each command needs besides MODEL, or takes to be quick. */
    private static final Map<String, List<Object>> OPTIONS = Map.of(
            "retro", List.of("--peels", "1"),
            "jitter", List.of("--runs", "1"),
            "selftest", List.of("--runs", "1"),
            "profile", List.of("--mortality", "--points", "3"),
            "sample", List.of("--chains", "2", "--draws", "20", "--warmup", "30"),
            "compare", List.of(RELEASED),
            "validate", List.of("--scheme", "cross", "--years", "2018"),
            "select", List.of("--folds", "2", "--smoothers", "cubic-regression"));

    @TempDir
    Path work;

    private Path result;

    @BeforeEach
    void copy() throws IOException {
        result = Run.copyTree(RELEASED, work.resolve("result"));
    }

    static Stream<String> commands() {
        return Main.commands(new Terminal(new StringWriter(), new StringWriter())).stream()
                .map(SamCommand::name)
                .filter(name -> !NEED_NO_FIT.contains(name));
    }

    /** The edit makes the program compare the model with the stored fingerprint, which must therefore never change. */
    @ParameterizedTest
    @MethodSource("commands")
    void itIsReopenedAfterAnEditThatLeavesTheFit(String command) throws IOException {
        Files.writeString(
                result.resolve("model.yaml"),
                "mse: {years: 2, replicates: 1, rules: {steady: {type: constant-f, f: 0.3}}}\n",
                StandardOpenOption.APPEND);
        Stream<Object> options = OPTIONS.getOrDefault(command, List.of()).stream();

        Run run = sam(Stream.concat(Stream.of(command, "--out", work.resolve("out"), result), options)
                .toArray());

        // So few draws do not converge.
        assertThat(run.status()).as(run.err()).isEqualTo(command.equals("sample") ? 3 : 0);
        assertThat(run.out()).contains("Reopened the fit in " + result);
        assertThat(run.err()).doesNotContain("fitted anew");
    }

    @Test
    void itIsCheckedRedrawnAndAddedToInPlace() throws IOException {
        sam("check", result).succeeded();
        sam("report", result).succeeded();
        assertThat(result.resolve("report.html")).content().contains("mohn.csv", "status quo", "Mohn's rho for SSB is");
        Verdict.Status ssb = ResultFolder.verdict(RELEASED).status().get(0);
        assertThat(ssb.value()).isEqualTo(new Results(RELEASED).column("forecast.csv", "ssb")[1]);
        assertThat(result.resolve("report.html")).content().contains(ssb.text());

        assertThat(sam("residuals", result, "--out", result).succeeded().err()).doesNotContain("removed");

        for (String kept : List.of("retro.csv", "refpoints.csv", "forecast.csv")) {
            assertThat(result.resolve(kept)).hasSameBinaryContentAs(RELEASED.resolve(kept));
        }
        // The fit's own tables are computed anew, so their last digits follow the order of the arithmetic.
        String header = Files.readAllLines(RELEASED.resolve("summary.csv")).get(0);
        assertThat(result.resolve("summary.csv")).content().startsWith(header + "\n");
        for (String column : header.split(",")) {
            assertThat(new Results(result).column("summary.csv", column))
                    .as(column)
                    .usingElementComparator(
                            (one, other) -> Math.abs(one - other) <= 1e-10 * Math.abs(other) ? 0 : one.compareTo(other))
                    .containsExactly(new Results(RELEASED).column("summary.csv", column));
        }
    }
}
