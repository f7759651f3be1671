package sam.io.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.yaml.YamlPrinter;

/** Writes a model.yaml for a person to edit: the settings, each with what it means and what else it can be. */
public final class CommentedYaml {
    private final Assessment assessment;
    private final Catalogue catalogue;
    private final SettingsTree tree;
    private final YamlPrinter out = new YamlPrinter();

    private CommentedYaml(Assessment assessment, Catalogue catalogue) {
        this.assessment = assessment;
        this.catalogue = catalogue;
        this.tree = new SettingsTree(assessment, new ChoiceTree(catalogue, false), ".", Map.of());
    }

    /** The text of a file that is to stand in the stock's folder. */
    public static String text(Assessment assessment, Catalogue catalogue) {
        return new CommentedYaml(assessment, catalogue).write();
    }

    private String write() {
        out.comment(0, "This file holds the whole model; no model.cfg is read. Paths are relative to this file.");
        out.comment(0, "A component is a name, or {type: name, ...} with its options; 'sam plugins' describes them.");
        out.comment(
                0,
                "Whatever varies by age takes a number, which fixes it, {sameAs: another fleet}, or an age"
                        + " smoother: " + names(ExtensionPoint.AGE_SMOOTHER) + ".");
        assessment.warnings().forEach(warning -> out.comment(0, "Warning: " + warning));
        for (ModelKey key : ModelKey.values()) {
            if (key == ModelKey.FLEETS) {
                fleets();
            } else if (key != ModelKey.CONFIG && key != ModelKey.OBSERVATIONS) {
                setting(key);
            }
        }
        return out.text();
    }

    private void setting(ModelKey key) {
        out.blankLine();
        out.comment(
                0, key.help() + key.point().map(point -> ": " + names(point)).orElse("") + ".");
        tree.value(key).ifPresentOrElse(value -> out.entry(0, key.key(), value), () -> absent(key));
    }

    private void absent(ModelKey key) {
        Stock stock = assessment.stock();
        switch (key) {
            case FBAR -> {
                out.comment(0, "Without this key they are guessed from the catches.");
                out.comment(0, key.key() + ": " + stock.ages());
            }
            case CATCH_SCALING ->
                out.comment(
                        0, key.key() + ": [{years: " + stock.catchYears().last() + ", ages: " + stock.ages() + "}]");
            default -> out.comment(0, "It differs between the fleets; see below.");
        }
    }

    private void fleets() {
        out.blankLine();
        out.comment(0, ModelKey.FLEETS.help() + ".");
        List<Fleet> fleets = assessment.stock().fleets();
        for (FleetKey key : FleetKey.values()) {
            if (key != FleetKey.USE && fleets.stream().anyMatch(key::appliesTo)) {
                String choices = key == FleetKey.MEASURES ? ": " + names(ExtensionPoint.INDEX_MEASURE) : "";
                out.comment(0, String.format(Locale.ROOT, "  %-20s %s%s", key.key(), key.help(), choices));
            }
        }
        out.heading(0, ModelKey.FLEETS.key());
        for (Fleet fleet : fleets) {
            String ages = fleet.kind() == Fleet.Kind.INDEX ? "" : ", ages " + fleet.ages();
            out.comment(
                    1,
                    "Fleet " + assessment.stock().number(fleet) + ", " + FleetKey.kindOf(fleet) + ": " + fleet.years()
                            + ages);
            out.heading(1, fleet.name());
            tree.keysOf(fleet).forEach((key, value) -> out.entry(2, key.key(), value));
        }
    }

    private String names(ExtensionPoint point) {
        return catalogue.entries().stream()
                .filter(entry -> entry.point() == point)
                .map(entry -> entry.description().name())
                .collect(Collectors.joining(", "));
    }
}
