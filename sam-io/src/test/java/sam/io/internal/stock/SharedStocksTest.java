package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.lowestoft.LowestoftSurveys;
import sam.io.internal.data.lowestoft.LowestoftTable;
import sam.io.internal.text.TextFile;

/** Real stocks and real odd files, where they are at hand. */
class SharedStocksTest {
    private static Path shared() {
        Path shared = Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"));
        assumeTrue(Files.isDirectory(shared.resolve("stocks")));
        return shared;
    }

    private static List<Path> folders(String name) throws IOException {
        try (Stream<Path> entries = Files.list(shared().resolve(name))) {
            return entries.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static Stock read(Path folder) {
        return SmallStock.read("stock", DataSources.of(folder)).stock();
    }

    @Test
    void everyStockIsReadWithoutWarningsAndWrittenBack(@TempDir Path scratch) throws IOException {
        List<Path> folders = folders("stocks");
        assertThat(folders).isNotEmpty();
        for (Path folder : folders) {
            Map<String, String> files = Files.exists(folder.resolve("bfte2014-WEST.txt"))
                    ? Map.of("catch", "bfte2014-CANUM-reported.txt", "surveys", "index.txt")
                    : Map.of();
            StockData data = SmallStock.read("stock", new DataSources(folder, files, ""));
            assertThat(data.warnings())
                    .hasSize(Files.exists(folder.resolve("tag.dat")) ? 1 : 0)
                    .allMatch(text -> text.contains("tag.dat is not used"));
            Path copy = scratch.resolve(folder.getFileName());
            StockWriter.write(data.stock(), copy);
            assertThat(read(copy)).isEqualTo(data.stock());
        }
    }

    @Test
    void aSumOfFleetsComesLastAndWidensTheCatchYears() {
        Stock stock = read(shared().resolve("stocks/baltic-herring-fleets"));
        Fleet sum = stock.fleets().get(9);
        assertThat(sum.parts()).containsExactly("Catch1", "Catch2", "Catch3", "Catch4");
        assertThat(sum.observations().get(1999, 8)).isEqualTo(6084);
        for (Fleet fleet : stock.catchFleets()) {
            assertThat(fleet.fishery().catchWeight().years()).isEqualTo(new Range(1991, 2021));
            assertThat(fleet.fishery().fBeforeSpawning().get(1991, 3)).isEqualTo(0.1);
        }
    }

    @Test
    void everyRowOfTagsIsRead() throws IOException {
        Path folder = shared().resolve("stocks/mackerel");
        Stock stock = SmallStock.read("stock", new DataSources(folder, Map.of("tags", "tag.dat"), ""))
                .stock();
        assertThat(stock.tags())
                .hasSize(Files.readAllLines(folder.resolve("tag.dat")).size() - 1)
                .startsWith(new TagRecapture(1980, 1986, 1974, 194000, 1837, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "comments-and-blank-lines/stock",
                "decimal-commas/stock",
                "excel-unicode-text/stock",
                "latin-1-names/stock",
                "survey-name-starts-with-digit/stock",
                "vpa-names/stock",
                "website-layout/ling 2021 (final)",
                "windows-notepad/stock",
                "year-after-each-row/stock",
                "csv-tables/stock",
                "csv-semicolons-under-a-title/stock",
                "na-for-missing/stock"
            })
    void resavedFilesGiveTheSameStock(String name) {
        Stock clean = read(shared().resolve(name.startsWith("na-") ? "stocks/faroe-ling-gaps" : "stocks/faroe-ling"));
        StockData data = SmallStock.read(
                "stock", DataSources.of(shared().resolve("reference/files").resolve(name)));
        assertThat(data.warnings()).allMatch(warning -> name.startsWith("latin-1") && warning.contains("Windows-1252"));
        assertThat(data.stock().biology()).isEqualTo(clean.biology());
        assertThat(data.stock().fleets().get(0)).isEqualTo(clean.fleets().get(0));
        assertThat(data.stock().fleets())
                .map(Fleet::observations)
                .isEqualTo(clean.fleets().stream().map(Fleet::observations).toList());
        assertThat(data.stock().fleets())
                .map(Fleet::time)
                .isEqualTo(clean.fleets().stream().map(Fleet::time).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "absurd-years|nm.dat, line 3|2000000000",
                "file-absent|nm.dat|natural mortality",
                "letter-in-number|sw.dat, line 11|1.O4",
                "maturity-in-percent|mo.dat, line 6|percentage",
                "short-row|cn.dat, line 17|8 values",
                "survey-row-absent|survey.dat|FaroeseSpringsurvey",
                "two-catch-files|cn.dat|canum.txt"
            })
    void brokenFilesAreNamed(String name, String place, String cause) {
        Path folder = shared().resolve("reference/refusals").resolve(name).resolve("stock");
        assertThatThrownBy(() -> read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "code2-one-row/cod7ekmo.txt,2017,2,0.39",
        "code3-scalar/nm.dat,2018,10,0.2",
        "code5-year-label/cod7eklafin.txt,2017,4,2237",
        "crlf-mixed-separators/canum.txt,2017,9,349",
        "na-values/CANUM.txt,2017,8,1242",
        "tabs-comment-exponent/lf.dat,1979,0,1.68e-5",
        "tabs-comment-exponent/mo.dat,2018,1,0.398",
        "trailing-comment/cn.dat,2017,10,185063.2",
        "trailing-comment/cw.dat,2017,10,0.20797",
        "utf8-comment-line/sw.dat,1985,7,8.491"
    })
    void oddTablesAreRead(String name, int year, int age, double value) {
        TextFile file = TextFile.read(shared().resolve("odd-files").resolve(name));
        assertThat(LowestoftTable.read(file, new ArrayList<>()).table().get(year, age))
                .isEqualTo(value);
    }

    @Test
    void anAsapFileGivesTheStockThatItsWorkingGroupConverted() {
        Stock asap = read(shared().resolve("odd-files/asap"));
        Stock converted = read(shared().resolve("stocks/maine-cod"));
        assertThat(asap.biology()).isEqualTo(converted.biology());
        assertThat(asap.fleets()).map(Fleet::name).containsExactly("Catch", "NEFSCspring", "NEFSCfall", "MAspring");
        assertThat(asap.fleets().get(0).fishery())
                .isEqualTo(converted.fleets().get(0).fishery());
        for (int i = 0; i < 4; i++) {
            Fleet theirs = converted.fleets().get(i);
            for (int year : theirs.years()) {
                for (int age : theirs.ages()) {
                    if (theirs.isObserved(year, age)) {
                        double expected = theirs.observations().get(year, age);
                        // Their catches are rounded to three decimals, and agree to six digits besides.
                        assertThat(asap.fleets().get(i).observations().get(year, age))
                                .as("%s %d %d", theirs, year, age)
                                .isCloseTo(expected, within(5e-4 + 1e-6 * expected));
                    }
                }
            }
        }
    }

    @Test
    void aVpaIndexGivesTheStockThatTheNamesGive() {
        Path folder = shared().resolve("stocks/celtic-herring");
        assertThat(SmallStock.read("stock", DataSources.ofFile(folder.resolve("index.txt"), ""))
                        .stock()
                        .fleets())
                .isEqualTo(read(folder).fleets());
    }

    @Test
    void anAsapFileIsNotTakenForATable() {
        TextFile file = TextFile.read(shared().resolve("odd-files/asap/GOMCOD_ASAP.dat"));
        assertThatThrownBy(() -> LowestoftTable.read(file, new ArrayList<>()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("GOMCOD_ASAP.dat, line");
        assertThatThrownBy(() -> LowestoftSurveys.read(file, new ArrayList<>()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("GOMCOD_ASAP.dat, line");
    }

    @ParameterizedTest
    @CsvSource({"crlf-mixed-separators/fleet.txt,4,2010,2,375531", "na-values/COD6A.surveys.dat,6,1985,1,0.15"})
    void oddSurveysAreRead(String name, int count, int year, int age, double value) {
        List<Fleet> surveys =
                LowestoftSurveys.read(
                                TextFile.read(shared().resolve("odd-files").resolve(name)), new ArrayList<>())
                        .stream()
                        .map(SourceSurvey::fleet)
                        .toList();
        assertThat(surveys).hasSize(count);
        assertThat(surveys.get(0).observations().get(year, age)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "baltic-cod,1,catch-weights.dat",
        "mackerel,1,catch-variances.dat",
        "north-sea-saithe,2,survey1-weights.dat",
        "spring-herring,1,catch-weights.dat",
        "spring-herring,2,survey1-weights.dat",
        "spring-herring,3,survey2-weights.dat",
        "spring-herring,4,survey3-weights.dat"
    })
    void weightsAreRead(String stock, int number, String file) {
        Path folder = shared().resolve("stocks").resolve(stock);
        Fleet fleet = read(folder).fleets().get(number - 1);
        Table weights = StockReader.readWeights(folder.resolve(file), fleet, new ArrayList<>());
        assertThat(weights.years()).isEqualTo(fleet.years());
        assertThat(weights.get(fleet.years().first(), fleet.ages().first())).isPositive();
    }
}
