package sam.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that writes the result folder of one model. */
abstract class ModelCommand extends SamCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "The result folder. Default: results/NAME, after the model's folder and file.")
    @Nullable
    Path out;

    /** While an analysis runs, writes the fit with the files that have been added so far. */
    Runnable save = () -> {};

    ModelCommand(String name, Terminal terminal) {
        super(name, terminal);
    }

    /** Refuses options that are bad for any model, before a fit is spent on them. */
    void checkOptions() {}

    final Path resultFolder() {
        return out == null ? model.defaultResults() : out;
    }
}
