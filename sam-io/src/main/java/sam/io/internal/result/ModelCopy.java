package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.io.internal.data.StockWriter;
import sam.io.internal.settings.ModelYamlWriter;
import sam.io.internal.text.TextFiles;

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

    /** Writes the files that give the assessment back. */
    public static void write(Assessment assessment, Catalogue catalogue, Path folder) throws IOException {
        TextFiles.write(new ModelCopy(assessment, catalogue).texts(), folder);
    }

    /** As {@link #write}, with only the settings that play a part in the fit. */
    public static void writeFitted(Assessment assessment, Catalogue catalogue, Path folder) throws IOException {
        TextFiles.write(new ModelCopy(assessment, catalogue).fittedTexts(), folder);
    }

    /** The files, by their paths within the result. */
    public Map<String, String> texts() {
        return texts(assessment.settings());
    }

    /** A short text that changes with anything that plays a part in the fit. */
    String fingerprint() {
        return Fingerprint.of(fittedTexts());
    }

    /** A model file with these data and other settings. The data folder is relative to it. */
    public String yaml(ModelSettings settings, String dataFolder) {
        return ModelYamlWriter.text(new Assessment(assessment.stock(), settings), catalogue, dataFolder, data.named());
    }

    private Map<String, String> fittedTexts() {
        return texts(assessment.settings().toBuilder()
                .forecast(null)
                .referencePoints(ReferencePointSettings.DEFAULT)
                .mse(null)
                .units(null)
                .build());
    }

    private Map<String, String> texts(ModelSettings settings) {
        Map<String, String> texts = new TreeMap<>(Map.of(MODEL, yaml(settings, DATA)));
        data.byName().forEach((name, text) -> texts.put(DATA + "/" + name, text));
        return texts;
    }
}
