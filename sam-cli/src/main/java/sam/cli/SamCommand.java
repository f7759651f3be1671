package sam.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sam.api.InputException;
import sam.core.Sam;
import sam.multistock.JointFiles;

/** The options that every command takes. */
@Command(footerHeading = "%nExample:%n", sortOptions = false, abbreviateSynopsis = true)
abstract class SamCommand implements Callable<Integer> {

    /** A command's work. It returns the exit status. */
    interface Action {
        int run(Sam sam);
    }

    final Terminal terminal;
    private final String name;

    @Option(
            names = "--plugins",
            paramLabel = "FOLDER",
            order = 10,
            description = "Also use the components in this folder's jars.")
    @Nullable
    Path plugins;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 11,
            description = "Use at most N threads. Default: one for each core.")
    @Nullable
    Integer threads;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 12,
            description = "The seed of any random numbers. A fit draws none.")
    long seed;

    @Option(
            names = {"-q", "--quiet"},
            order = 13,
            description = "Leave out the account of what was done; warnings and errors remain.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            order = 14,
            description = "Log the optimiser's progress to standard error.")
    boolean verbose;

    @Spec
    CommandSpec spec = CommandSpec.create();

    SamCommand(String name, Terminal terminal) {
        this.name = name;
        this.terminal = terminal;
    }

    final String name() {
        return name;
    }

    @Override
    public final Integer call() {
        terminal.setDetail(quiet, verbose);
        if (verbose) {
            Logging.debugTo(terminal);
        }
        Action action = jointModel().map(this::actionFor).orElse(this::run);
        OptionalInt handedOver = handOverToSpark();
        if (handedOver.isPresent()) {
            return handedOver.getAsInt();
        }
        Sam sam = plugins == null ? Sam.create() : Sam.create(plugins);
        return action.run(threads == null ? sam : sam.withThreads(threads));
    }

    /** The first of the command's arguments that is a model of several stocks. */
    private Optional<Path> jointModel() {
        return spec.positionalParameters().stream()
                .flatMap(parameter -> parameter.typedValues().stream())
                .flatMap(value -> value instanceof Collection<?> several ? several.stream() : Stream.of(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .filter(path -> JointFiles.isJoint(path))
                .findFirst();
    }

    private Action actionFor(Path model) {
        Action action = joint().orElseThrow(() -> InputException.at(
                model.toString(),
                "this is a model of several stocks, which 'sam " + name + "' does not take. The commands that do are "
                        + Main.commands(terminal).stream()
                                .filter(command -> command.joint().isPresent())
                                .map(SamCommand::name)
                                .collect(Collectors.joining(", "))));
        if (spec.commandLine().getParseResult().hasMatchedOption("--spark")) {
            throw InputException.at(model.toString(), "a model of several stocks cannot be run with --spark");
        }
        return action;
    }

    /** A command offers {@code --spark} by having the option as a mixin. */
    private OptionalInt handOverToSpark() {
        for (CommandSpec mixin : spec.mixins().values()) {
            if (mixin.userObject() instanceof SparkOption spark) {
                return spark.handOver(spec.root().commandLine().getParseResult().originalArgs());
            }
        }
        return OptionalInt.empty();
    }

    /** Does the command's work, and returns the exit status. */
    abstract int run(Sam sam);

    /** What is done in place of {@link #run} for a model of several stocks; empty if the command takes none. */
    Optional<Action> joint() {
        return Optional.empty();
    }
}
