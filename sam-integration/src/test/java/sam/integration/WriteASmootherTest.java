package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.result.Fit;
import sam.api.result.SmootherSummary;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.internal.stock.StockWriter;
import sam.testkit.AgeSmootherContract;
import sam.testkit.DriftContract;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/** Follows docs/write-a-smoother.md: builds its jar against the API alone, fits by name from YAML, runs its tests. */
class WriteASmootherTest {
    @TempDir
    static Path folder;

    private static Path jar;

    @BeforeAll
    static void build() throws IOException {
        Path classes = folder.resolve("classes");
        Toolchain.compile(Map.of("Differences", blocks("java").get(0)), Toolchain.API, classes);
        jar = Toolchain.jar(
                folder.resolve("my plugins/differences.jar"),
                classes,
                blocks("text").get(0));
    }

    @Test
    void theJarIsFittedByNameFromYaml() throws IOException {
        SimulatedStock simulated = new Simulator(1).run();
        StockWriter.write(simulated.stock(), folder.resolve("data"));
        Path model =
                Files.writeString(folder.resolve("model.yaml"), blocks("yaml").get(0));
        assertThatThrownBy(() -> ModelFiles.read(model, Sam.create().catalogue()))
                .hasMessageContaining("no age smoother named 'differences'");

        Sam sam = Sam.create(jar.getParent());
        Fit fit = sam.fit(ModelFiles.read(model, sam.catalogue()));
        assertThat(fit.failure()).isEmpty();
        assertThat(simulated.ssbError(fit)).isLessThan(0.1);
        assertThat(fit.smoothers())
                .extracting(SmootherSummary::smoother)
                .hasSize(5)
                .containsOnly("differences");
    }

    @Test
    void theContractHolds() throws IOException, InterruptedException {
        Path classes = folder.resolve("test-classes");
        List<Path> classPath = new ArrayList<>(Toolchain.testClassPath());
        classPath.add(jar);
        Toolchain.compile(Map.of("DifferencesTest", blocks("java").get(1)), classPath, classes);
        classPath.add(classes);

        assertThat(Toolchain.java(folder, classPath, RunTests.class, "ages.DifferencesTest"))
                .containsExactly(tests(AgeSmootherContract.class) + " passed");
    }

    /** The template of docs/plugins.md builds against the API alone, is what that page shows, and passes the kit. */
    @Test
    void theTemplateHoldsItsContract() throws IOException, InterruptedException {
        Path template = Path.of("../examples/plugin/src");
        String source = Files.readString(template.resolve("main/java/mine/Creep.java"));
        assertThat(Files.readString(Path.of("../docs/plugins.md"))).contains(source);
        Path classes = folder.resolve("template");
        Toolchain.compile(Map.of("Creep", source), Toolchain.API, classes);
        List<Path> classPath = new ArrayList<>(Toolchain.testClassPath());
        classPath.addAll(List.of(classes, template.resolve("main/resources")));
        Toolchain.compile(
                Map.of("CreepTest", Files.readString(template.resolve("test/java/mine/CreepTest.java"))),
                classPath,
                classes);

        assertThat(Toolchain.java(folder, classPath, RunTests.class, "mine.CreepTest"))
                .containsExactly(tests(DriftContract.class) + " passed");
    }

    private static long tests(Class<?> contract) {
        return Arrays.stream(contract.getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .count();
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/write-a-smoother.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
