package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of a fit that are derived from its estimates, against their formulas. */
class FitTablesTest {
    @TempDir
    static Path folder;

    private static Results results;

    @BeforeAll
    static void fit() throws IOException {
        results = Results.fit(TwoFleets.write(folder, "recruitment: ricker"), folder.resolve("out"));
    }

    @Test
    void theFleetsFAddsUpToTheTotal() throws IOException {
        double[] total = results.column("at-age.csv", "f");
        double[] byFleet = results.column("at-age-fleets.csv", "f");

        assertThat(byFleet).hasSize(2 * total.length);
        for (int i = 0; i < total.length; i++) {
            assertThat(byFleet[i] + byFleet[total.length + i]).isCloseTo(total[i], withinPercentage(1e-10));
            assertThat(byFleet[i] / total[i]).isBetween(0.15, 0.45);
        }
    }

    @Test
    void aSumOfFleetsWeighsWhatItsFleetsWeighByTheirShares() throws IOException {
        double[] total = results.column("at-age.csv", "f");
        double[] first = results.column("at-age-fleets.csv", "f");
        double[][] numbers = TwoFleets.table("cn.dat");
        double[][] weights = TwoFleets.table("cw.dat");
        double[] reported = results.column("catches.csv", "reported");

        for (int year = 0; year < TwoFleets.SUMMED_YEARS; year++) {
            double expected = 0;
            for (int age = 0; age < TwoFleets.AGES; age++) {
                double share = first[year * TwoFleets.AGES + age] / total[year * TwoFleets.AGES + age];
                expected += numbers[year][age] * weights[year][age] * (share + TwoFleets.HEAVIER * (1 - share));
            }
            assertThat(reported[year]).isCloseTo(expected, withinPercentage(1e-10));
        }
        assertThat(Files.readAllLines(results.folder().resolve("catches.csv")))
                .filteredOn(line -> line.endsWith(",0,true"))
                .hasSize(TwoFleets.SUMMED_YEARS);
    }

    @Test
    void onlyTheComponentsThatTheModelUsesAreListed() throws IOException {
        assertThat(results.json().path("components").findValuesAsText("name"))
                .contains("ricker", "free")
                .doesNotContain("cubic-regression");
    }

    @Test
    void theRecruitmentCurveIsThatOfTheEstimatedParameters() throws IOException {
        double[] ab = Files.readAllLines(results.folder().resolve("parameters.csv")).stream()
                .filter(line -> line.matches("recruitment\\.[ab],.*"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray();
        double[] ssb = results.column("stock-recruitment.csv", "ssb");
        double[] recruits = results.column("stock-recruitment.csv", "recruitment");

        assertThat(ssb[ssb.length - 1])
                .isGreaterThan(Arrays.stream(results.column("summary.csv", "ssb"))
                        .max()
                        .orElseThrow());
        for (int i = 0; i < ssb.length; i++) {
            assertThat(recruits[i]).isCloseTo(ab[0] * ssb[i] * Math.exp(-ab[1] * ssb[i]), withinPercentage(1e-9));
        }
    }
}
