package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.api.settings.ModelSettings;

class SumsAndTagsTest {
    private static final String HEADER = "ReleaseY RecaptureY Yearclass Nscan R r Type\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeStock() throws IOException {
        SmallStock.write(folder);
        Files.move(folder.resolve("cn.dat"), folder.resolve("cn_00001.dat"));
        save("cn_00002.dat", SmallStock.CATCH);
        save("cn_00003.dat", SmallStock.CATCH);
    }

    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String sum(String code) {
        return SmallStock.CATCH + "#'@sumof\n##' " + code + "\n";
    }

    private void assertRefused(String... mentions) {
        assertThatThrownBy(() -> SmallStock.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(mentions);
    }

    private List<TagRecapture> tags(String text) throws IOException {
        save("tags.csv", text);
        return SmallStock.read("small", new DataSources(folder, Map.of("tags", "tags.csv"), ""))
                .stock()
                .tags();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"c(1, 2, 3)", "1:3", "c(1L,2:3)", "c(1,\n##' 2, 3)", "c(1, 2, 3);;\t", "c(1,2,3),,", "1:3 # all"
            })
    void theFleetsOfASumAreParsed(String code) throws IOException {
        save("cn_sum.dat", sum(code));
        Fleet sum = SmallStock.read(folder).fleets().get(5);
        assertThat(sum.name()).isEqualTo("CatchSum");
        assertThat(sum.parts()).containsExactly("Catch1", "Catch2", "Catch3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "c()", "c(1, 1)", "c(1 2)", "3:1", "c(1, 4)", "0", "seq(1, 2)", "c(1, 2) + 1", "1,2"})
    void otherCodeIsRefused(String code) throws IOException {
        save("cn_sum.dat", sum(code));
        assertRefused("cn_sum.dat, line 9");
    }

    @Test
    void severalSumsFollowTheSurveys() throws IOException {
        save("cn_sum_00001.dat", sum("c(1, 2)"));
        save("cn_sum_00002.dat", sum("c(2, 3)"));
        List<Fleet> fleets = SmallStock.read(folder).fleets();
        assertThat(fleets).map(Fleet::name).endsWith("Eggs", "CatchSum1", "CatchSum2");
        assertThat(fleets.get(6).parts()).containsExactly("Catch2", "Catch3");
    }

    @Test
    void catchWeightsMustCoverTheYearsOfASum() throws IOException {
        save("cn_sum.dat", sum("1:3").replace("2001 2003", "2002 2004"));
        assertRefused("cw.dat", "2001-2004 are needed");
    }

    @Test
    void onlyASumListsFleetsAndItMust() throws IOException {
        save("cn_sum.dat", SmallStock.CATCH);
        assertRefused("cn_sum.dat", "does not say which fleets");
        save("cn_00002.dat", sum("1"));
        assertRefused("cn_00002.dat, line 9", "sumof");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "2002 2005 2000 1e+05 50.5 0 2\n",
                "\"Type\",\"r\",\"R\",\"Nscan\",\"YearClass\",\"RecaptureY\",\"ReleaseY\",\"Area\"\n2,0,50.5,100000,2000,2005,2002,North\n",
                "ReleaseY;RecaptureY;Yearclass;Nscan;R;r;Type\n2002;2005;2000;100000;50,5;0;2\n",
                HEADER + "\"17\" 2002 2005 2000 1e+05 50.5 0 2\n"
            })
    void tagsAreReadByTheirHeader(String text) throws IOException {
        assertThat(tags(text)).containsExactly(new TagRecapture(2002, 2005, 2000, 100000, 50.5, 0, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2002 2005 2000 0 50 0 1|above 0",
                "2002 2005 2000 900 50 NA 1|r is missing",
                "2002 2001 2000 900 50 0 1|in that order",
                "2002 2005 2000 900 50 0 1.5|whole number",
                "2002 2005 2000 900 50 0|6 cells",
                "2000 2005 1998 900 50 0 1|outside the years 2001-2004",
                "2002 2005 2002 900 50 0 1|at age 0"
            })
    void aWrongRowOfTagsIsNamed(String row, String cause) {
        assertThatThrownBy(() -> tags(HEADER + row))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("tags.csv, line 2", cause);
    }

    @Test
    void releasesAndRecapturesThatChangedPlacesAreWarnedOf() throws IOException {
        Stock stock = SmallStock.read(folder);
        List<TagRecapture> tags = tags(HEADER + "2002 2005 2000 900 3 50 1\n2002 2004 2000 900 50 3 1\n");
        assertThat(DataSense.warnings(
                        new Stock(stock.name(), stock.fleets(), stock.biology(), tags, List.of()),
                        ModelSettings.builder().build()))
                .anyMatch(text -> text.contains("than were released in 1 of 2 rows"));
    }

    @Test
    void tagsAreReadOnlyWhenNamed() throws IOException {
        save("tag.dat", HEADER + "2002 2005 2000 900 50 0 1\n");
        assertThat(SmallStock.read(folder).tags()).isEmpty();
    }
}
