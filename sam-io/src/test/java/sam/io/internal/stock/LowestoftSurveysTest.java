package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.io.internal.data.SourceSurvey;
import sam.io.internal.data.lowestoft.LowestoftSurveys;
import sam.io.internal.text.TextFile;

class LowestoftSurveysTest {
    private final List<String> warnings = new ArrayList<>();

    private List<Fleet> read(String from, String to) {
        assertThat(SmallStock.SURVEYS).contains(from);
        return LowestoftSurveys.read(TextFile.of(Path.of("survey.dat"), SmallStock.SURVEYS.replace(from, to)), warnings)
                .stream()
                .map(SourceSurvey::fleet)
                .toList();
    }

    @Test
    void valuesAreDividedByEffortAndTheTimeIsTheMiddle() {
        List<Fleet> surveys = read("", "");
        assertThat(surveys).map(Fleet::name).containsExactly("Spring trawl", "Eggs");
        assertThat(surveys).map(Fleet::kind).containsExactly(Fleet.Kind.SURVEY, Fleet.Kind.INDEX);
        assertThat(surveys).map(Fleet::time).containsExactly(0.25, 0.0);
        assertThat(surveys.get(0).observations().values()).isEqualTo(Matrix.of(new double[][] {
            {5, 2.75}, {6, Double.NaN}, {0, 1.75}, {9, 3.25}
        }));
        assertThat(surveys.get(1).observations().get(2002, Fleet.NO_AGE)).isEqualTo(300.5);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRowWithoutEffortIsMissing() {
        assertThat(read("2 10 5.5", "0 10 5.5").get(0).isObserved(2001, 1)).isFalse();
        assertThat(warnings).singleElement().asString().contains("line 7", "no effort");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "3Ps spring|3Ps spring",
                "Survey #2|Survey #2",
                "Eggs # revised|Eggs",
                "Eggs;;;|Eggs",
                "1996 onwards|1996 onwards"
            })
    void namesAreReadAsMeant(String line, String name) {
        assertThat(read("Eggs", line).get(1).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2001 2004|2001 2005|line 11|'Spring trawl' ends after 4 rows",
                "2001 2004|2001 2003|line 10|more rows than its years",
                "0.2 0.3|3 4|line 5|fractions of the year",
                "1 1 0.2 0.3|0.2 0.3|line 5|four numbers",
                "2 12 -1|12 -1|line 8|the effort and ages 1-2"
            })
    void mistakesAreNamed(String from, String to, String place, String cause) {
        assertThatThrownBy(() -> read(from, to))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }
}
