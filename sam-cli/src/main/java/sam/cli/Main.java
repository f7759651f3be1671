package sam.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code sam} program. */
@Command(
        name = "sam",
        description = "Fits SAM, the state-space fish stock assessment model.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        footerHeading = "%nExample:%n",
        footer = {
            "  sam fit examples/glimmerfish",
            "",
            "Exit status: 0 success, 2 bad input or usage, 3 not converged, 1 anything else.",
            "'sam COMMAND --help' describes a command."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Print this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Print the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        // Looking for these converters would load java.sql and java.time at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(Terminal.standard(), arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, String... arguments) {
        Failures failures = new Failures(terminal);
        try {
            CommandLine line = new CommandLine(new Main());
            addCommands(line, terminal, arguments.length == 0 ? "" : arguments[0]);
            Handlers handlers = new Handlers(failures);
            PrintWriter out = terminal.forOwnText();
            return line.setOut(out)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, new PathConverter())
                    .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                    .setParameterExceptionHandler(handlers)
                    .setExecutionExceptionHandler(handlers)
                    .execute(arguments);
        } catch (VirtualMachineError | LinkageError | AssertionError error) {
            return failures.report(error);
        }
    }

    static CommandLine withAllCommands(Terminal terminal) {
        CommandLine line = new CommandLine(new Main());
        addCommands(line, terminal, "");
        return line;
    }

    static List<SamCommand> commands(Terminal terminal) {
        return List.of(
                new FitCommand(terminal),
                new CheckCommand(terminal),
                new AssessCommand(terminal),
                new ForecastCommand(terminal),
                new RefpointsCommand(terminal),
                new MseCommand(terminal),
                new SimulateCommand(terminal),
                new RetroCommand(terminal),
                new ResidualsCommand(terminal),
                new LeaveOutCommand(terminal),
                new JitterCommand(terminal),
                new LaplaceCommand(terminal),
                new SampleCommand(terminal),
                new SelfTestCommand(terminal),
                new ProfileCommand(terminal),
                new CompareCommand(terminal),
                new CatalogueCommand(terminal),
                new FieldCommand(terminal),
                new ReportCommand(terminal),
                new ValidateCommand(terminal),
                new SelectCommand(terminal),
                new InitCommand(terminal),
                new PluginsCommand(terminal),
                new SchemaCommand(terminal),
                new CompletionCommand(terminal));
    }

    /** Adds only the command that was asked for, if any, since reading each one's annotations takes time. */
    private static void addCommands(CommandLine line, Terminal terminal, String asked) {
        List<SamCommand> commands = commands(terminal);
        for (SamCommand command : commands) {
            if (command.name().equals(asked)) {
                line.addSubcommand(asked, command);
                return;
            }
        }
        commands.forEach(command -> line.addSubcommand(command.name(), command));
    }

    /** Not lambdas: one would keep its picocli interface, and all that implements it, out of the class archive. */
    private record Handlers(Failures failures)
            implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleParseException(CommandLine.ParameterException error, String[] arguments) {
            return failures.usage(error);
        }

        @Override
        public int handleExecutionException(Exception error, CommandLine command, CommandLine.ParseResult parsed) {
            return failures.report(error);
        }
    }

    /** Java would take an empty path, as an unset shell variable gives, for the working directory. */
    private static final class PathConverter implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String text) {
            if (text.isEmpty()) {
                throw new CommandLine.TypeConversionException("the path is empty");
            }
            return Path.of(text);
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {
                "sam " + (version == null ? "(not packaged)" : version) + " on Java " + Runtime.version()
            };
        }
    }
}
