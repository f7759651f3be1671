package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;

class StockReaderTest {
    @TempDir
    Path scratch;

    private Path folder;
    private Stock clean;

    @BeforeEach
    void writeStock() throws IOException {
        folder = SmallStock.write(scratch.resolve("data"));
        clean = SmallStock.read(folder);
    }

    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void rename(String from, String to) throws IOException {
        Files.move(folder.resolve(from), folder.resolve(to));
    }

    private Stock read(Map<String, String> files) {
        return SmallStock.read("small", new DataSources(folder, files, "model.yaml, line 2"))
                .stock();
    }

    private void assertRefused(Map<String, String> files, String... mentions) {
        assertThatThrownBy(() -> read(files)).isInstanceOf(InputException.class).hasMessageContainingAll(mentions);
    }

    @Test
    void shortLayoutsAreSpreadAndAbsentFilesTakeTheirDefaults() {
        assertThat(clean.biology().stockWeight().get(2003, 2)).isEqualTo(1.3);
        assertThat(clean.biology().maturity().get(2003, 2)).isEqualTo(0.5);
        assertThat(clean.biology().naturalMortality().get(2004, 3)).isEqualTo(0.2);
        assertThat(clean.biology().mBeforeSpawning().get(2004, 3)).isZero();
        Fishery fishery = clean.fleets().get(0).fishery();
        assertThat(fishery.landingWeight()).isEqualTo(fishery.catchWeight()).isEqualTo(fishery.discardWeight());
        assertThat(fishery.landedFraction().get(2003, 1)).isOne();
        assertThat(fishery.fBeforeSpawning().get(2004, 1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "cn.dat,COD_CN.DAT",
        "cn.dat,cod-CANUM.txt",
        "cn.dat,cn.dat.txt",
        "survey.dat,FLEET",
        "survey.dat,cod.tun",
        "survey.dat,codtun.dat",
        "sw.dat,west.prn"
    })
    void filesAreFoundByTheEndOfTheirName(String from, String to) throws IOException {
        rename(from, to);
        assertThat(read(Map.of())).isEqualTo(clean);
    }

    @Test
    void aDataFolderIsFoundFromAboveAndBackupsArePassedOver() throws IOException {
        for (String name : List.of("._cn.dat", "cn.dat~", "cn.dat.bak", "~$canum.txt")) {
            save(name, "not a table");
        }
        assertThat(SmallStock.read(scratch)).isEqualTo(clean);
    }

    @Test
    void twoCandidatesNeedTheDataMap() throws IOException {
        save("canum.txt", "not a table");
        assertRefused(Map.of(), "canum.txt, cn.dat", "data map");
        assertThat(read(Map.of("catch", "CN.dat"))).isEqualTo(clean);
        assertRefused(Map.of("catch", "other.dat"), "model.yaml, line 2", "other.dat");
        assertRefused(Map.of("cach", "cn.dat"), "did you mean catch?");
    }

    @Test
    void catchFleetsShareUnnumberedTables() throws IOException {
        rename("cn.dat", "cn_00001.dat");
        save("cn_00002.dat", "second\n1 2\n2002 2003\n2 3\n1\n5 6\n7 8\n");
        save("lf_00001.dat", SmallStock.biology(3, "0.9"));
        assertRefused(Map.of(), "2 fleet(s)", "lf_00001.dat");
        save("lf_00002.dat", SmallStock.biology(3, "0.5"));
        List<Fleet> fleets = read(Map.of()).catchFleets();
        assertThat(fleets).map(Fleet::name).containsExactly("Catch1", "Catch2");
        assertThat(fleets)
                .map(fleet -> fleet.fishery().landedFraction().get(2002, 2))
                .containsExactly(0.9, 0.5);
        assertThat(fleets)
                .map(fleet -> fleet.fishery().catchWeight().get(2002, 2))
                .containsExactly(1.1, 1.1);
        rename("cn_00002.dat", "cn_00003.dat");
        assertRefused(Map.of(), "without a gap");
    }

    @Test
    void aTableWithNoRowsIsRefusedByName() throws IOException {
        save("lf.csv", "year,1,2,3");
        assertRefused(Map.of(), "lf.csv, line 1", "a row for each year");
    }

    @Test
    void oneRunNamesEveryTableAtFault() throws IOException {
        save("mo.dat", SmallStock.biology(2, "0 50 100"));
        save("nm.dat", SmallStock.biology(5, "0.2\nNA\n0.2\n0.2"));
        save("sw.dat", SmallStock.biology(3, "1").replace("2001", "2002"));
        assertRefused(
                Map.of(),
                "mo.dat, line 6",
                "percentage",
                "nm.dat, line 7",
                "missing",
                "sw.dat",
                "'Catch' has years 2001-2003");
    }

    @Test
    void fleetsWithOneNameAreToldApart() throws IOException {
        save("survey.dat", SmallStock.SURVEYS.replace("Eggs", "Spring trawl"));
        StockData data = SmallStock.read("small", DataSources.of(folder));
        assertThat(data.stock().fleets()).map(Fleet::name).containsExactly("Catch", "Spring trawl", "Spring trawl (2)");
        assertThat(data.warnings()).singleElement().asString().contains("two fleets");
    }

    @ParameterizedTest
    @CsvSource({"Eggs,Tromsø,1", "surveys,Tromsø,0"})
    void aGuessedCodePageIsAWarningOnlyWhereItShows(String from, String to, int warnings) throws IOException {
        Files.writeString(
                folder.resolve("survey.dat"), SmallStock.SURVEYS.replace(from, to), StandardCharsets.ISO_8859_1);
        assertThat(SmallStock.read("small", DataSources.of(folder)).warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.contains("Windows-1252: 'Tromsø'"));
    }

    @Test
    void weightsAreCutToTheirFleet() throws IOException {
        Fleet survey = clean.fleets().get(1);
        Path file = folder.resolve("w.dat");
        save("w.dat", SmallStock.biology(2, "4 -1 9"));
        assertThat(StockReader.readWeights(file, survey, new ArrayList<>()))
                .isEqualTo(Table.of(survey.years(), survey.ages(), (year, age) -> age == 1 ? 4 : Double.NaN));
        assertThatThrownBy(() -> StockReader.readWeights(file, clean.fleets().get(2), new ArrayList<>()))
                .hasMessageContaining("one column");
        save("w.dat", SmallStock.biology(3, "0"));
        assertThatThrownBy(() -> StockReader.readWeights(file, survey, new ArrayList<>()))
                .hasMessageContaining("weight of 0");
    }
}
