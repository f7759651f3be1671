package sam.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import sam.core.Sam;

@Command(
        description = "Print a script with which Bash or Zsh completes commands, options and paths.",
        footer = "  sam completion > ~/.sam-completion     # then: source ~/.sam-completion")
final class CompletionCommand extends SamCommand {
    CompletionCommand(Terminal terminal) {
        super("completion", terminal);
    }

    @Override
    int run(Sam sam) {
        // A shell needs bare line feeds, also on Windows.
        terminal.forOwnText()
                .print(AutoComplete.bash("sam", Main.withAllCommands(terminal)).replace("\r\n", "\n"));
        terminal.forOwnText().flush();
        return ExitStatus.SUCCESS;
    }
}
