package sam.io.internal.joint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.InputException;
import sam.io.internal.data.Problems;
import sam.io.internal.text.CsvText;
import sam.io.internal.text.TextFile;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

/** Reads the baseline and the hauls of composition samples. */
final class SampleReader {
    static final String GROUP = "group";
    static final List<String> HAUL = List.of("haul", "fleet", "year");

    /** The baseline's columns that are never taken for loci. */
    private static final Set<String> OTHERS = Set.of("", GROUP, FishTable.AGE, "fish", "id", "haul", "fleet", "year");

    private static final String ZERO = "0";

    /** What the two files hold. */
    record Samples(List<String> loci, Map<String, List<Fish>> baseline, List<Haul> hauls) {}

    private record Key(String name, String fleet, int year) {}

    private final List<String> loci;
    private final List<String> measurements;

    /** Where the first 0/0 stands, and whether the allele 0 is ever paired with another. */
    private @Nullable String firstZeros;

    private boolean zeroIsAnAllele;

    private SampleReader(List<String> loci, List<String> measurements) {
        this.loci = loci;
        this.measurements = measurements;
    }

    /** Without given loci, they are all the baseline's columns that have no other use. */
    static Samples read(Path baselineFile, Path haulFile, Optional<List<String>> given, List<String> measurements) {
        Problems problems = new Problems();
        Optional<FishTable> known = problems.attempt(() -> new FishTable(baselineFile, GROUP));
        Optional<FishTable> mixed = problems.attempt(() -> new FishTable(haulFile, HAUL.get(0)));
        problems.throwIfAny();
        List<String> loci = given.orElseGet(() -> known.orElseThrow().table().header().stream()
                .map(CsvText::unguarded)
                .filter(name -> !OTHERS.contains(name.toLowerCase(Locale.ROOT))
                        && measurements.stream().noneMatch(name::equalsIgnoreCase))
                .distinct()
                .toList());
        SampleReader reader = new SampleReader(loci, measurements);
        String advice =
                given.isPresent() ? "" : ". If it is no locus, name it under 'measurements', or list the 'loci'";
        Optional<Map<String, List<Fish>>> baseline =
                problems.attempt(() -> reader.baseline(known.orElseThrow(), advice));
        Optional<List<Haul>> hauls = problems.attempt(() -> reader.hauls(mixed.orElseThrow(), advice));
        problems.throwIfAny();
        if (reader.firstZeros != null && !reader.zeroIsAnAllele) {
            throw InputException.at(
                    reader.firstZeros,
                    "0/0 looks like a code for a missing genotype, since no fish has 0 with another allele; write NA");
        }
        Samples samples = new Samples(loci, baseline.orElseThrow(), hauls.orElseThrow());
        Problems.each(loci, locus -> checkCoding(samples, locus, mixed.orElseThrow()));
        return samples;
    }

    private Map<String, List<Fish>> baseline(FishTable file, String advice) {
        int group = file.table().column(GROUP, "group, and each locus and measurement");
        Map<String, List<Fish>> baseline = new LinkedHashMap<>();
        file.each(loci, measurements, advice, (row, fish) -> {
            noteZeros(fish, file.place(row));
            baseline.computeIfAbsent(file.name(row, group), name -> new ArrayList<>())
                    .add(fish);
        });
        return baseline;
    }

    private List<Haul> hauls(FishTable file, String advice) {
        List<Integer> columns = Problems.map(
                HAUL, name -> file.table().column(name, "haul, fleet, year, and each locus and measurement"));
        Map<Key, List<Fish>> caught = new LinkedHashMap<>();
        Map<Key, String> places = new HashMap<>();
        file.each(loci, measurements, advice, (row, fish) -> {
            noteZeros(fish, file.place(row));
            Key key = new Key(
                    file.name(row, columns.get(0)),
                    file.name(row, columns.get(1)),
                    file.table().whole(row, columns.get(2)));
            places.putIfAbsent(key, file.place(row));
            caught.computeIfAbsent(key, first -> new ArrayList<>()).add(fish);
        });
        List<Haul> hauls = new ArrayList<>();
        caught.forEach((key, fish) ->
                hauls.add(new Haul(key.name(), key.fleet(), key.year(), fish, places.getOrDefault(key, ""))));
        return hauls;
    }

    /** Some programs write 0/0 for a missing genotype, and others for two copies of the reference allele. */
    private void noteZeros(Fish fish, String place) {
        for (Fish.Genotype genotype : fish.genotypes()) {
            zeroIsAnAllele |= genotype.first().equals(ZERO) != genotype.second().equals(ZERO);
            if (firstZeros == null && genotype.equals(new Fish.Genotype(ZERO, ZERO))) {
                firstZeros = place;
            }
        }
    }

    /** Files that name a locus's alleles in different ways would give every mixed fish alleles that no group has. */
    private static void checkCoding(Samples samples, String locus, FishTable mixed) {
        int index = samples.loci().indexOf(locus);
        Set<String> known = alleles(samples.baseline().values().stream(), index);
        Set<String> caught = alleles(samples.hauls().stream().map(Haul::fish), index);
        if (!known.isEmpty() && !caught.isEmpty() && Collections.disjoint(known, caught)) {
            throw mixed.table()
                    .headerError("the locus " + TextFile.quote(locus) + " has the alleles " + caught + " here, but "
                            + known + " in the baseline; write them in the same way in both files");
        }
    }

    private static Set<String> alleles(Stream<List<Fish>> fish, int locus) {
        return fish.flatMap(List::stream)
                .map(each -> each.genotypes().get(locus))
                .flatMap(genotype -> Stream.of(genotype.first(), genotype.second()))
                .filter(allele -> !allele.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
