package sam.io.internal.joint;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.io.internal.data.headed.HeadedTable;
import sam.io.internal.text.CsvText;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

/** Writes composition samples as the tables that {@link SampleReader} reads. */
public final class SampleWriter {
    private SampleWriter() {}

    public static String baseline(Composition samples) {
        StringBuilder text = header(List.of(SampleReader.GROUP), samples);
        samples.baseline().forEach((group, fish) -> rows(CsvText.cell(group), fish, text));
        return CsvText.marked(text.toString());
    }

    public static String hauls(Composition samples) {
        StringBuilder text = header(SampleReader.HAUL, samples);
        for (Haul haul : samples.hauls()) {
            rows(CsvText.cell(haul.name()) + "," + CsvText.cell(haul.fleet()) + "," + haul.year(), haul.fish(), text);
        }
        return CsvText.marked(text.toString());
    }

    private static StringBuilder header(List<String> first, Composition samples) {
        return new StringBuilder(Stream.of(first, List.of(FishTable.AGE), samples.loci(), samples.measurements())
                .flatMap(List::stream)
                .map(CsvText::cell)
                .collect(Collectors.joining(",", "", "\n")));
    }

    private static void rows(String start, List<Fish> all, StringBuilder text) {
        for (Fish fish : all) {
            text.append(start).append(',').append(fish.age() == Fleet.NO_AGE ? "NA" : Integer.toString(fish.age()));
            fish.genotypes().forEach(genotype -> text.append(',').append(GenotypeText.of(genotype)));
            fish.measurements().forEach(value -> text.append(',').append(HeadedTable.cell(value)));
            text.append('\n');
        }
    }
}
