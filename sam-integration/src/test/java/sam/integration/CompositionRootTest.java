package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Module;
import com.google.inject.name.Names;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.NoOptions;
import sam.api.recruitment.Recruitment;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.Components;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.ModelFiles;

class CompositionRootTest {
    private static final String SERVED = """
            package outside;
            import sam.api.plugin.*;
            import sam.api.recruitment.Recruitment;
            public class Served implements Recruitment<NoOptions> {
                private final String source;
                @jakarta.inject.Inject public Served(@jakarta.inject.Named("source") String source) { this.source = source; }
                public Description<NoOptions> describe() { return Description.of("served", "A test", source); }
                public Curve define(NoOptions options, Context context) { return year -> year.previousLogRecruits(); }
            }
            """;
    private static final String SERVICES = """
            package outside;
            public class Services implements com.google.inject.Module {
                public void configure(com.google.inject.Binder binder) {
                    binder.bindConstant().annotatedWith(com.google.inject.name.Names.named("source")).to("the jar");
                }
            }
            """;

    @TempDir
    Path folder;

    /** Recruitment about a level that is given, and not estimated. */
    public record Level(String name, double recruits) implements Recruitment<NoOptions> {
        @Override
        public Description<NoOptions> describe() {
            return Description.of(name, "A test", "none");
        }

        @Override
        public Curve define(NoOptions options, Context context) {
            return year -> Var.of(Math.log(recruits));
        }
    }

    @Test
    void aProgramAddsAComponentOrReplacesOneWithoutAJar() {
        Sam sam = Sam.createWith(level("mine", "mine"), level("ricker", "ricker"));
        Assessment example = ModelFiles.read(Path.of("../examples/glimmerfish"), sam.catalogue());

        assertThat(sam.catalogue().entries())
                .hasSize(Sam.create().catalogue().entries().size() + 1);
        for (String name : List.of("mine", "ricker")) {
            ModelSettings settings = example.settings().toBuilder()
                    .years(new Range(2012, 2024))
                    .recruitment(Choice.of(name))
                    .build();
            assertThat(sam.fit(new Assessment(example.stock(), settings)).recruitmentCurve())
                    .isNotEmpty()
                    .allMatch(point -> Math.abs(point.recruitment().value() - 12345) < 1e-6);
        }
    }

    @Test
    void aComponentIsBoundUnderItsOwnNameAndKind() {
        assertThatThrownBy(() -> Sam.createWith(level("mine", "other")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'mine'", "calls itself 'other'");
        assertThatThrownBy(() -> Sam.createWith(binder -> Components.bind(binder, ExtensionPoint.AGE_SMOOTHER, "mine")
                        .toInstance(new Level("mine", 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is of another kind");
    }

    @Test
    void aPluginIsGivenTheServiceThatItsJarOrTheProgramBinds() throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Toolchain.compile(Map.of("Served", SERVED, "Services", SERVICES), Toolchain.testClassPath(), classes);
        Path bare = Toolchain.jar(folder.resolve("bare/served.jar"), classes, "outside.Served");
        Path whole = Toolchain.jar(folder.resolve("whole/served.jar"), classes, "outside.Served");
        try (FileSystem jar = FileSystems.newFileSystem(whole)) {
            Files.writeString(jar.getPath("META-INF/services/" + Module.class.getName()), "outside.Services");
        }
        Module own = binder ->
                binder.bindConstant().annotatedWith(Names.named("source")).to("the program");

        assertThat(source(Sam.create(whole.getParent()))).isEqualTo("the jar");
        assertThat(source(Sam.createWith(whole.getParent(), own))).isEqualTo("the program");
        assertThatThrownBy(() -> Sam.create(bare.getParent()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("outside.Served", bare.toString(), "source");
    }

    @Test
    void bindingsThatWorkersCannotSeeAreNotSentToACluster() {
        assertThatThrownBy(() ->
                        Batch.of(Sam.createWith(level("ricker", "ricker"))).withCluster(null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("plugin jar");
    }

    private static Module level(String bound, String own) {
        return binder ->
                Components.bind(binder, ExtensionPoint.RECRUITMENT, bound).toInstance(new Level(own, 12345));
    }

    private static String source(Sam sam) {
        return sam.catalogue()
                .find(ExtensionPoint.RECRUITMENT, "served", "")
                .description()
                .citation();
    }
}
