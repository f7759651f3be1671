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
        footer = {
            "  sam init my-stock",
            "  sam init my-stock --preset automatic",
            "  sam init model.RData --out my-stock"
        })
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

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            order = 3,
            description = "Write a short file for a model that needs no tuning: automatic.")
    @Nullable
    String preset;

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
            if (preset != null) {
                throw new InputException("--preset is for a folder of data files. Write the R file out as one first");
            }
            return writeOut(sam, out == null ? folder.resolveSibling(saved.get()) : out);
        }
        if (print) {
            terminal.print(text(sam).lines().toList());
            return ExitStatus.SUCCESS;
        }
        Path file = folder.resolve("model.yaml");
        TextOutput.requireAbsent(file);
        TextOutput.create(file, text(sam));
        terminal.report(List.of("Wrote " + file));
        return ExitStatus.SUCCESS;
    }

    private String text(Sam sam) {
        return preset == null
                ? ModelFiles.init(folder, sam.catalogue())
                : ModelFiles.init(folder, sam.catalogue(), preset);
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
