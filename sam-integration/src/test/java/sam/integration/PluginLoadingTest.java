package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.result.Fit;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.Outcome;
import sam.forecast.Forecasts;
import sam.io.ModelFiles;
import sam.io.ResultFolder;

class PluginLoadingTest {
    private static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile(@TempDir Path build) throws IOException {
        classes = OutsidePlugin.compile(
                List.of(
                        smoother("Good"),
                        smoother("Twin").describedBy(OutsidePlugin.named("good")),
                        smoother("Usurper").describedBy(OutsidePlugin.named("b-spline")),
                        smoother("Ricker"),
                        smoother("Shouting").describedBy(OutsidePlugin.named("My Smoother")),
                        smoother("Mute").describedBy("return null;"),
                        smoother("Uncited").describedBy("return Description.of(\"uncited\", \"A test\", null);"),
                        smoother("Grumpy").describedBy("throw new IllegalStateException(\"not today\");"),
                        smoother("Stillborn")
                                .with("public Stillborn() { throw new IllegalStateException(\"no licence\"); }"),
                        smoother("Static").with("static final int N = Integer.parseInt(\"seven\");"),
                        smoother("Needy").with("public Needy(int n) {}"),
                        OutsidePlugin.of("Aimless", "Component", "")),
                build);
    }

    @Test
    void aJarAddsItsComponentToThoseOfTheClassPath() throws IOException {
        Path jar = jar("mine.JAR", "Good");
        Files.writeString(folder.resolve("._mine.jar"), "what macOS leaves beside a copied file");
        Files.writeString(folder.resolve("notes.txt"), "not a jar");
        Catalogue catalogue = Sam.create(folder).catalogue();
        assertThat(catalogue.find(ExtensionPoint.AGE_SMOOTHER, "good", "").origin())
                .isEqualTo(jar.toString());
        assertThat(catalogue.entries())
                .hasSize(Sam.create().catalogue().entries().size() + 1);
    }

    @Test
    void aBatchIsResumedOnlyWithTheSameJars() throws IOException {
        Path jar = jar("mine.jar", "Good");
        Path moved = Files.createDirectory(folder.resolve("moved"));
        Files.copy(jar, moved.resolve("renamed.jar"));
        Path changed = Toolchain.jar(folder.resolve("changed/mine.jar"), classes, "outside.Good # rebuilt");

        assertThat(journalled(folder, 1)).containsExactly(Outcome.of(1));
        assertThat(journalled(moved, 2)).containsExactly(Outcome.of(1));
        assertThat(journalled(changed.getParent(), 3)).containsExactly(Outcome.of(3));
    }

    private List<Outcome> journalled(Path plugins, double value) {
        return Batch.of(Sam.create(plugins))
                .withJournal(folder.resolve("journal"), "model")
                .run("Jobs", "", 1, shared -> (index, sam) -> Outcome.of(value));
    }

