package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Stock;
import sam.api.data.Table;

class CoverageTest extends SmallStockFolder {
    @Test
    void aSurveysYearAfterTheTablesTakesTheirLastRow() throws IOException {
        save("sw.dat", SmallStock.table("weight", "1 2 3\n1 2 3\n4 5 6\n"));
        save("pf.dat", SmallStock.table("fraction", "0 0 0\n0 0 0\n0.1 0.2 0.3\n"));
        Stock stock =
                read("sw.dat: there is no stock weight for 2004, which a survey reaches, so that of 2003", "pf.dat");
        assertThat(stock.biology().stockWeight().get(2004, 2)).isEqualTo(5);
        assertThat(stock.fleets().get(0).fishery().fBeforeSpawning().get(2004, 3))
                .isEqualTo(0.3);
        // A random field estimates the row instead.
        assertThat(StockReader.read("small", DataSources.of(folder))
                        .stock()
                        .biology()
                        .stockWeight()
                        .get(2004, 2))
                .isNaN();
    }

    @Test
    void aCatchYearAfterTheTablesIsRefused() throws IOException {
        save("sw.dat", SmallStock.biology(3, "1").replace("2004", "2002"));
        assertRefused("sw.dat", "2001-2002", "'years' in model.yaml");
    }

    @Test
    void aSurveysAgesBeyondTheTablesAreGatheredOrLeftOut() throws IOException {
        save("survey.dat", "s\n101\nWide\n2001 2002\n1 1 0 0\n0 5\n1 9 1 2 3 4 5\n1 9 1 2 3 0 -1\n");
        Stock stock = read("'Wide' has ages 0-5", "3-5 were summed", "below 1, the catch's youngest, were left out");
        assertThat(Resaved.wide(stock.fleets().get(1).observations()))
                .isEqualTo("Year,1,2,3\n2001,1.0,2.0,12.0\n2002,1.0,2.0,\n");
    }

    @Test
    void yearsThatTheModelCutsAreNotNeeded() throws IOException {
        save("sw.dat", SmallStock.biology(3, "7").replace("2001 2004", "2002 2003"));
        save("cw.dat", SmallStock.table("weight", "NA NA NA\n1 2 3\n1 2 3\n"));
        assertRefused("sw.dat");
        StockData data = SmallStock.read("small", DataSources.of(folder).withYears(Optional.of(new Range(2002, 2003))));
        assertThat(data.stock().biology().stockWeight())
                .isEqualTo(Table.filled(new Range(2002, 2003), new Range(1, 3), 7));
        assertThat(data.warnings()).singleElement().asString().contains("sw.dat has years 2002-2003");
    }

    @Test
    void theOldestAgesOfEarlyYearsTakeTheirFirstValues() throws IOException {
        save("cw.dat", SmallStock.table("weight", "1 NA -1\n1 2 NA\n1 5 6\n"));
        Fishery fishery = read("cw.dat: the catch weight is missing at the oldest ages, 2-3, in 2001-2002")
                .fleets()
                .get(0)
                .fishery();
        assertThat(Resaved.wide(fishery.catchWeight()))
                .isEqualTo("Year,1,2,3\n2001,1.0,2.0,6.0\n2002,1.0,2.0,6.0\n2003,1.0,5.0,6.0\n");
        assertThat(fishery.landingWeight()).isEqualTo(fishery.catchWeight());
        save("cw.dat", SmallStock.table("weight", "1 2 NA\n1 NA 3\n1 5 6\n"));
        assertRefused("cw.dat, line 7", "age 2");
    }

    @Test
    void severalEarlyRowsMayEndBeforeTheOldestAges() throws IOException {
        save("sw.dat", SmallStock.biology(1, "1 2\n1 2\n1 2 3\n1 2 4\n"));
        assertThat(read("the rows of 2001-2002 are too short")
                        .biology()
                        .stockWeight()
                        .get(2001, 3))
                .isEqualTo(3);
        save("sw.dat", SmallStock.biology(1, "1 2\n1 2 3\n1 2 3\n1 2 4\n"));
        assertRefused("sw.dat, line 6", "needs 3");
        delete("sw.dat");
        save("sw.csv", "year,1,2,3\n2001,1,2\n2002,1,2\n2003,1,2,3\n2004,1,2,4\n");
        assertThat(read("the first 2 rows are shorter").biology().stockWeight().get(2001, 3))
                .isEqualTo(3);
    }
}
