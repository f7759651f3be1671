package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.api.data.Stock;

/** The small stock in a folder, for tests that change its files. */
abstract class SmallStockFolder {
    @TempDir
    Path folder;

    Stock clean;

    @BeforeEach
    void writeStock() throws IOException {
        clean = SmallStock.read(SmallStock.write(folder));
    }

    void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    void delete(String... names) throws IOException {
        for (String name : names) {
            Files.delete(folder.resolve(name));
        }
    }

    /** The stock, which must come with a warning that holds each of the texts. */
    Stock read(String... warnings) {
        StockData data = SmallStock.read("small", DataSources.of(folder));
        for (String warning : warnings) {
            assertThat(data.warnings()).anyMatch(text -> text.contains(warning), warning);
        }
        return data.stock();
    }

    void assertRefused(String... mentions) {
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContainingAll(mentions);
    }
}
