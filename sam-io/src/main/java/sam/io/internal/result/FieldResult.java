package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sam.api.result.AgeParameter;
import sam.api.result.FieldFit;
import sam.io.internal.text.CsvTable;

/** The files of a field that was fitted to one table alone. */
public final class FieldResult {
    private FieldResult() {}

    public static void write(FieldFit fit, Path folder) throws IOException {
        CsvTable.write(
                List.of(
                        FitTables.fields(fit.values(), cell -> AgeParameter.NO_FLEET, fleet -> ""),
                        FitTables.parameters(fit.parameters())),
                folder);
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
