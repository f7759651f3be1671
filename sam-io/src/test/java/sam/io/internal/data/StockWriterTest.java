package sam.io.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;

class StockWriterTest {
    private static final List<String> NAMES = List.of(
            "Trawl",
            "1996",
            "NA",
            "# 2",
            "a # b",
            "\"Q\" 1",
            " padded ",
            "1 2 3 4",
            "Tromsø; Q1,",
            "=1+1",
            ";",
            "#'@weight",
            "a\tb");

    private static Table table(Random random, Range years, Range ages, boolean observed) {
        return Table.of(years, ages, (year, age) -> switch (observed ? random.nextInt(5) : -1) {
            case -1 -> 1 - random.nextDouble();
            case 0 -> Double.NaN;
            case 1 -> year;
            case 2 -> random.nextInt(3000);
            default -> Math.exp(20 * random.nextGaussian());
        });
    }

    private static Stock stock(Random random) {
        int first = random.nextBoolean() ? 1990 : 1;
        Range years = new Range(first, first + random.nextInt(4));
        Range ages = new Range(0, random.nextInt(3));
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        Supplier<Table> known = () -> table(random, years, ages, false);
        List<Fleet> fleets = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            Fishery fishery = new Fishery(known.get(), known.get(), known.get(), known.get(), known.get());
            fleets.add(Fleet.catches(names.get(fleets.size()), table(random, years, ages, true), fishery));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            Range seen = random.nextBoolean() ? ages : Range.of(Fleet.NO_AGE);
            fleets.add(Fleet.survey(names.get(fleets.size()), table(random, years, seen, true), random.nextDouble()));
        }
        fleets.replaceAll(
                fleet -> random.nextInt(3) == 0 ? fleet.withWeights(table(random, years, fleet.ages(), false)) : fleet);
        return new Stock("small", fleets, new Biology(known.get(), known.get(), known.get(), known.get()));
    }

    @Test
    void anyStockIsReadBackExactly(@TempDir Path scratch) throws IOException {
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            Stock stock = stock(random);
            Path folder = scratch.resolve("stock" + i);
            Map<String, String> weights = StockWriter.write(stock, folder);
            StockData data = StockReader.read("small", DataSources.of(folder));
            List<Fleet> fleets = new ArrayList<>(data.stock().fleets());
            fleets.replaceAll(fleet -> weights.containsKey(fleet.name())
                    ? fleet.withWeights(StockReader.readWeights(folder.resolve(weights.get(fleet.name())), fleet))
                    : fleet);
            assertThat(new Stock("small", fleets, data.stock().biology())).isEqualTo(stock);
            assertThat(data.warnings()).isEmpty();
        }
    }
}
