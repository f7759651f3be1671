package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.io.internal.joint.JointWriter;
import sam.io.internal.text.TextFiles;

/** The files that give a model back. One stock's lie at the top; several have a folder each, below the joint file. */
public final class StoredModel {
    private final AssessmentModel model;
    private final Catalogue catalogue;
    private final Map<String, ModelCopy> stocks = new LinkedHashMap<>();

    public StoredModel(AssessmentModel model, Catalogue catalogue) {
        this.model = model;
        this.catalogue = catalogue;
        model.stocks().forEach((name, own) -> stocks.put(prefix(model, name), new ModelCopy(own, catalogue)));
    }

    /** What the paths of a stock's files begin with: its folder and a slash, or nothing if it stands alone. */
    public static String prefix(AssessmentModel model, String stock) {
        return model.isJoint() ? JointWriter.folder(model, stock) + "/" : "";
    }

    /** The files, by their paths from the model's folder. */
    public Map<String, String> texts() {
        return texts(model, ModelCopy::texts);
    }

    public void write(Path folder) throws IOException {
        TextFiles.write(texts(), folder);
    }

    /** A short text that changes with anything that plays a part in the fit. */
    public String fittedFingerprint() {
        return fingerprint(texts(model.toBuilder().forecast(null).build(), ModelCopy::fittedTexts));
    }

    /** A short text that changes with any of the data or settings. */
    public String fingerprint() {
        return fingerprint(texts());
    }

    /** Stored results record these, and those of several stocks are of the files' checksums. */
    private String fingerprint(Map<String, String> texts) {
        if (model.isJoint()) {
            texts.replaceAll((name, text) -> Checksums.of(text));
        }
        return Fingerprint.of(texts);
    }

    private Map<String, String> texts(AssessmentModel shared, Function<ModelCopy, Map<String, String>> own) {
        Map<String, String> texts = new TreeMap<>();
        stocks.forEach((prefix, copy) -> own.apply(copy).forEach((name, text) -> texts.put(prefix + name, text)));
        if (model.isJoint()) {
            JointWriter joint = new JointWriter(shared, catalogue);
            texts.put(ModelCopy.MODEL, joint.yaml());
            texts.putAll(joint.samples());
        }
        return texts;
    }
}
