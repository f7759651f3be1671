package sam.io.internal.result;

import java.util.Map;
import java.util.TreeMap;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelSettings;
import sam.io.internal.settings.CommentedYaml;
import sam.io.internal.settings.ModelYamlWriter;
import sam.io.internal.stock.StockWriter;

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
