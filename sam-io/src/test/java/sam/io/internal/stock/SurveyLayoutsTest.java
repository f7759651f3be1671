package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;

class SurveyLayoutsTest extends SmallStockFolder {
    private Fleet survey(String csv, String... warnings) throws IOException {
        Files.deleteIfExists(folder.resolve("survey.dat"));
        save("survey.csv", csv);
        return read(warnings).fleets().get(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age,2001,2002\neffort,2,4\ntime,0.5,0.5\n1,10,12\n2,6,8\n",
                "Year,effort,time,Age,\n,,,1,2\n2001,2,0.5,10,6\n2002,4,0.5,12,8\n2002 is preliminary\n",
                "year,age,value,time,\"a\nremark\"\n2001,1,5,0.5,\n2001,2,3,,\"bad\nweather\"\n2002,1,3,,\n2002,2,2,,\nSource: the cruise\n"
            })
    void aSurveyMayBeLaidOutAsAnyTable(String csv) throws IOException {
        Fleet survey = survey(csv);
        assertThat(survey.time()).isEqualTo(0.5);
        assertThat(Resaved.wide(survey.observations())).isEqualTo("Year,1,2\n2001,5.0,3.0\n2002,3.0,2.0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#1 summer", "# B", "\"#N\""})
    void aLowestoftNameMayStartWithAHash(String name) throws IOException {
        save(
                "survey.dat",
                SmallStock.SURVEYS
                        .replace("Spring trawl", "# a comment\n" + name)
                        .replace("Eggs", name.replace("#", "#2")));
        List<Fleet> fleets = read().fleets();
        assertThat(fleets.get(1).name()).isEqualTo(name.replace("\"", ""));
        assertThat(fleets.get(1).observations()).isEqualTo(clean.fleets().get(1).observations());
        assertThat(fleets.get(2).observations()).isEqualTo(clean.fleets().get(2).observations());
    }

    @Test
    void notesMayFollowEachLowestoftSurvey() throws IOException {
        save("survey.dat", SmallStock.SURVEYS.replace("Eggs", "2004 had a new vessel\nEggs") + "2003 is preliminary\n");
        assertThat(read("line 11: the text before the name 'Eggs'", "the text after the last row"))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,fleet,age,value,time\n2001,#1 summer,1,5,0.5\n",
                "fleet,year,age,value,time\n#1 summer,2001,1,5,0.5\n",
                "year,age,value,time,fleet\n2001,1,5,0.5,\"#1 summer\"\n#2002,1,5,0.5,A\n"
            })
    void aNameInALongTableMayStartWithAHash(String csv) throws IOException {
        assertThat(survey(csv)).isEqualTo(Fleet.survey("#1 summer", Table.filled(Range.of(2001), Range.of(1), 5), 0.5));
    }

    @Test
    void rowsThatMayBeCommentsAreNamed() throws IOException {
        assertThat(survey("fleet,year,age,value,time\n#A,2001,1,5,0.5\nB,2001,1,5,0.5\n", "'#A' were taken as comments")
                        .name())
                .isEqualTo("B");
    }

    @Test
    void aTafNameMayStartWithAHash() throws IOException {
        delete("survey.dat");
        save("surveytime.csv", "#1 summer\n0.5\nTimes are approximate\n");
        save("survey_#1 summer.csv", "year,1\n2001,5\n");
        assertThat(read().fleets().get(1))
                .isEqualTo(Fleet.survey("#1 summer", Table.filled(Range.of(2001), Range.of(1), 5), 0.5));
    }
}
