package sam.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.result.ModelResults;
import sam.api.result.ResultTable;
import sam.io.internal.result.AddedFiles;
import sam.io.internal.result.Additions;
import sam.io.internal.result.FitFolder;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.StoredModel;

/**
 * The files that one command or analysis adds to a result folder. They replace all that was written there under its name before.
 *
 * <pre>{@code new ResultFiles("refpoints").tables(points.tables()).write(fit, catalogue, folder);}</pre>
 */
public final class ResultFiles {
    private final String command;
    private final Map<String, byte[]> contents = new TreeMap<>();
    private final List<ResultFiles> included = new ArrayList<>();
    private Optional<String> givenModel = Optional.empty();

    /** No files yet, for the command with this name. */
    public ResultFiles(String command) {
        this.command = command;
    }

    /** Records the model as the user gave it, before the command's options changed it. */
    public ResultFiles givenModel(AssessmentModel model, Catalogue catalogue) {
        givenModel = Optional.of(new StoredModel(model, catalogue).fingerprint());
        return this;
    }

    public String command() {
        return command;
    }

    /** Adds tables under their own names. */
    public ResultFiles tables(List<ResultTable> tables) {
        tables.forEach(table -> text(table.fileName(), CsvFiles.text(table)));
        return this;
    }

    /** Records what the command warned of, if anything, in {@code COMMAND-warnings.csv}. The page's verdict shows it. */
    public ResultFiles warnings(List<String> warnings) {
        ResultTable table = ResultTable.of(command + "-warnings.csv", "Warnings", warnings)
                .text("warning", warning -> warning)
                .build();
        return warnings.isEmpty() ? this : tables(List.of(table));
    }

    /** Adds a file in UTF-8. Its name may lie in a folder, as {@code taf/summary.csv} does. */
    public ResultFiles text(String name, String text) {
        return bytes(name, text.getBytes(StandardCharsets.UTF_8));
    }

    ResultFiles bytes(String name, byte[] content) {
        if (!name.matches("\\w[^/\\\\:]*(/\\w[^/\\\\:]*)*")) {
            throw new IllegalArgumentException("'" + name + "' is not the name of a file within a folder");
        }
        contents.put(name, content);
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
        contents.forEach((name, content) -> moved.bytes(StoredModel.prefix(model, stock) + name, content));
        included.forEach(other -> moved.include(other.inStock(model, stock)));
        return moved;
    }

    /**
     * Writes a fit's result with these files, whole or not at all. Those of other commands stay if they belong to the same fit.
     *
     * @return the earlier files that were removed
     * @throws sam.api.InputException as {@link ResultFolder#write} does
     */
    public List<String> write(ModelResults fit, Catalogue catalogue, Path folder) {
        ResultFiles all = new ResultFiles(command).include(this);
        all.givenModel = givenModel;
        fit.model()
                .stocks()
                .forEach((name, own) -> ModelCopy.explained(own, catalogue)
                        .ifPresent(text -> all.include(new ResultFiles(Additions.PRESET)
                                .text("chosen.yaml", text)
                                .inStock(fit.model(), name))));
        return new FitFolder(folder).write(fit, catalogue, all.added());
    }

    /** These files, and those that were included. */
    private List<ResultFiles> parts() {
        return Stream.concat(Stream.of(this), included.stream().flatMap(other -> other.parts().stream()))
                .toList();
    }

    AddedFiles added() {
        Map<String, Map<String, byte[]>> all = new TreeMap<>();
        parts().forEach(part ->
                all.computeIfAbsent(part.command, name -> new TreeMap<>()).putAll(part.contents));
        return new AddedFiles(command, all, givenModel);
    }
}
