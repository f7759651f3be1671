package sam.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.result.ResultTable;
import sam.io.internal.text.CsvTable;

/** The files that one command adds to a result folder. They replace all that the command wrote there before. */
public final class ResultFiles {
    private final String command;
    private final Map<String, String> texts = new TreeMap<>();
    private final List<ResultFiles> included = new ArrayList<>();
    private Optional<String> givenModel = Optional.empty();

    /** No files yet, for the command with this name. */
    public ResultFiles(String command) {
        this.command = command;
    }

    /** Records the fingerprint of the model as the user gave it, before the command's options changed it. */
    public ResultFiles givenModel(String fingerprint) {
        givenModel = Optional.of(fingerprint);
        return this;
    }

    Optional<String> givenModel() {
        return givenModel;
    }

    public String command() {
        return command;
    }

    public ResultFiles table(String name, CsvTable table) {
        return text(name, table.content());
    }

    /** Adds tables under their own names. */
    public ResultFiles tables(List<ResultTable> tables) {
        tables.forEach(table -> table(table.fileName(), CsvTable.of(table)));
        return this;
    }

    /** Records what the command warned of, if anything, in {@code COMMAND-warnings.csv}. The page's verdict shows it. */
    public ResultFiles warnings(List<String> warnings) {
        CsvTable table = new CsvTable("warning");
        warnings.forEach(warning -> table.row().text(warning));
        return warnings.isEmpty() ? this : table(command + "-warnings.csv", table);
    }

    /** Adds a file in UTF-8. Its name may lie in a folder, as {@code taf/summary.csv} does. */
    public ResultFiles text(String name, String text) {
        if (!name.matches("\\w[^/\\\\:]*(/\\w[^/\\\\:]*)*")) {
            throw new IllegalArgumentException("'" + name + "' is not the name of a file within a folder");
        }
        texts.put(name, text);
        return this;
    }

    /** Writes another command's files along with these, as that command's own, so that it can replace them later. */
    public ResultFiles include(ResultFiles other) {
        included.add(other);
        return this;
    }

    /** The same files in one stock's folder, where its page shows them. */
    public ResultFiles inStock(AssessmentModel model, String stock) {
        ResultFiles moved = new ResultFiles(command);
        texts.forEach((name, text) -> moved.text(StoredModel.prefix(model, stock) + name, text));
        included.forEach(other -> moved.include(other.inStock(model, stock)));
        return moved;
    }

    /** These files, and those that were included. */
    private List<ResultFiles> parts() {
        return Stream.concat(Stream.of(this), included.stream().flatMap(other -> other.parts().stream()))
                .toList();
    }

    /** The texts of these files and of those that were included, by command and then by file name. */
    public Map<String, Map<String, String>> byCommand() {
        Map<String, Map<String, String>> all = new TreeMap<>();
        parts().forEach(part ->
                all.computeIfAbsent(part.command, name -> new TreeMap<>()).putAll(part.texts));
        return all;
    }
}