    @Test
    void eachExtensionPointHasItsOwnNames() throws IOException {
        Path jar = jar("mine.jar", "Ricker");
        Catalogue catalogue = Sam.create(folder).catalogue();
        assertThat(catalogue.find(ExtensionPoint.AGE_SMOOTHER, "ricker", "").origin())
                .isEqualTo(jar.toString());
        assertThat(catalogue.find(ExtensionPoint.RECRUITMENT, "ricker", "").origin())
                .contains("sam-core");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Usurper   | name already in use: the age smoother 'b-spline' is sam.splines.BSpline
            Shouting  | has the name 'My Smoother'
            Mute      | returned null from describe()
            Uncited   | null for its summary, citation
            Grumpy    | not today
            Stillborn | no licence
            Static    | seven
            Needy     | constructor
            Aimless   | none of the extension points
            Absent    | not found
            """)
    void aPluginThatCannotBeUsedIsNamedWithItsJar(String className, String cause) throws IOException {
        assertRefused("outside." + className, jar("mine.jar", className).toString(), cause);
    }

    @Test
    void twoJarsThatClaimOneNameAreBothNamed() throws IOException {
        assertRefused(
                jar("a.jar", "Good").toString(),
                jar("b.jar", "Twin").toString(),
                "outside.Good",
                "outside.Twin",
                "already in use");
    }

    @Test
    void aJarThatListsAClassOfTheClassPathIsRefused() throws IOException {
        Path jar = Toolchain.jar(folder.resolve("old.jar"), classes, "sam.splines.BSpline");
        assertRefused(jar.toString(), "sam.splines.BSpline", "class name already in use");
    }

    @Test
    void aJarThatListsNothingIsRefused() throws IOException {
        assertRefused(
                Toolchain.jar(folder.resolve("mine.jar"), classes, "").toString(),
                "META-INF/services/sam.api.plugin.Component");
    }

    @Test
    void aJarThatIsCutShortIsRefused() throws IOException {
        Path jar = jar("mine.jar", "Good");
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 500));
        assertRefused(jar.toString(), "cannot be read as a jar");
    }

    @Test
    void theFolderMustBeOne() throws IOException {
        Path jar = jar("mine.jar", "Good");
        assertThatThrownBy(() -> Sam.create(jar))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a file");
        assertThatThrownBy(() -> Sam.create(folder.resolve("none")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none does not exist");
    }

    @Test
    void aMisspeltNameGetsTheNearest() {
        assertThatThrownBy(() ->
                        Sam.create().catalogue().find(ExtensionPoint.AGE_SMOOTHER, "bspline", "model.yaml, line 3"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.yaml, line 3", "The nearest is 'b-spline'");
    }

    @Test
    void aResultReopensWithItsJarInAnotherFolderAndNamesItWhenAbsent(@TempDir Path other) throws IOException {
        Path jar = jar("mine.jar", "Good");
        Sam sam = Sam.create(folder);
        Path data = Path.of("../examples/glimmerfish/data").toAbsolutePath();
        Path model = Files.writeString(
                other.resolve("model.yaml"), "data: '" + data + "'\nyears: 2012-2024\ncatchability: good\n");
        Fit fit = sam.fit(ModelFiles.read(model, sam.catalogue()));
        Path result = other.resolve("result");
        ResultFolder.write(fit, sam.catalogue(), result);

        Files.copy(jar, other.resolve("renamed.jar"));
        Sam later = Sam.create(other);
        assertThat(later.restore(ResultFolder.read(result, later.catalogue())).summary())
                .isEqualTo(fit.summary());
        assertThatThrownBy(() -> ResultFolder.read(result, Sam.create().catalogue()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.yaml, line", "'good'");
    }

    @Test
    void anotherBuildOfAPluginRemovesTheForecastThatTheEarlierOneMade(@TempDir Path other) throws IOException {
        Path jar = jar("mine.jar", "Good");
        Sam sam = Sam.create(folder);
        Path data = Path.of("../examples/glimmerfish/data").toAbsolutePath();
        Path model = Files.writeString(
                other.resolve("model.yaml"),
                "data: '" + data + "'\nyears: 2012-2024\ncatchability: good\nforecast: {deterministic: true}\n");
        Fit fit = sam.fit(ModelFiles.read(model, sam.catalogue()));
        Path result = other.resolve("result");
        ResultFolder.write(fit, Forecasts.of(fit), sam.catalogue(), result);

        Path copy = Files.copy(jar, other.resolve("mine.jar"));
        ResultFolder.write(fit, Sam.create(other).catalogue(), result);
        assertThat(result.resolve("forecast.csv")).exists();

        try (FileSystem contents = FileSystems.newFileSystem(copy)) {
            Files.writeString(contents.getPath("version.txt"), "2");
        }
        ResultFolder.write(fit, Sam.create(other).catalogue(), result);
        assertThat(result.resolve("forecast.csv")).doesNotExist();
    }

    private static OutsidePlugin smoother(String className) {
        return OutsidePlugin.smoother(className, "return Basis.of(Matrix.identity(n));");
    }

    private Path jar(String name, String className) throws IOException {
        return Toolchain.jar(folder.resolve(name), classes, "outside." + className);
    }

    private void assertRefused(String... parts) {
        assertThatThrownBy(() -> Sam.create(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }
}
