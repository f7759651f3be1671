package sam.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;

class AsapTest {
    @TempDir
    Path folder;

    private StockData read(String text) throws IOException {
        Files.writeString(folder.resolve("run.dat"), text);
        return SmallStock.read("asap", DataSources.of(folder));
    }

    @Test
    void totalsAndCompositionsBecomeNumbersAtAge() throws IOException {
        StockData data = read(Resaved.asap());
        List<Fleet> fleets = data.stock().fleets();
        assertThat(fleets).map(Fleet::name).containsExactly("Trawl", "Spring", "Eggs");
        // In 2001, 100 fish of each age weigh the 300 landed, and 100 of age 1 the 50 discarded.
        assertThat(fleets.get(0).observations().get(2001, 1)).isEqualTo(200);
        assertThat(fleets.get(0).observations().get(2002, 2)).isEqualTo(10);
        assertThat(fleets.get(0).fishery().landedFraction().get(2001, 1)).isEqualTo(0.5);
        assertThat(fleets.get(0).fishery().catchWeight().get(2001, 1)).isEqualTo(0.75);
        assertThat(fleets.get(1).observations().get(2001, 1)).isEqualTo(30);
        assertThat(fleets.get(1).observations().get(2002, 1)).isNaN();
        assertThat(fleets.get(2).observations().get(2002, Fleet.NO_AGE)).isEqualTo(7.5);
        assertThat(fleets).map(Fleet::time).containsExactly(0.0, 0.25, 0.5);
        assertThat(data.stock().biology().stockWeight().get(2002, 2)).isEqualTo(1.8);
        assertThat(data.stock().biology().mBeforeSpawning().get(2002, 2)).isEqualTo(0.25);
        assertThat(String.join("\n", data.warnings()))
                .contains("'Old' is switched off", "no usable age composition in 2002", "aggregated index");
    }

    @Test
    void otherSeparatorsAndDecimalCommasChangeNothing() throws IOException {
        Stock clean = read(Resaved.asap()).stock();
        assertThat(read(Resaved.asap().replaceAll("(?<=\\d) (?=[-\\d])", ",")).stock())
                .isEqualTo(clean);
        assertThat(read(Resaved.asap().replace('.', ',').replaceAll("(?<=\\d) (?=[-\\d])", ";"))
                        .stock())
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 5 60|10 60|missing or spare",
                "0.2 1|0.2 1 1|missing or spare",
                "2002 70|2003 70|should start with 2002",
                "4 -1 1|40 -1 1|month",
                "0.1 1|10 100|percentage"
            })
    void aMistakeIsLocated(String from, String to, String cause) {
        assertThatThrownBy(() -> read(Resaved.asap().replace("\n" + from, "\n" + to)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run.dat, line", cause);
    }
}
