package sam.io.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.DataSources;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.Problems;
import sam.io.internal.yaml.YamlPrinter;

/** Writes a model.yaml for a person to edit: the settings, each with what it means and what else it can be. */
public final class CommentedYaml {
    private final Assessment assessment;
    private final Catalogue catalogue;
    private final SettingsTree tree;
    private final YamlPrinter out = new YamlPrinter();

    private CommentedYaml(DataSources sources, Catalogue catalogue) {
        this.assessment = new ModelReader(catalogue, null).readFolder(sources);
        this.catalogue = catalogue;
        Optional<String> tags = Optional.ofNullable(sources.files().get(DataRole.TAGS.key()));
        NamedFiles named = new NamedFiles(Map.of(), Map.of(), tags, Optional.empty());
        this.tree = new SettingsTree(assessment, new ChoiceTree(catalogue, false), ".", named);
    }

    /** The text of a file that is to stand in the stock's folder. */
    public static String text(Path folder, Catalogue catalogue) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder");
        }
        DataSources sources = DataSources.of(folder);
        try {
            return new CommentedYaml(sources, catalogue).write();
        } catch (InputException refusal) {
            // A model.cfg that has a row for tags can be read only with them.
            return sources.withTagFile()
                    .flatMap(tagged -> new Problems().attempt(() -> new CommentedYaml(tagged, catalogue).write()))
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
        for (ModelKey key : ModelKey.values()) {
            if (key == ModelKey.FLEETS) {
                fleets();
            } else if (key != ModelKey.CONFIG) {
                setting(key);
            }
        }
        return out.text();
    }

    private void setting(ModelKey key) {
        out.blankLine();
        out.comment(
                0, key.help() + key.point().map(point -> ": " + names(point)).orElse("") + ".");
        if (key == ModelKey.SURVIVAL) {
            out.comment(
                    0, "It also takes timing: within-year, bounded: true, centre: mean or mode, and heavyTails: 0.1.");
        } else if (key == ModelKey.FISHING) {
            out.comment(
                    0, "Any of them also takes breaks: [years in which F is free of the last], and heavyTails: 0.1.");
        }
        tree.value(key).ifPresentOrElse(value -> out.entry(0, key.key(), value), () -> absent(key));
    }

    private void absent(ModelKey key) {
        Stock stock = assessment.stock();
        String example = switch (key) {
            case UNITS -> UnitsSetting.EXAMPLE;
            case YEARS -> stock.years().toString();
            case PLUS_GROUP -> Integer.toString(stock.ages().last());
            case COVARIATES -> "covariates.csv";
            case FBAR -> stock.ages().toString();
            case RECRUITMENT_CENTRE -> "mean";
            case RECRUITMENT_HEAVY_TAILS -> "0.1";
            case RECRUITMENT_COVARIATES -> "[{name: temperature, lag: 1}]";
            case CLOSED_YEARS -> "[" + stock.catchYears().last() + "]";
            case INITIAL_STATES -> "estimated-means";
            case CATCH_SCALING -> "[{years: " + stock.catchYears().last() + ", ages: " + stock.ages() + "}]";
            case FORECAST -> "{simulations: 1000, scenarios: {lower F: [{fScale: 1}, {fScale: 0.8}, {fScale: 1}]}}";
            case MSE ->
                catalogue.entries().stream()
                        .filter(entry -> entry.point() == ExtensionPoint.HARVEST_RULE)
                        .findFirst()
                        .map(entry -> "{years: 20, replicates: 100, rules: {my rule: {type: "
                                + entry.description().name() + "}}}")
                        .orElse("");
            case REFERENCE_POINTS ->
                "{selectivityYears: " + stock.catchYears().last() + ", sprPercent: [30, 40], stochastic: true}";
            case STOCK_WEIGHT_MODEL, CATCH_WEIGHT_MODEL, NATURAL_MORTALITY_MODEL ->
                "{type: field, mean: free, sd: constant, plusGroup: false}";
            case MATURITY_MODEL -> "{type: field, mean: free, plusGroup: false}";
            case OBSERVATIONS -> "mean-unbiased";
            case PARAMETERS -> "{recruitment-sd." + stock.ages().first() + ": {start: 0.5, lower: 0.1, upper: 2}}";
            default -> "";
        };
        if (key == ModelKey.FBAR) {
            out.comment(0, "Without this key they are guessed from the catches.");
        }
        out.comment(0, example.isEmpty() ? "It differs between the fleets; see below." : key.key() + ": " + example);
    }

    private void fleets() {
        out.blankLine();
        out.comment(0, ModelKey.FLEETS.help() + ".");
        List<Fleet> fleets = assessment.stock().fleets();
        for (FleetKey key : FleetKey.values()) {
            if (fleets.stream().anyMatch(key::appliesTo)) {
                String choices = key == FleetKey.MEASURES ? ": " + names(ExtensionPoint.INDEX_MEASURE) : "";
                out.comment(0, String.format(Locale.ROOT, "  %-22s %s%s", key.key(), key.help(), choices));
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
