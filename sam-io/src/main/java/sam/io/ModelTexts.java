package sam.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.data.StockWriter;
import sam.io.internal.result.Replacement;
import sam.io.internal.settings.ModelYamlWriter;
import sam.io.internal.settings.StandardSettings;
import sam.io.internal.yaml.YamlPrinter;

/** Other models of a {@link ResultFolder}'s stock, as the texts of files that use that folder's data. */
public final class ModelTexts {
    /**
     * A model as a standard SAM run. The two files belong side by side.
     *
     * @param cfg the text of {@code model.cfg}
     * @param yaml the text of a {@code model.yaml} that names it, with what SAM counts as data: years, plus group, weights
     * @param readBack what the two files give when they are read. Its fit shows whether they hold the whole model
     */
    public record Standard(String cfg, String yaml, Assessment readBack) {}

    @FunctionalInterface
    private interface Use<T> {
        T of(Path scratch, NamedFiles files) throws IOException;
    }

    private static final String DATA = "data";

    private ModelTexts() {}

    /**
     * A YAML file that begins with comments.
     *
     * @param dataFolder the result's data folder, relative to the file
     */
    public static String yaml(Assessment model, Catalogue catalogue, String dataFolder, List<String> comments) {
        YamlPrinter head = new YamlPrinter();
        comments.forEach(comment -> head.comment(0, comment));
        return head.text()
                + withData(model, (scratch, files) -> ModelYamlWriter.text(model, catalogue, dataFolder, files));
    }

    /**
     * A model.cfg and its YAML file.
     *
     * @throws InputException naming a setting that model.cfg cannot hold
     */
    public static Standard standard(Assessment model, Catalogue catalogue, String dataFolder) {
        return withData(model, (scratch, files) -> {
            String cfg = StandardSettings.cfg(model, catalogue, files);
            Files.writeString(scratch.resolve(StandardSettings.CONFIG), cfg);
            Path yaml = Files.writeString(
                    scratch.resolve("model.yaml"), StandardSettings.yaml(model, catalogue, DATA, files));
            return new Standard(
                    cfg, StandardSettings.yaml(model, catalogue, dataFolder, files), ModelFiles.read(yaml, catalogue));
        });
    }

    /** The texts of a stock folder that gives the model back, by their paths within it. */
    static Map<String, String> files(Assessment model, Catalogue catalogue) {
        return withData(model, (scratch, files) -> {
            Map<String, String> texts =
                    new TreeMap<>(Map.of("model.yaml", ModelYamlWriter.text(model, catalogue, DATA, files)));
            try (Stream<Path> written = Files.list(scratch.resolve(DATA))) {
                for (Path file : written.toList()) {
                    texts.put(DATA + "/" + file.getFileName(), Files.readString(file));
                }
            }
            return texts;
        });
    }

    private static <T> T withData(Assessment model, Use<T> use) {
        try {
            Path scratch = Files.createTempDirectory("sam-model");
            try {
                return use.of(scratch, StockWriter.write(model.stock(), scratch.resolve(DATA)));
            } finally {
                Replacement.delete(scratch);
            }
        } catch (IOException e) {
            throw new InputException("the folder for temporary files cannot be written to: " + e.getMessage(), e);
        }
    }
}
