package sam.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sam.core.Sam;

/** The options that every command takes. */
@Command(footerHeading = "%nExample:%n", sortOptions = false, abbreviateSynopsis = true)
abstract class SamCommand implements Callable<Integer> {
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
        OptionalInt handedOver = handOverToSpark();
        if (handedOver.isPresent()) {
            return handedOver.getAsInt();
        }
        Sam sam = plugins == null ? Sam.create() : Sam.create(plugins);
        return run(threads == null ? sam : sam.withThreads(threads));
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
}
