package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sam.cli.Run.sam;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** On every configuration of the reference cases, {@code sam init} must write a model with the same optimum. */
class ReferenceInitTest {
    private static final Path REFERENCE =
            Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"), "reference");

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> initKeepsTheObjective() throws IOException {
        assumeTrue(Files.isDirectory(REFERENCE), "the reference cases are absent");
        List<Path> models;
        try (Stream<Path> files = Files.walk(REFERENCE, 3)) {
            models = files.filter(file -> file.endsWith("model.yaml")).sorted().toList();
        }
        // Cases that share data and configuration are tested once, through one with the peer's objective if there is
        // one.
        Map<List<Object>, Case> distinct = new LinkedHashMap<>();
        for (Path model : models) {
            Case each = new Case(model.getParent(), new YAMLMapper().readTree(model.toFile()));
            if (each.yaml().has("config")) {
                List<Object> key = List.of(each.data(), Files.readString(each.config(), StandardCharsets.ISO_8859_1));
                distinct.merge(key, each, (first, later) -> first.hasPeerObjective() ? first : later);
            }
        }
        assertThat(distinct).isNotEmpty();
        return distinct.values().stream()
                .map(each -> DynamicTest.dynamicTest(
                        REFERENCE.relativize(each.folder()).toString(), () -> check(each)))
                .toList();
    }

    private void check(Case each) throws IOException {
        Path work =
                Files.createTempDirectory(scratch, each.folder().getFileName().toString());
        Path stock = each.layOut(work.resolve("stock"));
        Path configured = each.yaml().path("data").has("tags")
                ? Files.writeString(stock.resolve("tagged.yaml"), "data: {tags: tag.dat}\nconfig: model.cfg\n")
                : stock;
        Run read = sam("check", configured);
        if (read.status() != 0) {
            assertThat(read.refusal()).contains("not built");
            assertThat(sam("init", stock).refusal()).contains("not built");
            return;
        }
        double expected = each.hasPeerObjective()
                ? new Results(each.folder().resolve("expected")).objective()
                : objective(configured, work.resolve("cfg"));

        sam("init", stock).succeeded();
        Files.delete(stock.resolve("model.cfg"));

        assertThat(objective(stock, work.resolve("yaml")))
                .as("%s", each.folder())
                .isCloseTo(expected, within(1e-3));
    }

    /** The objective tells whether two models are the same. The verdict on convergence is for the reference check. */
    private static double objective(Path stock, Path out) throws IOException {
        Run run = sam("fit", stock, "--out", out);
        assertThat(run.status()).as(run.err()).isIn(0, 3);
        double objective = new Results(out).objective();
        assertThat(objective).as(run.err()).isFinite();
        return objective;
    }

    private record Case(Path folder, JsonNode yaml) {
        Path data() {
            JsonNode data = yaml.path("data");
            return folder.resolve((data.isObject() ? data.path("folder") : data).asText())
                    .normalize();
        }

        Path config() {
            return folder.resolve(yaml.path("config").asText());
        }

        /** Whether the case is a fit of the configuration as it stands. */
        boolean hasPeerObjective() {
            return yaml.size() == 2 && Files.exists(folder.resolve("expected/fit.json"));
        }

        /** Makes a plain stock folder, with the configuration as model.cfg and mapped files under their usual names. */
        Path layOut(Path stock) throws IOException {
            Run.copyFiles(data(), stock);
            Files.write(stock.resolve("model.cfg"), Files.readAllBytes(config()));
            for (Map.Entry<String, String> role :
                    Map.of("catch", "cn.dat", "surveys", "survey.dat").entrySet()) {
                if (yaml.path("data").has(role.getKey())) {
                    Files.move(
                            stock.resolve(yaml.path("data").path(role.getKey()).asText()),
                            stock.resolve(role.getValue()));
                }
            }
            return stock;
        }
    }
}
