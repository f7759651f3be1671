package sam.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sam.core.Sam;
import sam.io.ResultFolder;

@Command(
        description = "Draw report.html again from a result folder's files, without fitting.",
        footer = "  sam report results/glimmerfish")
final class ReportCommand extends SamCommand {
    @Parameters(paramLabel = "FOLDER", description = "The result folder of any command.")
    Path folder = Path.of("");

    ReportCommand(Terminal terminal) {
        super("report", terminal);
    }

    @Override
    int run(Sam sam) {
        terminal.report(List.of("The page is " + ResultFolder.redraw(folder)));
        return ExitStatus.SUCCESS;
    }
}
