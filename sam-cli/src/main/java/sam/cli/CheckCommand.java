package sam.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sam.api.Assessment;
import sam.api.result.ModelOutline;
import sam.core.Sam;
import sam.io.ResultFolder;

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
        terminal.warn(Stream.concat(assessment.warnings().stream(), outline.warnings().stream())
                .distinct()
                .toList());
        return ExitStatus.SUCCESS;
    }
}
