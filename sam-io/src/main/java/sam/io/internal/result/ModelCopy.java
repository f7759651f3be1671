package sam.io.internal.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.io.internal.settings.CommentedYaml;
import sam.io.internal.settings.ModelYamlWriter;
import sam.io.internal.stock.StockWriter;
import sam.io.internal.yaml.YamlPrinter;

/** The copy of a stock's settings and data that a result keeps: {@code model.yaml} and {@code data}. */
public final class ModelCopy {
    public static final String MODEL = "model.yaml";
    public static final String DATA = "data";

    private final Assessment assessment;
    private final Catalogue catalogue;
    private final StockWriter.Texts data;

    public ModelCopy(Assessment assessment, Catalogue catalogue) {
        this.assessment = assessment;
        this.catalogue = catalogue;
        this.data = StockWriter.texts(assessment.stock());
    }

    /** The text of model.yaml under the reasons for a preset's choices; empty if it had no preset. */
    public static Optional<String> explained(Assessment assessment, Catalogue catalogue) {
        List<String> reasons = assessment.settings().get(ModelKeys.PRESET_REASONS);
        if (reasons.isEmpty()) {
            return Optional.empty();
        }
        YamlPrinter out = new YamlPrinter();
        out.comment(
                0,
                "This is the model that the preset chose, in ordinary keys. It stays as it is if the preset changes.");
        reasons.forEach(reason -> out.comment(0, "- " + reason));
        return Optional.of(out.text() + new ModelCopy(assessment, catalogue).yaml(assessment.settings(), DATA));
    }

    /** The files, by their paths within the result. */
    public Map<String, String> texts() {
        return texts(assessment.settings());
    }

    /** The same files, with a model.yaml that is commented for a person to edit. */
    public Map<String, String> commentedTexts() {
        Map<String, String> texts = texts();
        texts.put(MODEL, CommentedYaml.text(assessment, catalogue, DATA, data.named()));
        return texts;
    }

    /** A model file with these data and other settings. The data folder is relative to it. */
    public String yaml(ModelSettings settings, String dataFolder) {
        return ModelYamlWriter.text(new Assessment(assessment.stock(), settings), catalogue, dataFolder, data.named());
    }

    /** As {@link #texts}, with only the settings that play a part in the fit. */
    Map<String, String> fittedTexts() {
        return texts(assessment.settings().forFit());
    }

    private Map<String, String> texts(ModelSettings settings) {
        Map<String, String> texts = new TreeMap<>(Map.of(MODEL, yaml(settings, DATA)));
        data.byName().forEach((name, text) -> texts.put(DATA + "/" + name, text));
        return texts;
    }
}
