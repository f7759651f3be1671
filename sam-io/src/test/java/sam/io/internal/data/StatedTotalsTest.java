package sam.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Table;

class StatedTotalsTest {
    private static final Range YEARS = new Range(2001, 2004);
    private static final Range AGES = new Range(1, 2);

    /** Rows of two ages that weigh 1 and 2, and then a total. */
    private static List<String> warnings(double[][] rows) {
        Table table = new Table(YEARS, new Range(1, 3), Matrix.of(rows));
        SourceTable source = new SourceTable(
                "run.dat", table, List.of(11, 12, 13, 14), Optional.empty(), Optional.empty(), Optional.empty());
        return StatedTotals.inRows(source, AGES, 3, Table.of(YEARS, AGES, (_year, age) -> age));
    }

    @Test
    void anAsapTotalThatIsNotWhatItsNumbersWeighIsTold() {
        assertThat(warnings(new double[][] {{1000, 500, 2}, {2000, 500, 3.1}, {3000, 500, 40}, {4000, 500, 5}}))
                .singleElement()
                .asString()
                .contains("run.dat, line 13", "in 2003", "multiplied by 0.1");
    }

    @Test
    void proportionsHaveNoTotalOfTheirOwn() {
        assertThat(warnings(new double[][] {{0.5, 0.5, 1500}, {0.4, 0.6, 1600}, {0.5, 0.5, 400}, {0.6, 0.4, 1400}}))
                .isEmpty();
    }
}
