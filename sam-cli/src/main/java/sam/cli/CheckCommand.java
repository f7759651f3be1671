package sam.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.Assessment;
import sam.api.result.ModelOutline;
import sam.core.Sam;
import sam.io.ResultFolder;
import sam.multistock.JointFiles;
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
        Assessment assessment = model.read(sam.catalogue());
        ModelOutline outline = sam.outline(assessment);
        if (out != null) {
            ResultFolder.checkWritable(out);
        }
        terminal.report(OutlineReport.lines(assessment, outline));
        terminal.warn(OutlineReport.warnings(assessment, outline));
        return ExitStatus.SUCCESS;
    }

    @Override
    Optional<Action> joint() {
        return Optional.of(sam -> {
            GivenJoint given = GivenJoint.unfitted(model.path, model.smoother, sam.catalogue(), terminal);
            JointOutline outline = given.outline(sam);
            if (out != null) {
                JointFiles.checkWritable(out);
            }
            return JointReport.print(given.assessment(), outline, terminal);
        });
    }
}
