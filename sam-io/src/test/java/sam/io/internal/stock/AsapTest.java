package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.core.Sam;
import sam.io.ModelFiles;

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
    void monthZeroIsTheStartOfTheYearAndAnUnusedIndexMayHaveAnySettings() throws IOException {
        StockData data = read(Resaved.asap()
                .replace("1 1 1\n4 -1 1", "1 1 0\n0 -1 99")
                .replace("1 1 1\n2 2 2\n1 0 1", "1 1 0\n2 2 0\n1 0 1"));
        assertThat(data.stock().fleets()).map(Fleet::time).containsExactly(0.0, 0.0, 0.5);
        assertThat(data.warnings()).anyMatch(text -> text.contains("'Spring' has month 0"));
    }

    @Test
    void anIndexOfOneAgeIsASurveyOfThatAge() throws IOException {
        String byRange = Resaved.asap().replace("1 1 1\n2 2 2\n1 0 1", "1 2 1\n2 2 2\n1 0 1");
        String free = "0 1 0 1\n";
        String bySelectivity =
                Resaved.asap().replace("1 1 0\n" + free.repeat(9), "1 1 0\n" + free.repeat(8) + "0 -1 0 1\n");
        for (String text : List.of(byRange, bySelectivity)) {
            Fleet eggs = read(text).stock().fleets().get(2);
            assertThat(eggs.ages()).isEqualTo(Range.of(2));
            // The index is in weight, and a fish weighs 4.
            assertThat(eggs.observations().get(2002, 2)).isEqualTo(7.5 / 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"50,50,200", "0,50,NaN", "0,0,200"})
    void aCatchWithASampleSizeOfZeroIsMissingUnlessAllAre(int first, int second, double expected) throws IOException {
        String tail = "1\n".repeat(8 + 2 + 3 + 2 + 4) + first + "\n" + second + "\n-23456";
        StockData data = read(Resaved.asap().replace("-23456", tail));
        assertThat(List.of(data.stock().fleets().get(0).observations().get(2001, 1)))
                .containsExactly(expected);
        assertThat(data.stock().fleets().get(0).observations().get(2002, 2)).isEqualTo(10);
        assertThat(data.warnings().stream().anyMatch(text -> text.contains("sample size of 0 in 2001")))
                .isEqualTo(first == 0);
    }

    @Test
    void aMultinomialFleetTakesItsSampleSizesFromTheFileUnlessItHasItsOwn() throws IOException {
        read(Resaved.asap().replace("-23456", "1\n".repeat(8 + 2 + 3 + 2 + 4) + "50\n80\n-23456"));
        assertThat(sampleSizes("{}")).containsExactly(Map.of(), Map.of(), Map.of());
        assertThat(sampleSizes("{Trawl: {distribution: multinomial}, Spring: {distribution: dirichlet-multinomial}}"))
                .containsExactly(Map.of(2001, 50.0, 2002, 80.0), Map.of(2001, 30.0), Map.of());
        assertThat(sampleSizes("{Trawl: {distribution: multinomial, sampleSizes: 7}}"))
                .containsExactly(Map.of(2001, 7.0, 2002, 7.0), Map.of(), Map.of());
    }

    private List<Map<Integer, Double>> sampleSizes(String fleets) throws IOException {
        Path yaml = Files.writeString(folder.resolve("model.yaml"), "data: run.dat\nfleets: " + fleets);
        Assessment model = ModelFiles.read(yaml, Sam.create().catalogue());
        return model.stock().fleets().stream()
                .map(fleet -> model.settings().fleet(fleet.name()).sampleSizes())
                .toList();
    }

    @Test
    void aWeightOfZeroAddsNothingToTheTotal() throws IOException {
        Stock stock = read(Resaved.asap().replace("1 2\n1 4\n", "1 2\n0 4\n")).stock();
        assertThat(stock.fleets().get(0).observations().get(2002, 2)).isEqualTo(15);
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
