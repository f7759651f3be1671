package sam.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.Assessment;
import sam.api.InputException;
import sam.core.Sam;
import sam.io.ModelFiles;

@Command(
        description =
                "Write a commented model.yaml for a stock's folder, from its model.cfg if it has one, or for a folder of stocks. A fit that R saved is written out as a new folder.",
        footer = {"  sam init my-stock", "  sam init model.RData --out my-stock"})
final class InitCommand extends SamCommand {
    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "A folder of data files, with or without model.cfg, a folder of several such folders, or an R file.")
    Path folder = Path.of("");

    @Option(
            names = "--print",
            order = 1,
            description = "Print the text and write no file. Its paths are relative to FOLDER.")
    boolean print;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The new folder for an R file. Default: beside the file, and named after it.")
    @Nullable
    Path out;

    InitCommand(Terminal terminal) {
        super("init", terminal);
    }

    @Override
    int run(Sam sam) {
        Optional<String> saved = ModelFiles.savedName(folder);
        if (out != null && (print || saved.isEmpty())) {
            throw new InputException("--out is only for an R file that is written out as a folder");
        }
        if (saved.isPresent()) {
            return writeOut(sam, out == null ? folder.resolveSibling(saved.get()) : out);
        }
        if (print) {
            terminal.print(ModelFiles.init(folder, sam.catalogue()).lines().toList());
            return ExitStatus.SUCCESS;
        }
        Path file = folder.resolve("model.yaml");
        TextOutput.requireAbsent(file);
        TextOutput.create(file, ModelFiles.init(folder, sam.catalogue()));
        terminal.report(List.of("Wrote " + file));
        return ExitStatus.SUCCESS;
    }

    private int writeOut(Sam sam, Path target) {
        if (!print) {
            TextOutput.requireAbsent(target);
        }
        Assessment model = sam.withoutImported(ModelFiles.read(folder, sam.catalogue()));
        Map<String, String> texts = ModelFiles.folderTexts(model, sam.catalogue());
        if (print) {
            terminal.print(texts.getOrDefault("model.yaml", "").lines().toList());
        } else {
            terminal.warn(model.warnings());
            TextOutput.create(target, texts);
            terminal.report(List.of("Wrote " + target.resolve("model.yaml") + ", with the data beside it"));
        }
        return ExitStatus.SUCCESS;
    }
}
