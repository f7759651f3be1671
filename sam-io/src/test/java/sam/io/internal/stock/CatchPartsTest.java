package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.settings.ModelSettings;

class CatchPartsTest {
    private static final String LANDED = "Year,1,2,3+\n2001,300,830.5,41\n2002,0,455,52.25\n2003,495,1020.5,60\n";
    private static final String DISCARDED = "Year,1,2,3+\n2001,900,0,0\n2002,1350,455,0\n2003,495,0,0\n";

    @TempDir
    Path folder;

    private StockData read(boolean withCatch, String... namesAndTexts) throws IOException {
        SmallStock.write(folder);
        if (!withCatch) {
            Files.delete(folder.resolve("cn.dat"));
        }
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
        }
        return SmallStock.read("small", DataSources.of(folder));
    }

    private static void assertSame(StockData data, StockData expected) {
        assertThat(data.stock()).isEqualTo(expected.stock());
        assertThat(data.warnings()).isEqualTo(expected.warnings());
    }

    private static Fleet fleet(StockData data) {
        return data.stock().catchFleets().get(0);
    }

    @Test
    void anyTwoOfCatchLandingsAndDiscardsGiveTheSameStock() throws IOException {
        StockData expected = read(true, "lf.dat", SmallStock.table("landed", "0.25 1 1\n0 0.5 1\n0.5 1 1\n"));
        Files.delete(folder.resolve("lf.dat"));
        assertSame(read(true, "latage.csv", LANDED), expected);
        assertSame(read(true, "datage.csv", DISCARDED), expected);
        assertSame(read(false), expected);
        Files.delete(folder.resolve("latage.csv"));
        assertSame(read(true), expected);
    }

    @Test
    void aCellWithoutCatchTakesItsAgesFraction() throws IOException {
        StockData data = read(false, "latage.csv", LANDED, "datage.csv", DISCARDED.replace("1350", "0"));
        assertThat(fleet(data).fishery().landedFraction().get(2002, 1)).isEqualTo(795 / 2190.0);
    }

    @Test
    void whatDoesNotAddUpIsNamed() throws IOException {
        assertThatThrownBy(() -> read(true, "latage.csv", LANDED.replace("300", "3000")))
                .hasMessageContaining("latage.csv, line 2: the number at age 1 in 2001 is above the catch");
        assertThatThrownBy(() -> read(false, "latage.csv", LANDED, "datage.csv", DISCARDED.replace("900", "NA")))
                .hasMessageContaining("datage.csv, line 2")
                .hasMessageContaining("write 0");
        assertThatThrownBy(() -> read(false, "datage.csv", DISCARDED.replace("2003,495,0,0\n", "")))
                .hasMessageContaining("datage.csv: the table has years 2001-2002");
        assertThat(read(true, "datage.csv", DISCARDED.replace("900", "90")).warnings())
                .anyMatch(text -> text.contains("do not add up to this catch in 2001;"));
    }

    @Test
    void weightsThatCannotBeMeantAreWarnedOf() throws IOException {
        Stock zero = read(true, "cw.dat", SmallStock.table("weight", "0.5 1 2\n0.6 0 2.1\n0.7 1.2 2.2\n"))
                .stock();
        assertThat(DataSense.warnings(zero, ModelSettings.builder().build()))
                .anyMatch(text -> text.contains("a catch weight of 0 where fish were caught: age 2 in 2002"));
        Stock light = read(true, "lw.dat", SmallStock.table("weight", "0.5 1 2\n0.3 1.1 2.1\n0.7 1.2 2.2\n"))
                .stock();
        assertThat(DataSense.warnings(light, ModelSettings.builder().build()))
                .anyMatch(text -> text.contains("more than 5% from its catch in weight in 2002;"));
    }
}
