package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.result.Estimate;
import sam.api.result.ResultTable;

class CsvFilesTest {
    private static final ResultTable TABLE = ResultTable.of("made-up.csv", "Made up", List.of(-1, 2))
            .text("name", i -> i < 0 ? "-1+1" : "a,b")
            .whole("year", i -> i)
            .whole("age", i -> i, -1)
            .estimate("ssb", i -> new Estimate(i / 3.0, Double.NaN, i / 0.0))
            .rounded("f", i -> i < 0 ? Optional.empty() : Optional.of(new BigDecimal("-0.30")))
            .truth("converged", i -> i > 0)
            .build();

    @Test
    void numbersAreExactAndOnlyTextIsGuarded(@TempDir Path folder) throws IOException {
        CsvFiles.write(TABLE, folder);

        assertThat(folder.toFile().list()).containsExactly("made-up.csv");
        assertThat(folder.resolve("made-up.csv")).hasContent("""
                name,year,age,ssb,ssb_low,ssb_high,f,converged
                '-1+1,-1,,-0.3333333333333333,,-Inf,,false
                "a,b",2,2,0.6666666666666666,,Inf,-0.30,true
                """);
    }

    @Test
    void aNegativeNumberAmongTextsStaysANumber() {
        assertThat(CsvFiles.text(ResultTable.of("a.csv", "", List.of("-0.2", "-0.2*A1"))
                        .text("setting", text -> text)
                        .build()))
                .isEqualTo("setting\n-0.2\n'-0.2*A1\n");
    }

    @Test
    void cellsAreReadByTheirType() {
        ResultTable.Row row = TABLE.rows().get(1);

        assertThat(row.number("f")).isEqualTo(-0.3);
        assertThat(row.truth("converged")).isTrue();
        assertThat(TABLE.rows().get(0).number("age")).isNaN();
        assertThatThrownBy(() -> row.number("name")).hasMessageContaining("no column 'name' of that type");
    }
}
