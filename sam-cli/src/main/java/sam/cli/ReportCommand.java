package sam.cli;

import java.nio.file.Path;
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
        terminal.report(ResultFolder.redraw(folder).stream()
                .map(page -> "The page is " + page)
                .toList());
        return ExitStatus.SUCCESS;
    }
}
