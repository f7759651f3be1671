package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;
import sam.core.Sam;
import sam.io.ModelFiles;

class LimitsTest {
    @TempDir
    Path folder;

    private void assertRefused(String file, String cause) {
        assertThatThrownBy(() -> ModelFiles.read(folder, Sam.create().catalogue()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file, cause);
    }

    private void assertRefused(String file, String text, String cause) throws IOException {
        Files.writeString(folder.resolve(file), text);
        assertRefused(file, cause);
        Files.delete(folder.resolve(file));
    }

    @Test
    void absurdSizesAreRefusedBeforeMemoryIsSetAside() throws IOException {
        assertRefused("run.dat", "# ASAP VERSION 3.0\n2000000000\n", "limits");
        assertRefused("run.dat", "# ASAP VERSION 3.0\n1000 1000 200 200 1 200\n", "limit of 5000000");
        String sparse = IntStream.range(0, 100)
                .mapToObj(i -> "1001,s" + i + ",1,1\n2000,s" + i + ",200,1\n")
                .collect(Collectors.joining());
        assertRefused("all.csv", "year,fleet,age,value\n" + sparse, "limit of 5000000");
    }

    @Test
    void workbooksThatSwellAreRefused() throws IOException {
        Path file = SmallStock.write(folder).resolve("lf.xlsx");
        Resaved.workbook(file, " ".repeat(17 << 20));
        assertRefused("lf.xlsx", "unpacks to more than the limit");
        Resaved.workbook(file, "<row><c r='XFD1048576'><v>1</v></c></row>");
        assertRefused("lf.xlsx", "beyond the limits");
        Resaved.workbook(file, "<a>".repeat(100) + "</a>".repeat(100));
        assertRefused("lf.xlsx", "damaged");
    }

    @Test
    void settingsThatSwellAreRefused() throws IOException {
        SmallStock.write(folder);
        assertRefused("model.yaml", "a: &a [1, 1]\nb: &b [*a, *a]\nc: [*b, *b]\n", "aliases");
        assertRefused("model.yaml", "data: " + "[".repeat(5000), "nested too deeply");
        assertRefused("model.yaml", "data: [" + "1,\n".repeat(100_001) + "]", "more values than the limit");
        assertRefused("model.yaml", " ".repeat(2 << 20), "limit of 1 MB");
        assertRefused("model.cfg", " ".repeat(3 << 20), "limit of 2 MB");
    }

    @Test
    void hugeMatricesAreRefused() throws IOException {
        Files.writeString(
                SmallStock.write(folder).resolve("model.yaml"),
                "data: .\ncatchability: {type: matrix, design: X.csv}\n");
        assertRefused("X.csv", "1,0\n".repeat(1001), "more rows than the limit of 1000");
        assertRefused("X.csv", "1,".repeat(1000) + "1", "more cells than the limit of 1000");
    }

    @Test
    void mistakesInKeysAndInDataAreReportedTogether() throws IOException {
        Files.writeString(SmallStock.write(folder).resolve("mo.dat"), SmallStock.biology(3, "2"));
        Files.writeString(folder.resolve("model.cfg"), "$minAg\n1\n$maxAg\n3\n");
        Files.writeString(folder.resolve("model.yaml"), "data: .\nconfig: model.cfg\nfbarr: 2\nnam: x\n");
        for (String mention :
                List.of("mo.dat, line 6", "model.cfg, line 1", "model.cfg, line 3", "model.yaml, line 3")) {
            assertRefused(mention, "model.yaml, line 4");
        }
    }
}
