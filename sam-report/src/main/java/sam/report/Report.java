package sam.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes one HTML file that holds a result's tables, the chart library and the scripts that draw them. The same files
 * always give the same page.
 */
public final class Report {
    /** The page's name in a result folder. */
    public static final String FILE_NAME = "report.html";

    private static final String LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of(
            "results",
            "units",
            "page",
            "marks",
            "axes",
            "panels",
            "charts",
            "verdict",
            "stock",
            "fishing",
            "fleets",
            "parameters",
            "residuals",
            "refits",
            "models",
            "advice",
            "mse",
            "words",
            "about",
            "joint",
            "main");

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
            <link rel="icon" href="data:,">
            <title>SAM report</title>
            <style>
            """;
    private static final String BODY = """
            </style>
            <h1></h1><nav></nav><main></main>
            <noscript>This page needs JavaScript. Its numbers are in the result folder's CSV files.</noscript>
            <script type="application/json" id="results">""";

    private Report() {}

    /**
     * Writes the page of a result.
     *
     * @param record the result's {@code fit.json} or the like; the tables beside it are the result's
     * @throws IOException if a file cannot be read or is malformed, or the page cannot be written
     */
    public static void write(Path record, Path page) throws IOException {
        // With no '<' in it, no text of the user's can end the script element.
        String results = read(record, ResultJson::of).replace("<", "\\u003c");
        try (OutputStream out = Files.newOutputStream(page)) {
            write(out, HEAD);
            copy("page.css", out);
            write(out, BODY + results + "</script>\n<script>\n");
            copy(LIBRARY, out);
            write(out, "\n</script>\n<script>\n'use strict';\n");
            for (String script : SCRIPTS) {
                copy(script + ".js", out);
            }
            write(out, "</script>\n</html>\n");
        }
    }

    /**
     * The verdict with which the page of a result opens.
     *
     * @param record as for {@link #write}
     * @throws IOException if a file cannot be read or is malformed
     */
    public static Verdict verdict(Path record) throws IOException {
        return read(record, result -> new Findings(result, new Labels(result)).verdict());
    }

    private static <T> T read(Path record, Function<StoredResult, T> reading) throws IOException {
        try {
            return reading.apply(new StoredResult(record));
        } catch (NumberFormatException | CsvParseException e) {
            throw new IOException("a table beside " + record + " is damaged: " + e.getMessage(), e);
        }
    }

    private static void copy(String resource, OutputStream out) throws IOException {
        try (InputStream in = Report.class.getResourceAsStream(resource)) {
            Objects.requireNonNull(in, resource).transferTo(out);
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
