package sam.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import sam.api.result.ResultTable;
import sam.io.internal.text.CsvTable;

/** Writes result tables as the commands do: with exact numbers, and with no text that a spreadsheet takes for a formula. */
public final class CsvFiles {
    private CsvFiles() {}

    /** The content of the table's file. */
    public static String text(ResultTable table) {
        return CsvTable.text(table);
    }

    /** Writes the table under its own name into a folder that exists, replacing any such file at once. */
    public static void write(ResultTable table, Path folder) throws IOException {
        Path partial = folder.resolve("." + table.fileName() + ".partial");
        try {
            Files.write(partial, text(table).getBytes(StandardCharsets.UTF_8));
            Files.move(partial, folder.resolve(table.fileName()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
