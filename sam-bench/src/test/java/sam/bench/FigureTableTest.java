package sam.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import sam.bench.FigureTable.Column;

class FigureTableTest {
    @Test
    void summarisesTheRatiosAlone() {
        StringWriter text = new StringWriter();
        FigureTable table =
                new FigureTable(new PrintWriter(text), "Title", List.of(Column.seconds("time"), Column.ratio("ratio")));
        table.add("a", 0.5, 2);
        table.add("b", Double.NaN, 8);
        table.add("c", 1, Double.NaN);
        table.summarise();

        assertThat(text.toString().strip().lines().map(line -> line.replaceAll(" +", " ")))
                .containsSequence(
                        "| a | 0.500 | 2.00 |",
                        "| b | - | 8.00 |",
                        "| c | 1.000 | - |",
                        "| geometric mean of 2 | | 4.00 |",
                        "| least | | 2.00 |",
                        "| greatest | | 8.00 |");
    }

    @Test
    void medianTakesTheMiddleOfWhatWasMeasured() {
        assertThat(Statistics.median(DoubleStream.of(9, 1, 2))).isEqualTo(2);
        assertThat(Statistics.median(DoubleStream.of(9, 1, Double.NaN, 2, 4))).isEqualTo(3);
        assertThat(Statistics.median(DoubleStream.of(Double.NaN))).isNaN();
    }
}
