package sam.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.core.Sam;
import sam.io.ResultFolder;
import sam.multistock.result.JointOutline;

@Command(
        description = "Read and validate a model without fitting it, and print what was read for each fleet.",
        footer = "  sam check examples/glimmerfish/groups.yaml")
final class CheckCommand extends SamCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 2,
            description = "Also check that a fit could write its results here.")
    @Nullable
    Path out;

    CheckCommand(Terminal terminal) {
        super("check", terminal);
    }

    @Override
    int run(Sam sam) {
        GivenModel given = GivenModel.unfitted(model.path, model.smoother, sam.catalogue(), terminal);
        JointOutline outline = given.outline(sam);
        if (out != null) {
            ResultFolder.checkWritable(out, given.model().isJoint());
        }
        OutlineReport.print(given.model(), outline, terminal);
        return ExitStatus.SUCCESS;
    }
}
