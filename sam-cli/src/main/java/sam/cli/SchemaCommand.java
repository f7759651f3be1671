package sam.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sam.core.Sam;
import sam.io.ModelFiles;

@Command(
        description = "Print the JSON schema of model.yaml, with which editors complete it.",
        footer = "  sam schema --out my-stock")
final class SchemaCommand extends SamCommand {
    @Option(names = "--out", paramLabel = "DIR", order = 1, description = "Write it to DIR/model.schema.json.")
    @Nullable
    Path out;

    SchemaCommand(Terminal terminal) {
        super("schema", terminal);
    }

    @Override
    int run(Sam sam) {
        String schema = ModelFiles.schema(sam.catalogue());
        if (out == null) {
            terminal.print(schema.lines().toList());
        } else {
            Path file = out.resolve("model.schema.json");
            TextOutput.replace(file, schema);
            terminal.report(List.of("Wrote " + file));
        }
        return ExitStatus.SUCCESS;
    }
}
