package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
        ObjectNode json = Manifest.newRecord();
        FitJson.convergence(json, fit.failure(), fit.objective());
        fit.warnings().forEach(json.putArray("warnings")::add);
        Manifest.FIELD.write(folder, json);
    }
}
