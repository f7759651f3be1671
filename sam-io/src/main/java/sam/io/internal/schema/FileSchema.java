package sam.io.internal.schema;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import sam.api.Spelling;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.io.internal.settings.EnsembleKeys;

/** The schema of a whole model.yaml, of one stock or of several: its own keys, and a definition for each extension point. */
public final class FileSchema {
    private FileSchema() {}

    public static String text(Catalogue catalogue) {
        Map<String, ObjectNode> keys = TypeSchema.properties(ModelKeys.TABLE.settings());
        TypeSchema.properties(JointKeys.TABLE.settings()).forEach(keys::putIfAbsent);
        keys.put(
                EnsembleKeys.ENSEMBLE,
                Schemas.described(
                        "Several models of one stock, each as a name and its path", Schemas.mapOf(Schemas.text())));
        keys.put(
                EnsembleKeys.WEIGHTS,
                Schemas.described(
                        "How an ensemble's models are weighted, or each one's weight by its name",
                        Schemas.anyOf(Schemas.words(EnsembleKeys.WEIGHTINGS), Schemas.mapOf(Schemas.type("number")))));
        keys.put(
                EnsembleKeys.STACKING_YEARS,
                Schemas.described("How many years' predictions stacked weights rest on", Schemas.type("integer")));
        ObjectNode root = Schemas.any().put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "SAM model.yaml, format version " + ModelKeys.VERSION);
        root.setAll(Schemas.keys(keys));
        root.putObject("if").putArray("required").add(JointKeys.STOCKS.key());
        root.putObject("then").set("propertyNames", Schemas.words(JointKeys.TABLE.keys()));
        ObjectNode oneStock = root.putObject("else");
        oneStock.putObject("if").putArray("required").add(EnsembleKeys.ENSEMBLE);
        oneStock.putObject("then").set("propertyNames", Schemas.words(EnsembleKeys.ALL));
        ObjectNode single = oneStock.putObject("else");
        single.putObject("if").putArray("required").add(ModelKeys.BASE.key());
        single.putObject("else").putArray("required").add(ModelKeys.DATA.key());
        single.set("propertyNames", Schemas.words(ModelKeys.TABLE.keys()));
        ObjectNode definitions = root.putObject("definitions");
        for (ExtensionPoint point : ExtensionPoint.values()) {
            definitions.set(Spelling.word(point), ComponentSchema.define(point, catalogue));
        }
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try {
            return new ObjectMapper()
                            .writer(new DefaultPrettyPrinter().withObjectIndenter(indenter))
                            .writeValueAsString(root)
                    + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
