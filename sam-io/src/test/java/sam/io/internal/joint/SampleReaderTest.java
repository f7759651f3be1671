package sam.io.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.multistock.settings.Fish;
import sam.multistock.settings.Haul;

class SampleReaderTest {
    private static final String BASELINE = "group,snp,length\na,A/G,41.5\nb,G/G,NA\n";
    private static final String HAULS = "year,fleet,haul,age,snp,length\n2020,Catch,7,3,A/A,50\n";

    @TempDir
    Path folder;

    @Test
    void columnsComeInAnyOrderAndCaseAndRowsOfOneHaulAreGathered() throws IOException {
        SampleReader.Samples samples = read(
                "LENGTH;Group;snp;id\r\n41,5;a;AG;1\r\n;b;--;2\r\n",
                "SNP,Length,haul,year,fleet,age\nA|A,50,7,2020,Catch,3\nG:A,NA,7,2021,Catch,2\n./.,60,7,2020,Catch,NA\n");

        assertThat(samples.loci()).containsExactly("snp");
        assertThat(samples.baseline())
                .isEqualTo(Map.of(
                        "a",
                        List.of(fish(Fleet.NO_AGE, "A", "G", 41.5)),
                        "b",
                        List.of(fish(Fleet.NO_AGE, "", "", Double.NaN))));
        assertThat(samples.hauls()).extracting(Haul::year).containsExactly(2020, 2021);
        assertThat(samples.hauls().get(0).fish())
                .containsExactly(fish(3, "A", "A", 50), fish(Fleet.NO_AGE, "", "", 60));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A/A|0/0|hauls.csv, line 2: 0/0 looks like a code for a missing genotype",
                "A/A|1/2|write them in the same way in both files",
                "A/A|A|line 2: the column 'snp' has 'A', which is no genotype",
                ",50|,-999|hauls.csv, line 2",
                "Catch|NA|line 2: the fleet is missing",
                "snp|other|If it is no locus, name it under 'measurements', or list the 'loci'"
            })
    void whatWouldBeMisreadIsRefused(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(BASELINE, HAULS.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private SampleReader.Samples read(String baseline, String hauls) throws IOException {
        return SampleReader.read(
                Files.writeString(folder.resolve("baseline.csv"), baseline),
                Files.writeString(folder.resolve("hauls.csv"), hauls),
                Optional.empty(),
                List.of("length"));
    }

    private static Fish fish(int age, String first, String second, double length) {
        return new Fish(age, List.of(new Fish.Genotype(first, second)), List.of(length));
    }
}
