package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the manual's Java fragments. Whole classes belong to the walk-throughs of {@code .ci/release}. */
class JavaSnippetsTest {
    /** What a fragment may take as given: the example's fit, and a series of numbers. */
    private static final String GIVEN = """
            static final Sam sam = Sam.create();
            static final Assessment assessment = ModelFiles.read(Path.of("examples/glimmerfish"), sam.catalogue());
            static final Fit fit = sam.fit(assessment);
            static final double[] data = {0, 1, 3, 4, 8, 9, 7, 12, 15, 14};
            """;

    @TempDir
    Path folder;

    @Test
    void theFragmentsRunAndTheReadmesPrintsTheCommandsSsb() throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (Path page : Manual.pages()) {
            for (String block : Manual.blocks(page, "java")) {
                if (!block.matches("(?s)(.*\n)?(public |final )*(class|record) .*")) {
                    body.append("{ // " + page.getFileName() + "\n" + block + "}\n");
                }
            }
        }
        Path source = Files.writeString(
                folder.resolve("Fragments.java"),
                imports() + "class Fragments {\n" + GIVEN
                        + "public static void main(String[] arguments) throws Exception {\n" + body + "}}");

        String output = Run.java(Run.ROOT, source.toString());

        Matcher printed =
                Pattern.compile("value=([\\d.]+), low=[\\d.]+, high=[\\d.]+").matcher(output);
        assertThat(printed.find()).as(output).isTrue();
        double[] ssb = Results.fit(Run.EXAMPLE, folder.resolve("results")).column("summary.csv", "ssb");
        assertThat(Double.parseDouble(printed.group(1))).isCloseTo(ssb[ssb.length - 1], withinPercentage(1e-5));
    }

    private static String imports() {
        return Stream.of(
                        "java.nio.file",
                        "java.util",
                        "sam.api",
                        "sam.api.data",
                        "sam.api.settings",
                        "sam.api.result",
                        "sam.autodiff",
                        "sam.api.plugin",
                        "sam.core",
                        "sam.core.recruitment",
                        "sam.diagnostics",
                        "sam.forecast",
                        "sam.io",
                        "sam.mse")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
    }
}
