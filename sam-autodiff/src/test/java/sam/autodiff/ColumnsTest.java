package sam.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    private static Var formula(Var x, Var y) {
        return x.times(y).exp().logPlus(y.square().plus(1).log()).max(x).minus(x.dividedBy(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 128, 301})
    void everyRowIsWhatTheFormulaGivesForConstants(int rows) {
        SplittableRandom random = new SplittableRandom(rows);
        double[] x = random.doubles(rows, -2, 2).toArray();
        double[] y = random.doubles(rows, -2, 2).toArray();
        Columns columns = new Columns(rows);
        Var first = columns.of(x);
        List<Var> expressions = List.of(formula(first, columns.of(y)), first, Var.of(7));
        columns.evaluate(expressions);
        y[rows - 1] = 0.5;

        double[][] results = columns.evaluate(expressions);

        for (int i = 0; i < rows; i++) {
            assertThat(results[0][i])
                    .isCloseTo(formula(Var.of(x[i]), Var.of(y[i])).value(), within(1e-11));
        }
        assertThat(results[1]).containsExactly(x).isNotSameAs(x);
        assertThat(results[2]).containsOnly(7);
    }
}
