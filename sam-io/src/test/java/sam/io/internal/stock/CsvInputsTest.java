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
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Covariate;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.io.internal.data.headed.CovariateFile;

/** Covariates and correlations. In the cases, a slash ends a line. */
class CsvInputsTest {
    private static final Fleet FLEET =
            Fleet.survey("Trawl", Table.filled(new Range(2001, 2003), new Range(2, 4), 1), 0);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("x.csv"), text.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,sst,nao/2001,8.5,-1/2002,NA,0/",
                "\uFEFFYear , sst , nao ,,\r/2002,,0,,\r/,,,,\r/2001 , 8.5 , \u22121,,",
                "Buoy 7 by year,,/Saved 2024,,/year,sst,note,nao/2001,8.5,warm,-1/2002,,,0",
                "sep=;/year;sst;nao/2001;8,5;-1/2002;;0",
                "year,sst,nao/2001,\"8,5\",-1/2002,,0",
                "sst\tYEAR\tnao/8.5\t2001\t-1/\t2002\t0",
                "# from the buoy/year  sst nao # units differ/2001 8.5 -1 # warm/2002 NaN 0",
                "\"\",\"year\",\"sst\",\"nao\"/\"1\",2001,8.5,-1/\"2\",2002,NA,0",
                "\"year\" \"sst\" \"nao\"/\"1\" 2001 8.5 -1/\"2\" 2002 NA 0",
                ",year,sst,nao/0,2001.0,8.5,-1.0/1,2002.0,,0.0"
            })
    void covariatesAreReadAsTheyAreSaved(String text) throws IOException {
        assertThat(StockReader.readCovariates(file(text)))
                .containsExactly(
                        new Covariate("sst", Map.of(2001, 8.5)), new Covariate("nao", Map.of(2001, -1.0, 2002, 0.0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2001,8.5/2002,9|line 1: there is no column 'year'",
                "year/2001|line 1: there is no column of numbers besides",
                "2001,8/year,sst/2002,9|line 1: there is no column 'year'",
                "year,sst/2001,8/year,sst/2002,9|line 3: the column 'year' needs",
                "year,sst|line 1: there are no rows",
                "year,a,a/2001,1,2|line 1: two columns are named 'a'",
                "year,,a/2001,1,2|line 1: a column has values but no name",
                "year,sst/2001,8,5|line 2: the row has 3 cells",
                "year,a,b/2001,8|line 2: the row has 2 cells",
                "year,sst/2001,8/2001,9|line 3: the year 2001 is also on line 2",
                "year,sst/2001.5,8|line 2: the column 'year' needs a whole number",
                "year,sst/2001,warm/2002,9|line 2: 'warm' is not a number",
                "year;sst/2001;1,500|line 2: '1,500' can be read in two ways",
                "year,sst/2001,-99.9|line 2: '-99.9' looks like a code",
                "year,sst/2001,-999|line 2: '-999' looks like a code"
            })
    void doubtfulCovariatesAreRefused(String text, String message) {
        assertThatThrownBy(() -> StockReader.readCovariates(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x.csv, " + message);
    }

    @Test
    void noCovariatesNameIsWrittenAsAFormula() {
        assertThat(CovariateFile.text(List.of(new Covariate("=A1", Map.of(2001, 1.0)))))
                .isEqualTo("year,\"'=A1\"\n2001,1\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,age,2,3,4/2002,2,1,0.5,-0.1/2002,3,0.5,1,0.3/2002,4,-0.1,0.3,1",
                "Year;Age;X2;X3;X4./2002;4+;-0,1;0,3;1/2002;2;1;;/2002;3;0,5;1;",
                "year,age,age 2,age 3,4+/2002,2,1,0.5,-0.1/2002,3,,0.9999999999999999,0.3/2002,4,,,1"
            })
    void correlationsAreReadWholeOrAsATriangle(String text) throws IOException {
        Matrix expected = Matrix.of(new double[][] {{1, 0.5, -0.1}, {0.5, 1, 0.3}, {-0.1, 0.3, 1}});
        assertThat(StockReader.readCorrelations(file(text), FLEET)).isEqualTo(Map.of(2002, expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "age,2,3,4|age,1,2,3|line 1: the column '1' is out of place",
                "/2002,4,0.8,0.7,1|``|line 2: the matrix of 2002 has 2 rows",
                "2002,4|2002,3|line 4: year 2002 and age 3 are also on line 3",
                "2002|2004|line 2: year 2004 and age 2 are outside",
                "2,1,|2,0.04,|line 2: the correlation of ages 2 and 2 in 2002 is 0.04, not 1",
                "3,0.9|3,0.85|line 3: the correlation of ages 3 and 2 in 2002 is 0.85 below the diagonal, but 0.9 above",
                "0.7|NA|line 4: the correlation of ages 4 and 3 in 2002 is missing",
                "0.7|70|line 4: the correlation of ages 4 and 3 in 2002 is 70, but must lie between",
                "0.7|0.45|line 4: the matrix of 2002 is not positive definite"
            })
    void whatIsNoCorrelationMatrixIsRefused(String from, String to, String message) throws IOException {
        String text = "year,age,2,3,4/2002,2,1,0.9,0.8/2002,3,0.9,1,0.7/2002,4,0.8,0.7,1";
        assertThat(StockReader.readCorrelations(file(text), FLEET)).hasSize(1);
        assertThatThrownBy(() -> StockReader.readCorrelations(file(text.replace(from, to)), FLEET))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x.csv, " + message);
    }
}
