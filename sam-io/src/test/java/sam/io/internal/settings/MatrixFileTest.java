package sam.io.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.InputException;
import sam.api.Matrix;

class MatrixFileTest {
    private static Matrix read(Path folder, String lines) throws IOException {
        return MatrixFile.read(Files.writeString(folder.resolve("X.csv"), lines.replace("|", "\r\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,0.5|1,-2.25|",
                "\ufeff1;0,5|1;-2,25||",
                "1\t0.5|1\t-2.25",
                "a,b,|1,0.5,|1,-2.25,",
                " 1   0.5| 1 -2.25",
                "My design,|x1,x2|1,0.5|,|1,-2.25|,",
                "\"\",\"V1\",\"V2\"|\"1\",1,0.5|\"2\",1,-2.25",
                ",0,1|0,1.0,5e-1|1,1.0,-2.25",
                "name,a,b|young,1,0.5|old,1,-2.25",
                "1,\"0,5\"|1,\"-2,25\"",
                "sep=;|1;0.5|1;\u22122.25"
            })
    void readsTheWaysInWhichAMatrixIsSaved(String lines, @TempDir Path folder) throws IOException {
        assertThat(read(folder, lines)).isEqualTo(Matrix.of(new double[][] {{1, 0.5}, {1, -2.25}}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1,0|1 ~ line 2: this row has 1 cells
            1,0|1,2|1,x ~ line 3: 'x' in column 2 is not a number
            1,NA|1,2 ~ line 1: 'NA' in column 2
            age,x1|1,1|2,1 ~ line 1: it is not clear whether the first column
            1.5;1,25|1;2 ~ line 1: '1,25' has a comma
            1;2|1;1,200 ~ line 2: the comma in '1,200' could mark decimals or thousands
            a,b,c|1,2,|1,3, ~ line 2: this row has 2 cells, but the header has 3
            1 0,5|1 2,5 ~ line 1: '1 0' in column 1 is not a number
            NA,1|NA,2 ~ line 1: 'NA' in column 1
            1,2,|1,3, ~ line 1: column 3 is empty in every row
            My design;;|1;2;|1;3; ~ line 2: column 3 is empty in every row
            a,b ~ there are no numbers
            """)
    void refusesWhatIsBrokenOrAmbiguous(String lines, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
