package sam.cli;

import picocli.CommandLine.Command;
import sam.core.Sam;

@Command(
        description = "List every component found, with its options, origin and citation.",
        footer = "  sam plugins --plugins my-jars")
final class PluginsCommand extends SamCommand {
    PluginsCommand(Terminal terminal) {
        super("plugins", terminal);
    }

    @Override
    int run(Sam sam) {
        terminal.print(CatalogueReport.lines(sam.catalogue()));
        return ExitStatus.SUCCESS;
    }
}
