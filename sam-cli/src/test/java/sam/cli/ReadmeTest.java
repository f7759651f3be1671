package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @TempDir
    Path folder;

    @Test
    void theLibraryExampleCompilesAndPrintsTheCommandsSsb() throws IOException, InterruptedException {
        Matcher block =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Run.ROOT.resolve("README.md")));
        assertThat(block.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import java.nio.file.Path;
                import sam.api.*;
                import sam.api.result.*;
                import sam.core.*;
                import sam.io.*;
                class Example { public static void main(String[] arguments) { %s } }
                """.formatted(block.group(1)));

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .directory(Run.ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(java.waitFor()).as(output).isZero();
        Matcher printed =
                Pattern.compile("value=([\\d.]+), low=[\\d.]+, high=[\\d.]+").matcher(output);
        assertThat(printed.find()).as(output).isTrue();
        double[] ssb = Results.fit(Run.EXAMPLE, folder.resolve("results")).column("summary.csv", "ssb");
        assertThat(Double.parseDouble(printed.group(1))).isCloseTo(ssb[ssb.length - 1], withinPercentage(1e-5));
    }
}
