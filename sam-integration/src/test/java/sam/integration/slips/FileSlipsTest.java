package sam.integration.slips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.integration.slips.NoisyStock.AGES;
import static sam.integration.slips.NoisyStock.YEARS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.core.Sam;
import sam.integration.slips.NoisyStock.Part;
import sam.io.ModelFiles;
import sam.io.internal.stock.StockWriter;

/** Slips in files are told once, by file and line, together with those that only the files show. */
class FileSlipsTest {
    private static final NoisyStock CLEAN = NoisyStock.of(1);
    private static final Sam SAM = Sam.create();

    @TempDir
    Path folder;

    private List<String> warnings() {
        return SAM.outline(ModelFiles.read(folder, SAM.catalogue())).warnings().stream()
                .filter(warning -> !warning.contains("Fbar") && !warning.contains("5% from"))
                .toList();
    }

    private void assertTold(String... words) {
        assertThat(warnings()).singleElement().asString().contains(words);
    }

    private void writeTotals(String name, int code, IntToDoubleFunction factor) throws IOException {
        StringBuilder text = new StringBuilder("Tonnes\n1 " + code + "\n2006 2020\n1 6\n5\n");
        for (int year : YEARS) {
            double total = AGES.toList().stream()
                    .mapToDouble(age -> CLEAN.get(Part.CATCH).get(year, age)
                            * CLEAN.get(Part.CATCH_WEIGHT).get(year, age))
                    .sum();
            text.append(total * factor.applyAsDouble(year)).append('\n');
        }
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aCellIsToldOnceWithItsFileAndLine() throws IOException {
        StockWriter.write(
                CLEAN.times(Part.STOCK_WEIGHT, Range.of(2008), Range.of(3), 10).stock(), folder);
        assertTold("sw.dat, line 8: the stock weight in 2008 at age 3");
    }

    @Test
    void tablesInDifferentUnitsAreBothNamed() throws IOException {
        StockWriter.write(CLEAN.times(Part.STOCK_WEIGHT, YEARS, AGES, 1000).stock(), folder);
        assertTold("sw.dat and ", "cw.dat: ");
    }

    @Test
    void eachCatchFleetIsToldByItsOwnFile() throws IOException {
        Stock stock = CLEAN.stock();
        Fleet second = Fleet.catches(
                "Gillnets",
                NoisyStock.of(2).repeated(Part.CATCH, 2020).get(Part.CATCH),
                stock.fleets().get(0).fishery());
        StockWriter.write(
                stock.withFleets(
                        List.of(stock.fleets().get(0), second, stock.fleets().get(1))),
                folder);
        assertTold("cn_00002.dat, line ", "'Gillnets' in 2020 repeats");
    }

    @Test
    void aHeaderThatIsAYearOffIsTold() throws IOException {
        StockWriter.write(CLEAN.stock(), folder);
        Path file = folder.resolve("mo.dat");
        Files.writeString(file, Files.readString(file).replace("2006 2020", "2005 2019"));
        assertThatThrownBy(this::warnings).hasMessageContainingAll("mo.dat", "2005-2019", "check both headers");
        Files.writeString(folder.resolve("model.yaml"), "data: .\nyears: 2006-2019\n");
        assertThat(warnings())
                .anyMatch(warning -> warning.matches(".*mo.dat: the header gives years 2005-2019.*2006-2020.*"));
    }

    @Test
    void theSumOfProductsIsSetAgainstTheStatedTotal() throws IOException {
        StockWriter.write(CLEAN.stock(), folder);
        writeTotals("caton.txt", 1, year -> year % 2 == 0 ? 1.1 : 0.9);
        assertThat(warnings()).isEmpty();
        writeTotals("caton.txt", 1, year -> year >= 2018 ? 2 : 1);
        assertTold("caton.txt, line 18", "cn.dat", "in 2018-2020", "multiplied by 2");
        writeTotals("caton.txt", 1, _year -> 0.001);
        assertTold("in 2006-2020 is about 1000 times");
    }

    @Test
    void theZerosOfAClosedYearAreNotMissing() throws IOException {
        StockWriter.write(CLEAN.times(Part.CATCH, Range.of(2010), AGES, 0).stock(), folder);
        assertThat(warnings()).anyMatch(warning -> warning.contains("cn.dat, line") && warning.contains("closedYears"));
        Files.writeString(folder.resolve("model.yaml"), "data: .\nclosedYears: [2010]\n");
        assertThat(warnings()).noneMatch(warning -> warning.contains("missing"));
    }
}
