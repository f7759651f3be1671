package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;

class FileChoiceTest extends SmallStockFolder {
    /** Saves a table of one value under a code. */
    private void save(String name, int code, String value) throws IOException {
        save(name, "cod\n1 " + code + "\n2001 2003\n1 3\n3\n" + value + "\n");
    }

    private void saveIndex(String... names) throws IOException {
        save("cod.idx", "Cod\n1\nsw.dat\nmo.dat\nnm.dat\n" + String.join("\n", names));
    }

    private static List<Double> values(Stock stock) {
        Fleet fleet = stock.fleets().get(0);
        Fishery fishery = fleet.fishery();
        return List.of(
                        fleet.observations(),
                        fishery.landedFraction(),
                        fishery.catchWeight(),
                        fishery.landingWeight(),
                        fishery.discardWeight())
                .stream()
                .map(table -> table.get(2002, 2))
                .toList();
    }

    @Test
    void anIndexWinsOverTheUsualNames() throws IOException {
        save("total.txt", 2, "8");
        save("mass.txt", 3, "5");
        saveIndex("total.txt", "mass.txt");
        Stock stock = read(
                "cn.dat is not used, since cod.idx lists total.txt",
                "cw.dat is not used, since cod.idx lists mass.txt");
        assertThat(values(stock)).containsExactly(8.0, 1.0, 5.0, 5.0, 5.0);
        StockData direct = SmallStock.read("small", DataSources.ofFile(folder.resolve("cod.idx"), ""));
        assertThat(direct.stock()).isEqualTo(stock);
        assertThat(direct.warnings())
                .anyMatch(text -> text.contains("cn.dat is not used, since cod.idx lists total.txt"));
        saveIndex("total.txt", "gone.txt");
        assertThat(values(read("'gone.txt' (absent)"))).startsWith(8.0, 1.0, 1.1);
        save("old.idx", "Cod\n1\nsw.dat\nmo.dat\nnm.dat\ncn.dat\n");
        assertRefused("cod.idx, old.idx");
    }

    @Test
    void aListOfOtherThingsIsNoIndex() throws IOException {
        save("notes.txt", "To do\n1\nages\nweights\nsurveys\nreport\n");
        assertThat(read()).isEqualTo(clean);
    }

    @Test
    void flcoresCodesGiveLandingsDiscardsAndCatch() throws IOException {
        save("lf.dat", 1, "0.1");
        save("a.txt", 2, "6");
        save("b.txt", 3, "5");
        save("c.txt", 22, "2");
        save("d.txt", 23, "1");
        save("e.txt", 25, "8");
        save("f.txt", 26, "4.1");
        save("g.txt", 24, "99");
        saveIndex("a.txt", "b.txt", "c.txt", "d.txt", "e.txt", "f.txt", "g.txt");
        assertThat(values(read("lf.dat is not used"))).containsExactly(8.0, 0.75, 4.1, 5.0, 1.0);
        save("e.txt", 25, "NA");
        save("f.txt", 26, "NA");
        assertThat(values(read("e.txt is not used", "worked out"))).containsExactly(8.0, 0.75, 4.0, 5.0, 1.0);
        save("c.txt", 22, "NA");
        save("d.txt", 23, "NA");
        assertThat(values(read("these landings are the catch"))).containsExactly(6.0, 1.0, 5.0, 5.0, 5.0);
    }

    @Test
    void besideDiscardsTheCodeOfLandingsOverrulesTheNameOfACatch() throws IOException {
        save("cn.dat", 2, "6");
        save("cw.dat", 3, "5");
        save("c.txt", 22, "2");
        save("d.txt", 23, "1");
        saveIndex("cn.dat", "cw.dat", "c.txt", "d.txt");
        assertThat(values(read("'cn.dat' was read as the landings"))).containsExactly(8.0, 0.75, 4.0, 5.0, 1.0);
    }

    @Test
    void flcoresNamesNeedNoIndex() throws IOException {
        save("cn.dat", 25, "8");
        save("cod-LANUM.txt", 2, "6");
        save("cod-DISNUM.txt", 22, "2");
        assertThat(values(read())).startsWith(8.0, 0.75);
    }

    @Test
    void twoFilesThatCouldBeTheCatchAreBothNamed() throws IOException {
        delete("cn.dat");
        String csv = Resaved.wide(clean.fleets().get(0).observations());
        save("catage_a.csv", csv);
        save("catage_b.csv", csv);
        assertRefused("catage_a.csv, catage_b.csv");
        save("catage.csv", csv);
        assertThat(read("catage_a.csv could also be the catch, but catage.csv is used"))
                .isEqualTo(clean);
        Files.createDirectory(folder.resolve("data"));
        save("data/cn.csv", csv);
        assertThat(read("cn.csv is not used, since the catch is in catage.csv")).isEqualTo(clean);
        save("cn.csv", csv);
        assertRefused("catage.csv, cn.csv");
    }
}
