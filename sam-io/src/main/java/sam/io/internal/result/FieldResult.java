package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import sam.api.result.FieldFit;

/** The files of a field that was fitted to one table alone. */
public final class FieldResult {
    private FieldResult() {}

    public static void write(FieldFit fit, Path folder) throws IOException {
        FitTables.fields(fit.values(), (table, fleet) -> table.text("").text(""))
                .write(folder.resolve(FitTables.FIELDS));
        FitTables.parameters(fit.parameters()).write(folder.resolve(FitTables.PARAMETERS));
        Manifest.FIELD.write(folder, json -> {
            json.writeBooleanField("converged", fit.failure().isEmpty());
            json.writeStringField("failure", fit.failure().orElse(null));
            json.writeFieldName("objective");
            if (Double.isFinite(fit.objective())) {
                json.writeNumber(fit.objective());
            } else {
                json.writeNull();
            }
            json.writeArrayFieldStart("warnings");
            for (String warning : fit.warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            Manifest.versions(json);
        });
    }
}
