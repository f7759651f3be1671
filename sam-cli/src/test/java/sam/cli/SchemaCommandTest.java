package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.cli.Run.sam;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaCommandTest {
    @Test
    void printsAndWritesTheSameSchema(@TempDir Path folder) throws IOException {
        String printed = sam("schema").succeeded().out();
        sam("schema", "--out", folder.resolve("new")).succeeded();

        assertThat(new ObjectMapper().readTree(printed).path("properties").has("recruitment"))
                .isTrue();
        assertThat(printed).contains("cubic-regression", "prediction-link", "polynomial");
        assertThat(folder.resolve("new/model.schema.json")).hasContent(printed);
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");

        assertThat(sam("schema", "--out", file).refusal()).contains("notes", "in the way");
        assertThat(file).hasContent("mine");
    }
}
