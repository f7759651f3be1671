package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;
import sam.io.internal.data.SourceTable;
import sam.io.internal.data.lowestoft.LowestoftTable;
import sam.io.internal.text.TextFile;

class LowestoftTableTest {
    private static final Matrix VALUES =
            Matrix.of(new double[][] {{1200, 830.5, 41}, {1350, Double.NaN, 52.25}, {990, 1020.5, 60}});

    private final List<String> warnings = new ArrayList<>();

    private SourceTable read(String text) {
        return LowestoftTable.read(TextFile.of(Path.of("cn.dat"), text), warnings);
    }

    private SourceTable rows(String rows) {
        return read(SmallStock.table("catch", rows.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1200 830.5 41/1350 NA 52.25/990 1020.5 60",
                " 1.2e3\t830.5  41 # a note, 7// 1.35D3 NaN 52.25/# more/990 1020.5 60",
                "1200 830,5 41/1350 NA 52,25/990 1020,5 60",
                "1200;830,5;41/1350;NA;52,25/990;1020,5;60/;;",
                "1200,830.5,41/1350,NA,52.25/990,1020.5,60",
                "\"1200\",\"830,5\",\"41\"/\"1350\",\"NA\",\"52,25\"/\"990\",\"1020,5\",\"60\"",
                "1200\t\t830.5\t41\t/1350\t\tNA\t52.25\t/990\t\t1020.5\t60\t",
                "2001 1200 830.5 41/2002 1350 NA 52.25/2003 990 1020.5 60",
                "1200 830.5 41 2001/1350 NA 52.25 2002/990 1020.5 60 2003"
            })
    void rowsAsPeopleWriteThemGiveTheSameValues(String rows) {
        assertThat(rows(rows).table()).isEqualTo(new Table(new Range(2001, 2003), new Range(1, 3), VALUES));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1200 830.5 41 7/1350 NA 52.25 7/990 1020.5 60 7|the rest ignored",
                "1200\t830.5\t41/1350\t\t52.25/990\t1020.5\t60|line 7: empty cells",
                "1200 830.5 41/1350 NA 52.25/990 1020.5 60/Revised in 2004|line 9: the text after"
            })
    void whatIsLeftOutIsAWarning(String rows, String warning) {
        assertThat(rows(rows).table().values()).isEqualTo(VALUES);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1 2 3/4 5/7 8 9|7|has 2 values",
                "1 2 3/4 1 500 6/7 8 9|7|has 4 values",
                "1 2 3/4 5.O 6/7 8 9|7|'5.O' is not a number",
                "1 2 3/4 1,500 6/7 8 9|7|two ways",
                "1 2 3/4 1.500,5 6/7 8 9|7|thousands",
                "1 2.5 3/4 5,5 6/7 8 9|7|one decimal mark",
                "1 2 3/4 1e999 6/7 8 9|7|too large",
                "1 2 3/4 Inf 6/7 8 9|7|not a number",
                "1 2 3/4 5 6|7|ends after 2 rows",
                "1 2 3/4 5 6/7 8 9/1 2 3|9|too many rows",
                "2001 1 2 3/2002 4 5 6/2004 7 8 9|8|should start with 2003"
            })
    void aDoubtfulRowIsRefusedByLine(String rows, int line, String cause) {
        assertThatThrownBy(() -> rows(rows))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("cn.dat, line " + line + ":", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t/1 2/2003 2001/1 3/3/1|line 3|end before they start",
                "t/1 2/1 2000000000/1 3/3/1|line 3|beyond the limits",
                "t/1 2/2001 2003/one three/3/1|line 4|first and last age",
                "t/1 2/2001 2003/1 3/4/1|line 5|layout code",
                "t/1 2/2001 2003|line 3|ends before the ages",
                "just words|line 1|not a Lowestoft table",
                "# nothing|cn.dat|empty"
            })
    void aBrokenHeaderIsRefused(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aHeaderMayBeInScientificNotation() {
        assertThat(read("t\n1e0 2e0\n2.001E+03 2.003000e+03\n1.0e+00 3\n3.0e+00\n2e-1")
                        .table())
                .isEqualTo(Table.filled(new Range(2001, 2003), new Range(1, 3), 0.2));
    }

    @Test
    void aPlainMatrixOfWeightsIsReadColumnByColumn() {
        Table weights = read(SmallStock.CATCH
                        + "#'@weight\n##' structure(c(1, 2, 3, 4, NA, 6,\n##' 7, 8, 9), dim = c(3L, 3L))\n")
                .weights()
                .orElseThrow();
        assertThat(weights.values()).isEqualTo(Matrix.of(new double[][] {{1, 4, 7}, {2, Double.NaN, 8}, {3, 6, 9}}));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "weight|matrix(runif(9), 3)|plain matrix",
                "cov|print(1)|never evaluated",
                "sumof|seq(1, 2)|lists catch fleets by number"
            })
    void otherRCodeIsRefused(String attribute, String code, String cause) {
        assertThatThrownBy(() -> read(SmallStock.CATCH + "#'@" + attribute + "\n##' " + code))
                .hasMessageContainingAll("line 9", attribute, cause);
    }
}
