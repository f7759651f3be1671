package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

class HeadedFormatsTest {
    private static final String CSV = "Year,1,2,3+\n2001,1200,830.5,41\n2002,1350,910,52.25\n2003,990,1020.5,60\n";

    private static final String BY_AGE = "Age,2001,2002,2003\n1,1200,1350,990\n2,830.5,910,1020.5\n3+,41,52.25,60\n";

    @TempDir
    Path folder;

    private Stock clean;

    @BeforeEach
    void writeStock() throws IOException {
        clean = SmallStock.read(SmallStock.write(folder));
        Files.delete(folder.resolve("cn.dat"));
    }

    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void assertRefused(String... mentions) {
        assertThatThrownBy(() -> SmallStock.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(mentions);
    }

    static Stream<String> resavings() {
        return Stream.of(
                CSV,
                "Cod 7,,\n,,\n" + CSV + "\nSource: the 2003 report\n",
                CSV + "Total,3540,2761,153.25\n",
                CSV.replace(',', ';').replace('.', ','),
                CSV.replace(',', '\t'),
                CSV.replace(',', ' '),
                CSV.replace("Year", ""),
                CSV.replace("Year,1,", "Year,1E+00,"),
                CSV.replace("Year,", ""),
                CSV.replace("Year", "År"),
                CSV.replace("Year,1,2,3+", "\"year\",\"X1\",\"X2\",\"X3.\""),
                CSV.replace("Year,1,2,3+", "Year/Age,Age 1,Age 2,Age 3+"),
                CSV.replace("Year", ",Year").replace("\n2", "\n7,2"),
                CSV.replace("\n", ",5\n").replace("3+,5", "3+,Total"),
                "3,year,1,2\n60,2003,990,1020.5\n41,2001,1200,830.5\n52.25,2002,1350,910\n",
                "Age,Year,Value\n1,2001,1200\n2,2001,830.5\n3+,2001,41\n1,2002,1350\n2,2002,910\n3+,2002,52.25\n1,2003,990\n2,2003,1020.5\n3+,2003,60\n",
                SmallStock.CATCH.replace(' ', ','),
                SmallStock.CATCH + "2003 is preliminary\nSource: the report\n",
                CSV + ",,,\n2003 is preliminary,,,\n\"Source:\nthe report\",2004\n",
                CSV.replace(',', ' ') + "2003 is preliminary\n",
                "year,age,value\n2001,1,1200\n2001,2,830.5\n2001,3,41\n2002,1,1350\n2002,2,910\n2002,3,52.25\n2003,1,990\n2003,2,1020.5\n2003,3,60\n2003 is preliminary,,\n",
                CSV.replace("Year,1,2,3+", "Year,\"Age\n1\",\"Age\r\n2\",\"Age\n\n3+\""),
                "\"Cod, a stray quote\n" + CSV,
                CSV.replace("Year,", "Year,Age,,\n,"),
                BY_AGE,
                "2003,2002,2001,Age\n990,1350,1200,1\n1020.5,910,830.5,2\n60,52.25,41,3\n-----\n",
                BY_AGE.replace(',', ';').replace('.', ','),
                BY_AGE.replace("Age,", ""),
                BY_AGE.replace("Age,", ","),
                BY_AGE.replace("Age,", "Age,Year,,\n,"),
                BY_AGE.replace(",200", ",X200"),
                "Cod 7\n" + BY_AGE + "Total,1,2,3\n2003 is preliminary\n",
                BY_AGE.replace("\n", ",5\n").replace("2003,5", "2003,Mean"),
                BY_AGE.replace("\n", "\n7,").replace("Age", ",age").replaceFirst("7,$", ""));
    }

    @ParameterizedTest
    @MethodSource("resavings")
    void aResavedTableIsTheSameTable(String text) throws IOException {
        save("cn.csv", text);
        assertThat(SmallStock.read(folder)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "830.5|\"1,234\"|line 2|two ways",
                "830.5|1,234|line 2|5 cells",
                ",41|,#DIV/0!|line 2|not a number",
                "2002|2001|line 3|on line 2",
                "2003|2003*|line 4|whole number",
                "2003|2O03|line 4|whole number",
                "3+|+gp|line 1|not an age",
                "3+|NA|line 1|not an age",
                "3+|３|line 1|not an age",
                "3+|4|line 1|no column or row for age 3",
                "1,2,|1,2+,|line 1|plus group",
                "1,2,|1,1,|line 1|more than one column",
                "2003|9003|line 4|limits"
            })
    void aTableInDoubtIsRefused(String from, String to, String line, String cause) throws IOException {
        save("cn.csv", CSV.replace(from, to));
        assertRefused("cn.csv, " + line, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "910|9l0|line 3|not a number",
                "2003|2OO3|line 1|not a year",
                "3+|+gp|line 1|not an age",
                "52.25,60|52.25|line 4|3 cells"
            })
    void aMistakeAmongAgesInRowsIsLocated(String from, String to, String line, String cause) throws IOException {
        save("cn.csv", BY_AGE.replace(from, to));
        assertRefused("cn.csv, " + line, cause);
    }

    @Test
    void aPointThatMaySeparateThousandsIsNotGuessed() throws IOException {
        save("cn.csv", "Year;1;2;3\n2001;1.200;830;41\n2002;1.350;910;52\n2003;990;1.020;60\n");
        assertRefused("cn.csv, line 2", "'1.200' can be read in two ways");
    }

    @Test
    void aTableInTwoFormatsNeedsTheDataMap() throws IOException {
        save("cn.csv", CSV);
        save("cn.dat", SmallStock.CATCH);
        assertRefused("cn.csv, cn.dat", "data map");
    }

    @Test
    void aWorkbookGivesItsOneSheetOfNumbers() throws IOException {
        Path file = folder.resolve("cn.xlsx");
        String rows = Resaved.rows(CSV)
                .replace("<c t='inlineStr'><is><t>Year</t></is></c>", "<c t='s'><v>0</v></c>")
                .replace("<v>910</v>", "<f>900+10</f><v>910</v>");
        Resaved.workbook(file, Resaved.rows("Notes"), Resaved.rows("Cod\n\n") + rows, "");
        assertThat(SmallStock.read(folder)).isEqualTo(clean);
        Resaved.workbook(file, rows, rows);
        assertRefused("cn.xlsx", "'S1'", "'S2'");
        Resaved.workbook(
                file,
                rows.replace("<v>910</v>", "")
                        .replace("<c><v>41", "<c s='1'><v>41")
                        .replace("<c><v>60", "<c t='e'><v>#REF!"));
        assertRefused("line 2: 'a date'", "line 3: the formula in 'C3' was never calculated", "line 4: 'REF!'");
    }

    @Test
    void aLongTableGivesTheFleetsAndTheFolderTheRest() throws IOException {
        Files.delete(folder.resolve("survey.dat"));
        String table = "year,fleet,age,value,effort\n2001,catch,1,5,\n2003,catch,3,6,\n2002,Survey #2,1,8,2\n";
        save("all.csv", table);
        assertRefused("all.csv, line 4", "'Survey #2' has no time");
        save("surveytime.csv", "\"Survey #2\"\n0.25\n0.75\n");
        Stock stock = SmallStock.read(folder);
        assertThat(stock.biology().maturity().get(2002, 2)).isEqualTo(0.5);
        assertThat(stock.fleets().get(0).observations().get(2003, 3)).isEqualTo(6);
        assertThat(stock.fleets().get(1).observations().get(2002, 1)).isEqualTo(4);
        assertThat(stock.fleets().get(1).time()).isEqualTo(0.5);
        save("all.csv", table + "2002,Catch,1,8,\n");
        assertRefused("all.csv, line 5", "letter case");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Spring trawl|0.25|0.75",
                "Spring trawl,|0.25,|0.75,",
                "Spring trawl;;|0,25;;|0,75;;",
                "\"Spring trawl\",|\"0.5\","
            })
    void theTimesOfOneSurveyNeedNoSeparator(String lines) throws IOException {
        save("cn.csv", CSV);
        Files.delete(folder.resolve("survey.dat"));
        save("Spring trawl.csv", CSV);
        save("surveytime.csv", lines.replace('|', '\n'));
        Stock stock = SmallStock.read(folder);
        assertThat(stock.fleets().get(1).name()).isEqualTo("Spring trawl");
        assertThat(stock.fleets().get(1).time()).isEqualTo(0.5);
    }

