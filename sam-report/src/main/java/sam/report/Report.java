package sam.report;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes one HTML file that holds a result's tables, the chart library and the scripts that draw them. The same files
 * always give the same page.
 */
public final class Report {
    /** The page's name in a result folder. */
    public static final String FILE_NAME = "report.html";

    private static final String LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String MAIN = "main.js";

    /** The end of an import, as the page's modules write it. */
    private static final Pattern IMPORT = Pattern.compile(" from '\\./([\\w-]+\\.js)';");

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" \
            content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data: blob:">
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
            write(out, "\n</script>\n<script type=\"importmap\">" + importMap() + "</script>\n");
            write(out, "<script type=\"module\">import 'sam/" + MAIN + "';</script>\n</html>\n");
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

    /** Holds each module that the main one needs in a data URL. Such a URL has no folder, so imports go by a bare name. */
    private static String importMap() throws IOException {
        List<String> names = new ArrayList<>(List.of(MAIN));
        StringJoiner map = new StringJoiner(",\n", "{\"imports\": {\n", "}}");
        for (int i = 0; i < names.size(); i++) {
            ByteArrayOutputStream module = new ByteArrayOutputStream();
            copy(names.get(i), module);
            Matcher imports = IMPORT.matcher(module.toString(StandardCharsets.UTF_8));
            imports.results()
                    .map(each -> each.group(1))
                    .filter(name -> !names.contains(name))
                    .forEachOrdered(names::add);
            String source = imports.replaceAll(" from 'sam/$1';") + "//# sourceURL=" + names.get(i);
            map.add("\"sam/" + names.get(i) + "\": \"data:text/javascript;base64,"
                    + Base64.getEncoder().encodeToString(source.getBytes(StandardCharsets.UTF_8)) + "\"");
        }
        return map.toString();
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
