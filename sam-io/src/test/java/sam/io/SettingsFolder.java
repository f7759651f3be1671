package sam.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import sam.api.Assessment;
import sam.api.plugin.Catalogue;
import sam.core.Sam;
import sam.io.internal.data.NamedFiles;
import sam.io.internal.settings.ModelYamlWriter;
import sam.io.internal.stock.StockWriter;

/** A folder with a small made-up stock: catch at ages 1-5, Spring at 1-4, Autumn at 2-5, and the index Eggs. */
record SettingsFolder(Path path) {
    static final Catalogue CATALOGUE = Sam.create().catalogue();

    static SettingsFolder in(Path path) {
        SettingsFolder folder = new SettingsFolder(path);
        folder.write(
                "cn.dat",
                "catch\n1 2\n2001 2004\n1 5\n1\n90 70 50 30 10\n80 70 40 30 9\n95 60 50 20 10\n85 75 45 35 8\n");
        for (String name : List.of("sw", "cw", "mo", "nm")) {
            folder.write(name + ".dat", name + "\n1 2\n2001 2004\n1 5\n2\n0.1 0.2 0.3 0.4 0.5\n");
        }
        String rows = "1 8 6 4 2\n".repeat(4);
        folder.write(
                "survey.dat",
                "surveys\n103\n"
                        + "Spring\n2001 2004\n1 1 0.2 0.3\n1 4\n" + rows
                        + "Autumn\n2001 2004\n1 1 0.7 0.8\n2 5\n" + rows
                        + "Eggs\n2001 2004\n1 1 0 0\n-1 -1\n" + "1 7\n".repeat(4));
        return folder;
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(path.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a model.yaml whose second line is the first of these. A | ends a line. */
    Assessment yaml(String lines) {
        return ModelFiles.read(write("model.yaml", "data: .\n" + lines.replace('|', '\n') + "\n"), CATALOGUE);
    }

    /** Reads a model.cfg. A | ends a line. */
    Assessment cfg(String lines) {
        write("model.cfg", lines.replace('|', '\n') + "\n");
        return yaml("config: model.cfg");
    }

    static Map<String, String> settings(Assessment assessment) {
        return new SettingsText(CATALOGUE).of(assessment);
    }

    /** Writes the data and settings as a result folder holds them, and expects to read the same. */
    static void assertReopens(Assessment assessment, Catalogue catalogue, Path empty) throws IOException {
        NamedFiles files = StockWriter.write(assessment.stock(), empty.resolve("data"));
        String yaml = ModelYamlWriter.text(assessment, catalogue, "data", files);
        Files.writeString(empty.resolve("model.yaml"), yaml);
        Assessment reopened = ModelFiles.read(empty, catalogue);
        SettingsText text = new SettingsText(catalogue);
        assertThat(text.of(reopened)).as(yaml).isEqualTo(text.of(assessment));
        assertThat(reopened.stock()).isEqualTo(assessment.stock());
    }
}
