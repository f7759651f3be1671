package sam.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sam.api.AssessmentModel;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.bench.mixing.MixedStocks;
import sam.bench.mixing.MixingCase;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

/** Writes the data and the true history of the example of two stocks that mix. */
final class TwinfishFiles {
    private static final long SEED = 1;

    private final MixedStocks simulated = new MixedStocks(MixingCase.GENOTYPES, SEED);
    private final Map<String, String> files = new TreeMap<>();

    private TwinfishFiles() {}

    /** The text of each file, by its path inside the example's folder. */
    static Map<String, String> simulate() {
        TwinfishFiles example = new TwinfishFiles();
        AssessmentModel joint = example.simulated.assessment();
        joint.stocks().forEach((name, own) -> example.stock(name, own.stock()));
        example.samples(joint.composition().orElseThrow());
        example.truth(joint);
        return example.files;
    }

    static void write(Path folder) throws IOException {
        for (Map.Entry<String, String> file : simulate().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.writeString(path, file.getValue());
        }
    }

    private void stock(String name, Stock stock) {
        Fleet catches = stock.catchFleets().get(0);
        Map.of(
                        "cn.dat", table("catch in numbers of both stocks (thousands)", catches.observations()),
                        "cw.dat", table("catch weight (kg)", catches.fishery().catchWeight()),
                        "sw.dat", table("stock weight (kg)", stock.biology().stockWeight()),
                        "mo.dat", table("proportion mature", stock.biology().maturity()),
                        "nm.dat", table("natural mortality", stock.biology().naturalMortality()),
                        "survey.dat", surveys(stock))
                .forEach((file, text) -> files.put(name + "/" + file, text));
    }

    private static String surveys(Stock stock) {
        List<Fleet> surveys = stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY)
                .toList();
        StringBuilder text = new StringBuilder("Twinfish, simulated: surveys\n" + (100 + surveys.size()) + "\n");
        for (Fleet survey : surveys) {
            String time = ExampleFiles.number(survey.time());
            text.append(survey.name() + "\n" + ends(survey.years()) + "1 1 " + time + " " + time + "\n"
                    + ends(survey.ages()));
            text.append(rows("1 ", survey.observations()));
        }
        return text.toString();
    }

    private static String table(String title, Table table) {
        return "Twinfish, simulated: " + title + "\n1 2\n" + ends(table.years()) + ends(table.ages()) + "1\n"
                + rows("", table);
    }

    private static String ends(Range range) {
        return range.first() + " " + range.last() + "\n";
    }

    private static String rows(String start, Table table) {
        return table.years().toList().stream()
                .map(year -> start
                        + ExampleFiles.row(
                                table.ages().size(),
                                a -> table.get(year, table.ages().first() + a)))
                .collect(Collectors.joining());
    }

    private void samples(Composition samples) {
        String loci = String.join(",", samples.loci()) + "\n";
        StringBuilder baseline = new StringBuilder("group," + loci);
        samples.baseline()
                .forEach((group, all) ->
                        all.forEach(fish -> baseline.append(group).append(genotypes(fish))));
        StringBuilder hauls = new StringBuilder("year,fleet,haul,age," + loci);
        for (Haul haul : samples.hauls()) {
            for (Fish fish : haul.fish()) {
                hauls.append(haul.year() + "," + haul.fleet() + "," + haul.name() + "," + fish.age() + genotypes(fish));
            }
        }
        files.put("baseline.csv", baseline.toString());
        files.put("hauls.csv", hauls.toString());
    }

    private static String genotypes(Fish fish) {
        return fish.genotypes().stream()
                .map(genotype -> genotype.first() + "/" + genotype.second())
                .collect(Collectors.joining(",", ",", "\n"));
    }

    private void truth(AssessmentModel joint) {
        StringBuilder text = new StringBuilder("stock,year,ssb\n");
        joint.stocks()
                .forEach((name, own) -> own.stock()
                        .years()
                        .forEach(year -> text.append(
                                name + "," + year + "," + ExampleFiles.number(simulated.ssb(name, year)) + "\n")));
        files.put("truth.csv", text.toString());
    }
}
