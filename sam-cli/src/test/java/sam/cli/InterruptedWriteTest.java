package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sam.cli.Run.sam;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program in a process of its own, which runs out of room or is killed while it replaces a result. */
class InterruptedWriteTest {
    @TempDir
    Path scratch;

    private Path earlier() {
        return Results.fit(Run.EXAMPLE.resolve("groups.yaml"), scratch.resolve("result"))
                .folder();
    }

    private Process start(String shell, Path out) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "this needs a POSIX shell");
        return new ProcessBuilder(
                        "/bin/sh",
                        "-c",
                        shell + "exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "fit",
                        Run.EXAMPLE.toString(),
                        "--quiet",
                        "--out",
                        out.toString())
                .redirectErrorStream(true)
                .start();
    }

    @Test
    void aFileThatCannotGrowLeavesTheEarlierResult() throws IOException, InterruptedException {
        Path folder = earlier();
        Map<String, String> before = Run.texts(folder);
        // The tables fit in 200 blocks, and the page does not.
        Process process = start("ulimit -f 200; ", folder);
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(2);
        assertThat(said)
                .contains(folder + ": the results cannot be written: ", "The earlier result is unchanged")
                .doesNotContain("Exception");
        assertThat(Run.texts(folder)).isEqualTo(before);
    }

    @Test
    void aKilledRunLeavesAResultThatReopens() throws IOException, InterruptedException {
        Path folder = earlier();
        Map<String, String> before = Run.texts(folder);
        Process process = start("", folder);
        while (process.isAlive() && !Files.exists(folder.resolve(".sam-writing/new/model.yaml"))) {
            Thread.sleep(1);
        }
        process.destroyForcibly().waitFor();
        boolean replaced = !Files.exists(folder.resolve(".sam-writing/new"))
                || (Files.exists(folder.resolve("fit.json"))
                        && !Files.readString(folder.resolve("fit.json")).equals(before.get("fit.json")));
        assumeTrue(!replaced, "the write ended before the process could be killed");
        assertThat(sam("fit", folder, "--out", scratch.resolve("again"))
                        .succeeded()
                        .out())
                .contains("Reopened");
        assertThat(Run.texts(folder)).isEqualTo(before);
    }
}
