package sam.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sam.api.plugin.Catalogue;
import sam.io.ModelFiles;

/** The model that a command works on. */
final class ModelArgument {
    @Parameters(
            paramLabel = "MODEL",
            description = "A YAML file, a stock's folder, a fit that R saved, or the result folder of an earlier fit.")
    Path path = Path.of("");

    @Option(
            names = "--smoother",
            paramLabel = "NAME",
            order = 1,
            description = "The age smoother for catchability and observation sd, in place of the model's own.")
    @Nullable
    String smoother;

    GivenModel open(Catalogue catalogue, Terminal terminal) {
        return GivenModel.read(path, smoother, catalogue, terminal);
    }

    /** A folder under {@code results}, named after the model's folder, its file unless that is model.yaml, and the smoother. */
    Path defaultResults() {
        Path folder = path.toAbsolutePath().normalize();
        List<String> parts = new ArrayList<>();
        Optional<String> saved = ModelFiles.savedName(path);
        if (Files.isRegularFile(folder) || saved.isPresent()) {
            String file = String.valueOf(folder.getFileName());
            String stem = saved.orElse(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
            if (!stem.equalsIgnoreCase("model")) {
                parts.add(stem);
            }
            folder = Objects.requireNonNull(folder.getParent());
        }
        parts.add(0, Objects.toString(folder.getFileName(), "model"));
        if (smoother != null) {
            parts.add(smoother);
        }
        return Path.of("results", String.join("-", parts));
    }
}
