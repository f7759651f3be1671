package sam.io.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.Setting;
import sam.api.settings.ValueType;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.Problems;
import sam.io.internal.stock.DataSources;
import sam.io.internal.stock.StockReader;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;
import sam.io.internal.yaml.YamlPrinter;

/** Writes a model.yaml for a person to edit: the settings, each with what it means and what else it can be. */
public final class CommentedYaml {
    private final Assessment assessment;
    private final Catalogue catalogue;
    private final SettingsTree tree;
    private final YamlPrinter out = new YamlPrinter();

    private CommentedYaml(Assessment assessment, Catalogue catalogue, String dataFolder, NamedFiles named) {
        this.assessment = assessment;
        this.catalogue = catalogue;
        this.tree = new SettingsTree(assessment, new ChoiceTree(catalogue, false), dataFolder, named);
    }

    /** The text of a file beside the data folder that {@code StockWriter} wrote. */
    public static String text(Assessment assessment, Catalogue catalogue, String dataFolder, NamedFiles named) {
        return new CommentedYaml(assessment, catalogue, dataFolder, named).write();
    }

    private static CommentedYaml of(DataSources sources, Catalogue catalogue) {
        Optional<String> tags = Optional.ofNullable(sources.files().get(DataRole.TAGS.key()));
        NamedFiles named = new NamedFiles(Map.of(), Map.of(), tags, Optional.empty());
        return new CommentedYaml(new ModelReader(catalogue, null).readFolder(sources), catalogue, ".", named);
    }

    /** The text of a file that is to stand in the stock's folder. */
    public static String text(Path folder, Catalogue catalogue) {
        return of(folder, catalogue).write();
    }

    /** The text of a file that names a preset. Of a model.cfg, it keeps only what describes the data. */
    public static String text(Path folder, Catalogue catalogue, String preset) {
        Node name = Node.of(preset).at(new Origin("--preset", ""));
        Preset.check(name);
        CommentedYaml file = of(folder, catalogue);
        file.out.comment(
                0, "The preset chooses the model, and 'sam check' says how. Any key added here replaces its part.");
        StockFolder.config(folder)
                .ifPresent(config -> file.out.comment(
                        0, "Of " + config.getFileName() + ", only what describes the data is kept, and stands below."));
        file.tree.put(ModelKeys.PRESET, name);
        return file.out.text() + file.tree.text(file.assessment.stock(), Preset::standsBeside);
    }

    private static CommentedYaml of(Path folder, Catalogue catalogue) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder");
        }
        DataSources sources = DataSources.of(folder);
        try {
            return of(sources, catalogue);
        } catch (InputException refusal) {
            // A model.cfg that has a row for tags can be read only with them.
            return StockReader.withTagFile(sources)
                    .flatMap(tagged -> new Problems().attempt(() -> of(tagged, catalogue)))
                    .orElseThrow(() -> refusal);
        }
    }

    private String write() {
        out.comment(0, "This file holds the whole model; no model.cfg is read. Paths are relative to this file.");
        out.comment(0, "A component is a name, or {type: name, ...} with its options; 'sam plugins' describes them.");
        out.comment(
                0,
                "Whatever varies by age takes a number, which fixes it, {sameAs: another fleet}, or an age"
                        + " smoother: " + names(ExtensionPoint.AGE_SMOOTHER) + ".");
        assessment.warnings().forEach(warning -> out.comment(0, "Warning: " + warning));
        for (Setting<?> setting : ModelKeys.TABLE.settings()) {
            if (setting == ModelKeys.FLEETS) {
                fleets();
            } else if (setting != ModelKeys.CONFIG && setting != ModelKeys.BASE && setting != ModelKeys.PRESET) {
                setting(setting);
            }
        }
        return out.text();
    }

    private void setting(Setting<?> setting) {
        out.blankLine();
        out.comment(0, meaning(setting) + ".");
        Setting<?> own =
                setting.forEveryFleet().isPresent() ? setting.forEveryFleet().get() : setting;
        String inner = own.inner().stream()
                .filter(each -> !example(each).isEmpty())
                .map(this::example)
                .collect(Collectors.joining(", "));
        if (!inner.isEmpty()) {
            out.comment(0, "It also takes " + inner + ".");
        }
        Optional<Node> value = tree.value(setting);
        if (value.isPresent()) {
            out.entry(0, setting.key(), value.get());
        } else if (assessment.stock().fleets().stream()
                .anyMatch(fleet -> tree.keysOf(fleet).containsKey(own))) {
            out.comment(0, "It differs between the fleets; see below.");
        } else {
            if (!setting.absence().isEmpty()) {
                out.comment(0, "By default: " + setting.absence() + ".");
            }
            String example = example(own);
            // An MSE's example names a rule, whose module may be absent.
            if (setting == ModelKeys.MSE
                    ? components(ExtensionPoint.HARVEST_RULE).anyMatch(example::contains)
                    : !example.isEmpty()) {
                out.comment(0, example);
            } else {
                out.comment(0, "Its key is " + setting.key() + ".");
            }
        }
    }

    private String meaning(Setting<?> setting) {
        return setting.meaning()
                + (setting.type() instanceof ValueType.Component component ? ": " + names(component.point()) : "");
    }

    /** The key with a value other than its default; empty if none is known. */
    private String example(Setting<?> setting) {
        String value = setting.example(assessment.stock());
        if (setting.type() instanceof ValueType.Words<?> words) {
            value = words.words()
                    .get(setting.byDefault().orElseThrow().equals(words.values().get(0)) ? 1 : 0);
        } else if (setting.byDefault().orElse(null) instanceof Boolean truth) {
            value = String.valueOf(!truth);
        }
        return value.isEmpty() ? "" : setting.key() + ": " + value;
    }

    private void fleets() {
        out.blankLine();
        out.comment(0, ModelKeys.FLEETS.meaning() + ".");
        List<Fleet> fleets = assessment.stock().fleets();
        for (Setting<?> setting : FleetKeys.TABLE.settings()) {
            if (fleets.stream().map(Fleet::kind).anyMatch(setting::appliesTo)) {
                out.comment(0, String.format(Locale.ROOT, "  %-22s %s", setting, meaning(setting)));
            }
        }
        out.heading(0, ModelKeys.FLEETS.key());
        for (Fleet fleet : fleets) {
            String ages = fleet.kind() == Fleet.Kind.INDEX ? "" : ", ages " + fleet.ages();
            out.comment(
                    1,
                    "Fleet " + assessment.stock().number(fleet) + ", " + FleetBinder.kindOf(fleet) + ": "
                            + fleet.years() + ages);
            tree.print(fleet, setting -> true, out);
        }
    }

    private String names(ExtensionPoint point) {
        return components(point).collect(Collectors.joining(", "));
    }

    private Stream<String> components(ExtensionPoint point) {
        return catalogue.entries().stream()
                .filter(entry -> entry.point() == point)
                .map(entry -> entry.description().name());
    }
}
