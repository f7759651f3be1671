package sam.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;

class ObservedCatchTest {
    private static final Range YEARS = new Range(2001, 2003);
    private static final Range AGES = Range.of(1);

    private static Table byYear(double... values) {
        return Table.of(YEARS, AGES, (year, age) -> values[year - YEARS.first()]);
    }

    private static Fleet fleet(String name, Table numbers, Table weight) {
        return Fleet.catches(name, numbers, new Fishery(weight, weight, weight, byYear(0.5, 1, 1), byYear(0, 0, 0)));
    }

    @Test
    void fleetsAndTheirSumsAreAddedAndAnUnknownTotalIsLeftEmpty() {
        double none = Double.NaN;
        Table any = byYear(1, 1, 1);
        List<Fleet> fleets = List.of(
                fleet("A", byYear(10, none, 5), byYear(1, 1, 1)),
                fleet("B", byYear(30, none, none), byYear(2, 2, 2)),
                Fleet.sum("Both", byYear(none, 50, none), List.of("A", "B")));
        ObservedCatch caught = new ObservedCatch(new Stock("s", fleets, new Biology(any, any, any, any)));

        assertThat(caught.weight(ObservedCatch.Part.CATCH, 2001)).isEqualTo(70);
        assertThat(caught.weight(ObservedCatch.Part.DISCARDS, 2001)).isEqualTo(35);
        assertThat(caught.meanWeight(ObservedCatch.Part.CATCH, 2001, 1)).isEqualTo(1.75);
        assertThat(caught.numbers(ObservedCatch.Part.CATCH, 2002, 1)).isEqualTo(50);
        assertThat(caught.weight(ObservedCatch.Part.CATCH, 2002)).isNaN();
        assertThat(caught.numbers(ObservedCatch.Part.CATCH, 2003, 1)).isNaN();
    }

    @Test
    void landingsAndDiscardsAddUpToTheCatch() {
        Table any = byYear(1, 1, 1);
        Fishery fishery = new Fishery(byYear(2, 2, 2), byYear(3, 2.1, 5), byYear(0.8, 1, 1), byYear(0.5, 1, 0.5), any);
        ObservedCatch caught = new ObservedCatch(new Stock(
                "s", List.of(Fleet.catches("A", byYear(10, 10, 10), fishery)), new Biology(any, any, any, any)));

        assertThat(YEARS.toList()).map(caught::landings).containsExactly(15.0, 20.0, 20.0);
        assertThat(YEARS.toList()).map(caught::discards).containsExactly(5.0, 0.0, 0.0);
    }
}
