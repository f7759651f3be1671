package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.splines.CubicRegression;
import sam.testkit.internal.Parents;
import sam.testkit.internal.Population;
import sam.testkit.internal.Sample;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

class OptionalModulesTest {
    /** The jars of Guice, SLF4J and EJML, and what those need. */
    private static final Pattern LIBRARIES =
            Pattern.compile("(guice|guava|failureaccess|jakarta\\.inject|aopalliance|slf4j-api|ejml)-.*\\.jar");

    @Test
    void coreAndSplinesAloneFitAndNameTheModuleOfTheLink(@TempDir Path folder)
            throws IOException, InterruptedException {
        List<Path> classPath = new ArrayList<>(Toolchain.API);
        classPath.addAll(List.of(Toolchain.home(Sam.class), Toolchain.home(CubicRegression.class), program(folder)));
        Toolchain.testClassPath().stream()
                .filter(path -> LIBRARIES.matcher(path.getFileName().toString()).matches())
                .forEach(classPath::add);

        List<String> lines = Toolchain.java(folder, classPath, SplinesOnlyProgram.class);
        assertThat(lines).hasSize(3).startsWith("converged");
        assertThat(Double.parseDouble(lines.get(1)))
                .isCloseTo(
                        Sam.create()
                                .fit(SplinesOnlyProgram.assessment("by-age"))
                                .objective(),
                        within(1e-6));
        assertThat(lines.get(2)).contains("'prediction-link' is in the module sam-predvar");
    }

    @Test
    void theIndexListsEveryOptionalComponentUnderItsModule() throws IOException {
        List<String> found = Sam.create().catalogue().entries().stream()
                .filter(entry -> !entry.component().getClass().getName().startsWith("sam.core."))
                .map(entry -> entry.point().name() + " " + entry.description().name() + " " + module(entry))
                .toList();
        try (InputStream index = Sam.class.getResourceAsStream("internal/optional-components.txt")) {
            assertThat(new String(index.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.startsWith("#")))
                    .containsExactlyInAnyOrderElementsOf(found);
        }
    }

    /** A module's classes and its jar both lie in its target folder. */
    private static String module(Catalogue.Entry entry) {
        Path origin = Path.of(entry.origin());
        return origin.getName(origin.getNameCount() - 3).toString();
    }

    /** A folder with the program's own classes: its main class, and those that simulate its data. */
    private static Path program(Path folder) throws IOException {
        Path classes = folder.resolve("program");
        for (Class<?> host : List.of(
                SplinesOnlyProgram.class,
                Simulator.class,
                SimulatedStock.class,
                Population.class,
                Parents.class,
                Sample.class)) {
            for (Class<?> type : host.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                Files.createDirectories(classes.resolve(name).getParent());
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    Files.copy(in, classes.resolve(name));
                }
            }
        }
        return classes;
    }
}
