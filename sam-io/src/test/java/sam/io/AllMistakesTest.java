package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;

/** Each line that ends in "#!" has a mistake. One run must name these lines, and no others. */
class AllMistakesTest {
    @TempDir
    Path path;

    private void assertNamed(String yaml, String cfg) {
        SettingsFolder folder = SettingsFolder.in(path);
        Set<String> marked = new TreeSet<>();
        Map.of("model.yaml", yaml, "model.cfg", cfg).forEach((name, text) -> {
            folder.write(name, text);
            List<String> lines = text.lines().toList();
            IntStream.range(0, lines.size())
                    .filter(k -> lines.get(k).endsWith("#!"))
                    .forEach(k -> marked.add(name + ", line " + (k + 1)));
        });
        assertThatThrownBy(() -> ModelFiles.read(path, SettingsFolder.CATALOGUE))
                .isInstanceOfSatisfying(
                        InputException.class,
                        error -> assertThat(String.valueOf(error.getMessage())
                                        .lines()
                                        .map(line -> line.replaceFirst(".*?(model\\.\\w+, line \\d+).*", "$1")))
                                .as(error.getMessage())
                                .containsExactlyInAnyOrderElementsOf(marked));
    }

    @Test
    void inTheModelsKeys() {
        assertNamed("""
                data: .
                nmae: cod #!
                years: 1990-2004 #!
                fbar: 2-9 #!
                covariates: absent.csv #!
                recruitmentCovariates: [heat]
                recruitment: ricer #!
                survival:
                  bounded: perhaps #!
                  timng: end #!
                  sd: fre #!
                catchability:
                  type: cubic-regression
                  transfrom: log #!
                  downweight: many #!
                catchScaling:
                  - {years: 1950} #!
                  - {years: 2002, ages: 9} #!
                parameters:
                  a: high #!
                  b: {strat: 1} #!
                fleets:
                  Sprung: {sd: free} #!
                  Autumn:
                    use: true
                    use: false #!
                    powr: constant #!
                    correlation: ar2 #!
                    weights: absent.dat #!
                """, "");
    }

    @Test
    void inTheForecastAndTheReferencePoints() {
        assertNamed("""
                data: .
                forecast:
                  simulatons: 10 #!
                  averageYears: 1800 #!
                  scenarios:
                    a:
                      - {fScale: one} #!
                      - {cach: 3} #!
                    b: [{f: -1}] #!
                  catchTable: #!
                    tac: much #!
                    basis: whim #!
                referencePoints:
                  yield: fish #!
                  sprPercent:
                    - 0.3 #!
                    - 135 #!
                  stochastic:
                    years: long #!
                    bootstrap: some #!
                  given:
                    Fmsy: -1 #!
                    Blin: 3 #!
                """, "");
    }

    @Test
    void whatRestsOnAMistakeIsNotBlamed() {
        assertNamed("""
                data: .
                observationVariance: prediction-lnk #!
                fleets:
                  Spring: {observationVariance: {beta: constant}}
                  Eggs:
                    measures: biomas #!
                    ages: 1-3
                """, "");
    }

    @Test
    void inBothFiles() {
        assertNamed("""
                data: .
                config: model.cfg
                recruitmentCentre: middle #!
                """, """
                $minAge
                0 #!
                $maxAge
                9 #!
                $corFlg #!
                2
                $corFlag
                7 #!
                $keyLogFpar
                -1 -1 -1 -1 -1
                0 1 x 2 -1 #!
                -1 3 4 #!
                5 -1 -1 -1 -1
                $obsCorStruct
                ID
                AX #!
                XS #!
                ID
                $stockRecruitmentModelCode
                17 #!
                $fbarRange
                2 8 #!
                $fracMixObs
                0 2 0 0 #!
                $initState
                3 #!
                $matureModel
                5 #!
                $mortalityModel
                6 #!
                """);
    }
}
