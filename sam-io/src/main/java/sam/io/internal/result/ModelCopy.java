package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.StockWriter;
import sam.io.internal.settings.ModelYamlWriter;

/** The copy of a stock's settings and data that a result keeps. */
public final class ModelCopy {
    public static final String MODEL = "model.yaml";
    public static final String DATA = "data";

    private ModelCopy() {}

    /** Writes {@code model.yaml} and {@code data}, which together give the assessment back. */
    public static NamedFiles write(Assessment assessment, Catalogue catalogue, Path folder) throws IOException {
        NamedFiles files = StockWriter.write(assessment.stock(), folder.resolve(DATA));
        Files.writeString(folder.resolve(MODEL), ModelYamlWriter.text(assessment, catalogue, DATA, files));
        return files;
    }

    /** Forecasts and evaluations keep their own records, and units are only labels, so none makes this another fit. */
    public static NamedFiles writeFitted(Assessment assessment, Catalogue catalogue, Path folder) throws IOException {
        return write(
                new Assessment(
                        assessment.stock(),
                        assessment.settings().toBuilder()
                                .forecast(null)
                                .mse(null)
                                .units(null)
                                .build()),
                catalogue,
                folder);
    }
}
