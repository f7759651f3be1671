package sam.io;

import sam.api.plugin.Catalogue;
import sam.io.internal.schema.FileSchema;

/** The JSON schema of model.yaml, with which editors complete and check it. */
public final class ModelSchema {
    private ModelSchema() {}

    /** The schema as JSON text, draft 7, with the names and options of the catalogue's components. */
    public static String of(Catalogue catalogue) {
        return FileSchema.text(catalogue);
    }
}
