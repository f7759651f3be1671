package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.core.Sam;

/** Generates docs/components.md from the components' own descriptions, and fails when the page is stale. */
class ComponentReferenceTest {
    private static final String REGENERATE = "mvn -q -Dquick -pl sam-cli -am test -Dtest=ComponentReferenceTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";

    private static final String HEAD = """
            <!-- Generated from the components by ComponentReferenceTest. Do not edit. -->
            # Components

            In [model.yaml](model-yaml.md#components), a component is a name, or `{type: name, …}` with some of its options.
            `sam plugins` prints the same list, with your own [plugins](plugins.md) too. The equations are in [the model](model.md)
            and [splines](splines.md).
            """;

    @Test
    void thePageIsCurrent() throws IOException {
        Path page = Run.ROOT.resolve("docs/components.md");
        String generated = page(Sam.create().catalogue());
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(page, generated);
        }
        assertThat(Files.readString(page))
                .withFailMessage("docs/components.md is stale. Regenerate it with%n    %s", REGENERATE)
                .isEqualTo(generated);
    }

    private static String page(Catalogue catalogue) {
        StringBuilder page = new StringBuilder(HEAD);
        for (ExtensionPoint point : ExtensionPoint.values()) {
            List<Description<?>> components = catalogue.entries().stream()
                    .filter(entry -> entry.point() == point)
                    .<Description<?>>map(Catalogue.Entry::description)
                    .toList();
            String label = point.label();
            page.append("\n## " + Character.toUpperCase(label.charAt(0)) + label.substring(1) + "\n\n");
            page.append("| name | summary | source |\n|---|---|---|\n");
            for (Description<?> component : components) {
                page.append(row(code(component.name()), component.summary(), component.citation()));
            }
            page.append(options(components));
        }
        return page.toString();
    }

    /** An option that several components have alike gets one row. */
    private static String options(List<Description<?>> components) {
        Map<CatalogueReport.Setting, List<String>> owners = new LinkedHashMap<>();
        for (Description<?> component : components) {
            for (CatalogueReport.Setting option : CatalogueReport.settings(component)) {
                owners.computeIfAbsent(option, unused -> new ArrayList<>()).add(code(component.name()));
            }
        }
        StringBuilder table = new StringBuilder("\n| option | of | default | meaning |\n|---|---|---|---|\n");
        owners.forEach((option, names) -> table.append(
                row(code(option.name()), String.join(", ", names), code(option.byDefault()), option.help())));
        return owners.isEmpty() ? "" : table.toString();
    }

    private static String code(String text) {
        return text.startsWith("(") ? text : "`" + text + "`";
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
