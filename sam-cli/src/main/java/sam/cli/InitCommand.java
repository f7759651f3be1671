package sam.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.core.Sam;
import sam.io.ModelFiles;

@Command(
        description =
                "Write a commented model.yaml for a stock's folder, from its model.cfg if it has one, or for a folder of stocks.",
        footer = "  sam init my-stock")
final class InitCommand extends SamCommand {
    @Parameters(
            paramLabel = "FOLDER",
            description = "A folder of data files, with or without model.cfg, or a folder of several such folders.")
    Path folder = Path.of("");

    @Option(
            names = "--print",
            order = 1,
            description = "Print the text and write no file. Its paths are relative to FOLDER.")
    boolean print;

    InitCommand(Terminal terminal) {
        super("init", terminal);
    }

    @Override
    int run(Sam sam) {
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
}