    @Test
    void aTafSurveyWithoutATimeIsNamed() throws IOException {
        Files.delete(folder.resolve("survey.dat"));
        for (String name : List.of("catage", "catage_full", "survey_a", "survey_a_full", "survey_a_est", "survey_b")) {
            save(name + ".csv", CSV);
        }
        assertRefused("survey_a.csv, survey_b.csv need their times", "surveytime.csv");
        save("surveytime.csv", "a\n0.5\n");
        assertThat(SmallStock.read("small", DataSources.of(folder)).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("catage_full.csv could also be the catch"),
                        second -> assertThat(second).contains("survey_b.csv is not used"));
    }

    @Test
    void aVpaIndexNamesTheFilesAndTheirCodesTheRoles() throws IOException {
        save("a.txt", SmallStock.CATCH);
        List<String> names = List.of("cw", "sw", "nm", "mo");
        for (int i = 0; i < names.size(); i++) {
            Path old = folder.resolve(names.get(i) + ".dat");
            save("t" + i + ".txt", Files.readString(old).replace("\n1 2\n", "\n1 " + (i + 3) + "\n"));
            Files.delete(old);
        }
        save("cod.idx", "Cod\n1\nC:\\VPA\\A.TXT\nt3.txt\nt2.txt\nt1.txt\nt0.txt\nn.txt\n");
        StockData data = SmallStock.read("small", DataSources.of(folder));
        assertThat(data.stock()).isEqualTo(clean);
        assertThat(data.warnings()).singleElement().asString().contains("'n.txt' (absent)");
        save("t0.txt", SmallStock.CATCH);
        assertRefused("cod.idx, line 7", "both");
    }

    @Test
    void oneRunNamesMistakesOfEveryKind() throws IOException {
        save("cn.csv", CSV.replace("910", "9l0").replace("60", "6o"));
        save("mo.dat", SmallStock.biology(2, "0 50 100"));
        save("sw.dat", SmallStock.biology(5, "1\nx\n1\ny"));
        Files.delete(folder.resolve("nm.dat"));
        assertRefused(
                "cn.csv, line 3", "cn.csv, line 4", "mo.dat, line 6", "sw.dat, line 7", "sw.dat, line 9", "nm.dat");
    }

    @Test
    void zerosAreWarnedOf() {
        assertThat(DataSense.warnings(clean, ModelSettings.builder().build()))
                .containsExactly("fleet 'Spring trawl' has 1 zero, taken as missing: age 1 in 2003");
    }
}
