package sam.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Assessment;
import sam.io.internal.text.FileLookup;

/** Names in model.yaml, as they are written where letter case does not count. */
class NamedFilesTest {
    @Test
    void everyNamedFileIsFoundInAnyCaseAndWithBackslashes(@TempDir Path path) throws IOException {
        SettingsFolder folder = SettingsFolder.in(path);
        Files.createDirectory(path.resolve("More"));
        folder.write("More/Heat.CSV", "year,heat\n2001,1\n");
        folder.write("More/Model.CFG", "$fbarRange\n2 3\n");
        folder.write("More/X.CSV", "1,0\n1,1\n1,2\n1,3\n");
        folder.write("More/W.DAT", "weights\n1 2\n2001 2004\n1 4\n3\n2\n");
        folder.write("More/M.DAT", "M\n1 2\n2001 2004\n1 5\n3\n0.7\n");
        Assessment model = ModelFiles.read(folder.write("model.yaml", """
                data: {folder: ., naturalMortality: more\\m.dat}
                config: more/model.cfg
                covariates: more\\heat.csv
                fleets:
                  Spring: {weights: more/w.dat, catchability: {type: matrix, design: MORE/x.csv}}
                """), SettingsFolder.CATALOGUE);
        assertThat(model.stock().biology().naturalMortality().get(2002, 2)).isEqualTo(0.7);
        assertThat(model.stock().covariates()).hasSize(1);
        assertThat(model.stock().fleets().get(1).weights().orElseThrow().get(2002, 2))
                .isEqualTo(2);
    }

    @Test
    void accentsMayBeSeparateCharacters() {
        assertThat(FileLookup.same("Bl\u00E5.csv", "bla\u030A.csv")).isTrue();
        assertThat(FileLookup.same("Bl\u00E5.csv", "bla.csv")).isFalse();
    }
}
