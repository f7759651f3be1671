package sam.io.internal.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Covariate;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.io.internal.data.NamedFiles;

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
        List<String> parts = new ArrayList<>(fleets.stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.CATCH)
                .map(Fleet::name)
                .toList());
        for (int i = random.nextInt(3); i > 0; i--) {
            Collections.shuffle(parts, random);
            fleets.add(Fleet.sum(
                    names.get(fleets.size()),
                    table(random, years, ages, true),
                    parts.subList(random.nextInt(parts.size()), parts.size())));
        }
        double rho = 2 * random.nextDouble() - 1;
        Matrix correlation = Matrix.of(ages.size(), ages.size(), (i, j) -> Math.pow(rho, Math.abs(i - j)));
        fleets.replaceAll(fleet -> fleet.kind() != Fleet.Kind.INDEX && random.nextBoolean()
                ? fleet.withCorrelations(Map.of(years.last(), correlation))
                : fleet);
        List<TagRecapture> tags = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            tags.add(new TagRecapture(
                    first, first + i, first - 1, Math.exp(20 * random.nextGaussian()), 7, random.nextDouble(), i));
        }
        List<Covariate> covariates = Stream.concat(names.stream(), Stream.of("'=1", "'a"))
                .filter(name -> name.strip().equals(name) && random.nextInt(6) == 0)
                .map(name -> new Covariate(
                        name, Map.of(first + random.nextInt(3), random.nextGaussian(), first + 3, -999.0)))
                .toList();
        fleets.replaceAll(
                fleet -> random.nextInt(3) == 0 ? fleet.withWeights(table(random, years, fleet.ages(), false)) : fleet);
        return new Stock(
                "small", fleets, new Biology(known.get(), known.get(), known.get(), known.get()), tags, covariates);
    }

    @Test
    void anyStockIsReadBackExactly(@TempDir Path scratch) throws IOException {
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            Stock stock = stock(random);
            Path folder = scratch.resolve("stock" + i);
            NamedFiles files = StockWriter.write(stock, folder);
            Map<String, String> weights = files.weights();
            Map<String, String> named =
                    files.tags().map(name -> Map.of("tags", name)).orElse(Map.of());
            StockData data = SmallStock.read("small", new DataSources(folder, named, ""));
            List<Fleet> fleets = new ArrayList<>(data.stock().fleets());
            fleets.replaceAll(fleet -> weights.containsKey(fleet.name())
                    ? fleet.withWeights(StockReader.readWeights(
                            folder.resolve(weights.get(fleet.name())), fleet, new ArrayList<>()))
                    : fleet);
            fleets.replaceAll(fleet -> files.correlations().containsKey(fleet.name())
                    ? fleet.withCorrelations(StockReader.readCorrelations(
                            folder.resolve(files.correlations().get(fleet.name())), fleet))
                    : fleet);
            List<Covariate> covariates = files.covariates()
                    .map(name -> StockReader.readCovariates(folder.resolve(name)))
                    .orElse(List.of());
            assertThat(new Stock(
                            "small",
                            fleets,
                            data.stock().biology(),
                            data.stock().tags(),
                            covariates))
                    .isEqualTo(stock);
            assertThat(data.warnings()).isEmpty();
        }
    }
}
