package sam.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.api.Spelling;
import sam.api.data.Fleet;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.Numbers;
import sam.api.settings.Setting;
import sam.api.settings.SettingTable;
import sam.api.settings.ValueType;
import sam.core.Sam;
import sam.io.internal.settings.SettingWriter;
import sam.io.internal.yaml.YamlPrinter;

/** Generates docs/settings.md from the tables of settings, and fails when the page is stale. */
class SettingsPageTest {
    private static final String REGENERATE = "mvn -q -Dquick -pl sam-io -am test -Dtest=SettingsPageTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";

    private static final String HEAD = """
            <!-- Generated from the tables of settings by SettingsPageTest. Do not edit. -->
            # Settings

            This page lists every key of [model.yaml](model-yaml.md) and of [a joint file](multi-stock-files.md). A dot stands for nesting, so
            `survival.sd` is written `survival: {sd: …}`. The options of each component are under [components](components.md).
            """;

    private record Section(String title, SettingTable table) {}

    private final Map<SettingTable, String> titles = new IdentityHashMap<>();
    private final List<Section> sections = new ArrayList<>();
    private SettingWriter writer;

    @Test
    void thePageIsCurrent(@TempDir Path folder) throws IOException {
        Assessment any = SettingsFolder.in(folder).yaml("");
        writer = new SettingWriter(
                any.settings().scope(any.stock()).of(any.stock().fleets().get(1)),
                Sam.create().catalogue());
        link(ModelKeys.TABLE, "One stock");
        link(JointKeys.TABLE, "Several stocks");
        StringBuilder generated = new StringBuilder(HEAD);
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            generated.append("\n## " + section.title + "\n\n| key | meaning | value | default | `model.cfg` |\n");
            generated.append("|---|---|---|---|---|\n");
            section.table.all().forEach(setting -> generated.append(row(setting, prefix(section))));
        }
        Path page = Path.of("../docs/settings.md");
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(page, generated);
        }
        assertThat(Files.readString(page))
                .withFailMessage("docs/settings.md is stale. Regenerate it with%n    %s", REGENERATE)
                .isEqualTo(generated.toString());
    }

    /** What stands before the keys of a section in the titles of those under it. */
    private static String prefix(Section section) {
        return Character.isUpperCase(section.title.charAt(0)) ? "" : section.title + ".";
    }

    private String row(Setting<?> setting, String prefix) {
        List<String> kinds = Stream.of(Fleet.Kind.values())
                .filter(setting::appliesTo)
                .map(kind -> Spelling.word(kind).replace('-', ' '))
                .toList();
        String meaning = setting.meaning()
                + (kinds.size() < Fleet.Kind.values().length ? ". For: " + String.join(", ", kinds) : "")
                + (setting.page().isEmpty() ? "" : " ([more](" + setting.page() + "))");
        return Stream.of(
                        code(setting.path()),
                        meaning,
                        value(setting.type(), prefix + setting.path()),
                        byDefault(setting),
                        setting.cfgKeys().stream().map(SettingsPageTest::code).collect(Collectors.joining(", ")))
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private <T> String byDefault(Setting<T> setting) {
        if (setting.isRequired() || !setting.absence().isEmpty()) {
            return setting.isRequired() ? "required" : setting.absence();
        }
        return setting.forEveryFleet()
                .map(this::byDefault)
                .or(() -> setting.yamlDefault()
                        .flatMap(value -> writer.write(setting.type(), value))
                        .flatMap(node -> {
                            YamlPrinter printer = new YamlPrinter();
                            printer.entry(0, "k", node);
                            String text = printer.text().substring(2).strip();
                            return List.of("[]", "{}", "").contains(text) || text.contains("\n")
                                    ? Optional.empty()
                                    : Optional.of(code(text));
                        }))
                .orElse("");
    }

    private String value(ValueType<?> type, String path) {
        if (type instanceof ValueType.Converted<?, ?> converted) {
            return value(converted.form(), path);
        } else if (type instanceof ValueType.Either<?> either) {
            return value(either.first(), path) + ", or " + value(either.second(), path);
        } else if (type instanceof ValueType.AtLeast<?> filled) {
            return value(filled.type(), path);
        } else if (type instanceof ValueType.ComponentOption option) {
            return value(option.form(), path);
        } else if (type instanceof SettingTable.OneOf oneOf) {
            return oneOf.tables().stream()
                    .map(table -> link(table, path + " of type " + table.noun()))
                    .collect(Collectors.joining(" or "));
        } else if (type instanceof SettingTable table) {
            return link(table, path);
        } else if (type instanceof ValueType.ListOf<?> list) {
            return "a list, each " + value(list.item(), path);
        } else if (type instanceof ValueType.MapOf<?, ?> map) {
            return "for " + value(map.key(), path) + ": " + value(map.value(), path);
        } else if (type instanceof ValueType.Component component) {
            String label = component.point().label();
            return "any [" + label + "](components.md#" + anchor(label) + ")";
        } else if (type instanceof ValueType.Words<?> words) {
            return words.words().stream().map(SettingsPageTest::code).collect(Collectors.joining(" or "));
        } else if (type instanceof Numbers<?> numbers) {
            return ((numbers.type() == Double.class ? "a number " : "a whole number ") + numbers.limits()).strip();
        }
        return type instanceof ValueType.Text text ? text.description() : ((ValueType.Plain<?>) type).description();
    }

    /** A group of keys gets a section where it is first met. */
    private String link(SettingTable table, String title) {
        if (titles.putIfAbsent(table, title) == null) {
            sections.add(new Section(title, table));
        }
        return "[keys](#" + anchor(titles.get(table)) + ")";
    }

    private static String anchor(String title) {
        return title.toLowerCase().replace(".", "").replace(' ', '-');
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
