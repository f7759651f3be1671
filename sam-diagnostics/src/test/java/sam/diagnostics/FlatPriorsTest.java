package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.result.Fit;

class FlatPriorsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fishing: {correlation: compound} | false",
                "fishing: {breaks: [2015]} | true",
                "fishing: {states: [1, 2, 3, 4-8]} | true"
            })
    void modelsWithOtherFlatPriorsAreTold(String setting, boolean differs) {
        Fit other = Glimmerfish.SAM.fit(
                Glimmerfish.read(Glimmerfish.DATA, Glimmerfish.PLAIN + "years: 2008-2024\n" + setting));
        assertThat(Comparison.flatPriorsDiffer(List.of(Glimmerfish.FIT, other))).isEqualTo(differs);
    }
}
