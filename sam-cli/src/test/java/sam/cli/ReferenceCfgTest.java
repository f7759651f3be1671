package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.io.ModelTexts;

/** The reference cases that are standard SAM runs must be the same models after they are written as a model.cfg. */
class ReferenceCfgTest {
    private static final Path REFERENCE =
            Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"), "reference");
    private static final Catalogue CATALOGUE = Sam.create().catalogue();

    @TestFactory
    List<DynamicTest> theSettingsReadBack() throws IOException {
        assumeTrue(Files.isDirectory(REFERENCE), "the reference cases are absent");
        List<DynamicTest> tests = new ArrayList<>();
        for (String group : List.of("fit", "link", "options")) {
            try (Stream<Path> folders = Files.list(REFERENCE.resolve(group))) {
                for (Path folder : folders.sorted().toList()) {
                    String yaml = Files.readString(folder.resolve("model.yaml"));
                    if (yaml.contains("config:") && yaml.lines().count() == 2) {
                        tests.add(DynamicTest.dynamicTest(group + "/" + folder.getFileName(), () -> check(folder)));
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(Path folder) {
        Assessment given = ModelFiles.read(folder, CATALOGUE);
        assertThat(text(ModelTexts.standard(given, CATALOGUE, "data").readBack()))
                .isEqualTo(text(given));
    }

    /** The settings, with the labels of shared parameters numbered in the order in which they appear. */
    private static String text(Assessment given) {
        // The file that is written states each plus group, where the given one may leave it to the default.
        Stock stock = given.stock();
        ModelSettings.Builder stated = given.settings().toBuilder();
        for (Fleet fleet : stock.fleets()) {
            FleetSettings own = given.settings().fleet(fleet.name());
            boolean byDefault = stock.number(fleet) == 1
                    || fleet.ages().last() == stock.ages().last();
            stated.fleet(
                    fleet.name(),
                    own.toBuilder().plusGroup(own.plusGroup().orElse(byDefault)).build());
        }
        Assessment model = new Assessment(stock, stated.build());
        Map<String, Integer> labels = new HashMap<>();
        return Pattern.compile("(key\\w+|predVarObsLink)-\\d+")
                .matcher(ModelTexts.yaml(model, CATALOGUE, "data", List.of()))
                .replaceAll(label -> "label" + labels.computeIfAbsent(label.group(), unused -> labels.size()));
    }
}
