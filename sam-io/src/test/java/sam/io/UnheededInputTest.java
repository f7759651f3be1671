package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.data.Fleet;

/** What a user's files say, and the model does not act on, must not pass in silence. */
class UnheededInputTest {
    private SettingsFolder folder;

    @BeforeEach
    void write(@TempDir Path path) {
        folder = SettingsFolder.in(path);
    }

    /** A | ends a line. */
    private void surveys(String name, String lines) throws IOException {
        Files.delete(folder.path().resolve("survey.dat"));
        folder.write(name, lines.replace('|', '\n'));
    }

    private List<String> warnings(String yaml) {
        return folder.yaml(yaml).warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            survey.dat ~ 6 ~ surveys|101|survey|2001 2001|1 1 0 0|3 4+|1 8 6
            survey.csv ~ 1 ~ year,3,4+,time|2001,8,6,0
            survey.csv ~ 1 ~ year,X3,X4.,time|2001,8,6,0
            survey.csv ~ 3 ~ year,age,value,time|2001,3,8,0|2001,4+,6,0
            """)
    void aSurveysPlusSignIsWarnedOfUntilTheModelAgrees(String name, int line, String text) throws IOException {
        surveys(name, text);
        assertThat(warnings(""))
                .singleElement()
                .asString()
                .contains(name + ", line " + line + ": age 4 of survey 'survey' has a plus sign");
        assertThat(warnings("fleets: {2: {plusGroup: true}}")).isEmpty();
        assertThat(warnings("plusGroup: 4")).isEmpty();
    }

    @Test
    void aPlusGroupThatMovesBetweenYearsIsRefused() throws IOException {
        surveys("survey.csv", "year,age,value,time|2001,3+,8,0|2002,3,6,0|2002,4+,2,0");
        assertThatThrownBy(() -> warnings(""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2: age 3 is marked as a plus group, but older ages follow");
    }

    @Test
    void aColumnOfSurveysTellsThemApartAndOtherColumnsAreNamed() throws IOException {
        surveys("survey.csv", "year,Survey,age,value,time,hours|2001,old,1,8,0,2|2002,new,1,6,0,3");
        assertThat(folder.yaml("").stock().fleets()).map(Fleet::name).containsExactly("Catch", "old", "new");
        assertThat(warnings("")).singleElement().asString().endsWith("were ignored: 'hours'");
    }

    @Test
    void aSurveyTableWithAnUnknownHeaderIsToldTheColumns() throws IOException {
        surveys("survey.csv", "yr_,fleet,age,index|2001,a,1,8");
        assertThatThrownBy(() -> warnings("")).hasMessageContaining("line 1: expected the columns year, fleet, age");
    }

    @ParameterizedTest
    @CsvSource({"pf_2024.dat,fBeforeSpawning", "pm (1).dat,mBeforeSpawning", "landfrac.dat,landedFraction"})
    void aFileThatNearlyHasTheNameOfAnOptionalTableIsNamed(String name, String key) {
        folder.write(name, "fraction\n1 2\n2001 2004\n1 5\n3\n0.25\n");
        assertThat(warnings("")).singleElement().asString().contains(name + " is not used", "under " + key);
        Path model = folder.write("model.yaml", "data: {" + key + ": " + name + "}\n");
        assertThat(ModelFiles.read(model, SettingsFolder.CATALOGUE).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {"catch: 9,500 ~ catch: '9,500' has a comma", "f: 0,3 ~ f: '0,3' has a comma"})
    void aCommaInANumberBetweenBracesIsNamed(String target, String cause) {
        assertThatThrownBy(() -> warnings("forecast: {scenarios: {a: [{" + target + "}]}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2")
                .hasMessageContaining(cause);
    }
}
