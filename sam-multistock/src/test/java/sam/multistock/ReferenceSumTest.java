package sam.multistock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sam.multistock.SmallStocks.SAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.result.YearSummary;
import sam.io.ModelFiles;

/** With nothing shared, two real stocks give the R package's results for each. */
class ReferenceSumTest {
    private static final Path CASES =
            Path.of(System.getenv().getOrDefault("SAM_SHARED", "../../shared"), "reference", "fit");
    private static final List<String> STOCKS = List.of("north-sea-cod", "north-sea-whiting");

    @Test
    void theObjectiveIsTheSumAndTheEstimatesAreEachStocks() throws IOException {
        assumeTrue(Files.isDirectory(CASES), "the reference cases are absent");
        JointAssessment.Builder both = JointAssessment.builder("North Sea");
        STOCKS.forEach(
                name -> both.stock(name, ModelFiles.read(CASES.resolve(name).resolve("model.yaml"), SAM.catalogue())));
        JointFit fit = JointSam.of(SAM).fit(both.build());
        assertThat(fit.failure()).isEmpty();
        double sum = 0;
        for (String name : STOCKS) {
            Path expected = CASES.resolve(name).resolve("expected");
            sum += Double.parseDouble(Files.readString(expected.resolve("fit.json"))
                    .replaceAll("(?s).*\"objective\": ([-0-9.]+).*", "$1"));
            List<String> lines = Files.readAllLines(expected.resolve("summary.csv"));
            assertThat(fit.stock(name).summary()).hasSize(lines.size() - 1);
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                YearSummary year = fit.stock(name).year(Integer.parseInt(cells[0]));
                double[] ours = Stream.of(year.recruitment(), year.ssb(), year.fbar())
                        .flatMapToDouble(each -> DoubleStream.of(each.value(), each.low(), each.high()))
                        .toArray();
                for (int i = 0; i < ours.length; i++) {
                    assertThat(ours[i])
                            .as("%s, %s, column %d", name, cells[0], i + 2)
                            .isCloseTo(Double.parseDouble(cells[i + 1]), withinPercentage(0.02));
                }
            }
        }
        assertThat(fit.objective()).isCloseTo(sum, within(1e-5));
    }
}
