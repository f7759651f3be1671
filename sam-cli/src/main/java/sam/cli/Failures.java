package sam.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sam.api.InputException;
import sam.api.Spelling;
import sam.diagnostics.ClusterException;

/** Turns what went wrong into a message and an exit status. */
final class Failures {
    private static final int DEEPEST_CAUSE = 20;

    private final Terminal terminal;

    Failures(Terminal terminal) {
        this.terminal = terminal;
    }

    int usage(ParameterException error) {
        CommandLine command = error.getCommandLine();
        String message = String.valueOf(error.getMessage());
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message = unknown(
                        "option", word, command.getCommandSpec().optionsMap().keySet());
            } else if (!command.getSubcommands().isEmpty()) {
                message = unknown("command", word, command.getSubcommands().keySet());
            }
        } else if (command.getParent() == null && message.contains("subcommand")) {
            message = "name a command: "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        terminal.error(message + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    int report(Throwable error) {
        List<Throwable> causes = Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            terminal.error(
                    "out of memory, with a limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Raise the limit, as in SAM_JAVA_OPTS=-Xmx4g, or use fewer --threads.");
            return ExitStatus.FAILURE;
        }
        for (Throwable cause : causes) {
            if (cause instanceof InputException) {
                terminal.error(String.valueOf(cause.getMessage()));
                return ExitStatus.BAD_INPUT;
            }
        }
        if (error instanceof ClusterException && !terminal.isVerbose()) {
            terminal.error(error.getMessage() + "\nThe same command resumes from the jobs that finished.");
            return ExitStatus.FAILURE;
        }
        if (terminal.isVerbose()) {
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            terminal.error("an unexpected failure: " + trace);
        } else {
            terminal.error("an unexpected failure: " + error + "\nRun again with --verbose to see where it happened.");
        }
        return ExitStatus.FAILURE;
    }

    private static String unknown(String kind, String word, Collection<String> known) {
        return "there is no " + kind + " '" + word + "'. The nearest is '"
                + Spelling.nearest(word, known).orElse("") + "'.";
    }
}
