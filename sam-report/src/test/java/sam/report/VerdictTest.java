package sam.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.report.Verdict.Finding;
import sam.report.Verdict.Level;
import sam.report.Verdict.Quantity;
import sam.report.Verdict.Status;
import sam.report.Verdict.Topic;

/** The verdict on small results whose last catches are those of 2024. SSB is 10,000 in 2021, and rises by that each year. */
class VerdictTest {
    private static final String FBAR = "Fbar 3–6 in 2024 is 0.4 (0.3 to 0.5), above Fmsy, below Flim.";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFit() throws IOException {
        record("\"converged\": true");
        write(
                "model.yaml",
                "units: {numbers: thousands, weights: kg}",
                "referencePoints: {given: {Blim: 20000, Bpa: 45000, Fmsy: 0.3, Flim: 0.6}}");
        write("observations.csv", "year,fleet,observed", "2023,1,5", "2024,1,5", "2025,1,", "2025,2,7");
        summaryTo(2024);
    }

    private void record(String more) throws IOException {
        write("fit.json", """
                {"objective": 100.0, "fbarAges": {"first": 3, "last": 6}, %s,
                 "fleets": [{"number": 1, "name": "Catch", "kind": "catch"}, {"number": 2, "name": "Spring", "kind": "survey"}]}
                """.formatted(more));
    }

    @Test
    void thePrecautionaryRulesAreNamed() throws IOException {
        String header = "rule,period,lost_replicates,risk,risk_high";
        write(
                "mse.csv",
                header,
                "low,early,0,0,0.004",
                "low,late,0,0.01,0.02",
                "edge,early,0,0.05,0.07",
                "edge,late,0,0,0.004",
                "high,early,0,0.01,0.02",
                "high,late,0,0.051,0.07",
                "lossy,early,3,0,0.004",
                "lossy,late,3,0,0.004");
        assertThat(verdict().findings())
                .filteredOn(finding -> finding.topic() == Topic.HARVEST_RULES)
                .extracting(Finding::text)
                .containsExactly(
                        "2 of 4 harvest rules are precautionary, with the risk of SSB below Blim at or under 5% in every period: low and edge."
                                + " The replicates are too few to be sure of 1 rule among them.");

        write("mse.csv", header, "high,all,0,0.2,0.3");
        assertThat(verdict().findings())
                .filteredOn(finding -> finding.topic() == Topic.HARVEST_RULES)
                .extracting(Finding::level)
                .containsExactly(Level.CHECK);
    }

    private void summaryTo(int last) throws IOException {
        write(
                "summary.csv",
                "year,ssb,ssb_low,ssb_high,fbar,fbar_low,fbar_high",
                IntStream.rangeClosed(1, last - 2020)
                        .mapToObj(i -> (2020 + i) + "," + 10000 * i + "," + 9000 * i + "," + 11000 * i + ",0." + i
                                + ",0.3,0.5")
                        .collect(Collectors.joining("\n")));
    }

    private void forecast(String... rows) throws IOException {
        write("forecast.csv", "scenario,year,status,ssb", String.join("\n", rows));
    }

    private void write(String name, String... lines) throws IOException {
        Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
    }

    private Verdict verdict() throws IOException {
        return Report.verdict(folder.resolve("fit.json"));
    }

    private List<String> status() throws IOException {
        return verdict().status().stream().map(Status::text).toList();
    }

    private List<Finding> findings(Topic topic) throws IOException {
        return verdict().findings().stream()
                .filter(each -> each.topic() == topic)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"2025", "2026"})
    void yearsWithOnlySurveysGiveTheSsbAfterTheLastCatchesButNotTheF(int last) throws IOException {
        summaryTo(last);

        assertThat(status())
                .containsExactly("SSB in 2025 is 50,000 tonnes (45,000 to 55,000), above Bpa and Blim.", FBAR);
    }

    @Test
    void withoutSuchAYearOrAForecastTheStatusSaysWhatItLacks() throws IOException {
        assertThat(status())
                .containsExactly(
                        "SSB in 2024 is 40,000 tonnes (36,000 to 44,000), below Bpa, above Blim. That of 2025, the year after the last catches, needs a forecast.",
                        FBAR);
    }

    @Test
    void aForecastGivesTheSsbOfTheYearAfter() throws IOException {
        forecast("a,2024,ok,40100", "a,2025,ok,19000", "a,2026,ok,1", "b,2024,ok,40100", "b,2025,ok,19000");

        assertThat(status())
                .containsExactly("In the forecast from 2024, SSB in 2025 is 19,000 tonnes, below Bpa and Blim.", FBAR);
    }

    @Test
    void theCatchTableDecidesAmongScenariosThatDiffer() throws IOException {
        forecast(
                "MSY,2024,ok,1",
                "MSY,2025,ok,2",
                "MSY (catch table),2024,ok,3",
                "MSY (catch table),2025,ok,46000",
                "F = 0,2025,ok,5");
        write(
                "catch-scenarios.csv",
                "Block,Basis,Total catch (2026)",
                "ICES advice basis,MSY,0.0123",
                "Other scenarios,F = 0,0");

        assertThat(verdict().status())
                .extracting(Status::quantity, Status::year, Status::value)
                .containsExactly(
                        tuple(Quantity.PROJECTED_SSB, 2025, 46000.0),
                        tuple(Quantity.FBAR, 2024, 0.4),
                        tuple(Quantity.ADVISED_CATCH, 2026, 0.0123));
        assertThat(status().get(0)).contains("under \"MSY (catch table)\"");
    }

    @ParameterizedTest
    @CsvSource({
        "2025, 2025, ESTIMATED_SSB 2025 50000",
        "2025, 2024, PROJECTED_SSB 2025 33000; ESTIMATED_SSB 2025 50000",
        "2025, 2022, ESTIMATED_SSB 2025 50000; PROJECTED_SSB 2025 33000",
        "2024, 2023, ESTIMATED_SSB 2024 40000; PROJECTED_SSB 2025 33000"
    })
    void anEarlierBaseYearGivesBothSsbs(int last, int base, String expected) throws IOException {
        summaryTo(last);
        forecast(IntStream.rangeClosed(base, 2027)
                .mapToObj(year -> "a," + year + ",ok," + (year - 1992) * 1000)
                .toArray(String[]::new));

        assertThat(verdict().status())
                .filteredOn(each -> each.quantity() != Quantity.FBAR)
                .extracting(each -> each.quantity() + " " + each.year() + " " + (int) each.value())
                .containsExactly(expected.split("; "));
    }

    @Test
    void anUnreachableYearIsNoStatus() throws IOException {
        forecast("a,2024,ok,40000", "a,2025,unreachable,3");

        assertThat(verdict().status())
                .extracting(Status::quantity)
                .containsExactly(Quantity.ESTIMATED_SSB, Quantity.FBAR);
    }

    @Test
    void aClosedYearIsTheLastCatchYear() throws IOException {
        write("summary.csv", "year,ssb,fbar", "2024,1,0.4", "2025,2,0", "2026,3,0.4");

        assertThat(verdict().status())
                .extracting(Status::year, Status::value)
                .containsExactly(tuple(2026, 3.0), tuple(2025, 0.0));
    }

    @Test
    void aFailedFitHasNoStatus() throws IOException {
        record("\"converged\": false, \"failure\": \"no start\"");

        assertThat(verdict().status()).isEmpty();
        assertThat(verdict().findings())
                .containsExactly(new Finding(
                        Topic.CONVERGENCE,
                        Level.FAILED,
                        "The fit did not converge, and its estimates must not be used. No start."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.19,-0.1,0.5, | PASSED | within the range for long-lived stocks, -0.15 to 0.20. Its limits, -0.100 to 0.500, include zero.
            0.21,-0.1,0.5, | CHECK | but within that for short-lived ones, -0.22 to 0.30.
            -0.23,,, | CHECK | and outside that for short-lived ones, -0.22 to 0.30. It has no limits.
            0.1,0.01,0.2, | CHECK | exclude zero.
            0.1,-0.1,0.3,0.04 | CHECK | p is 0.040.
            """)
    void rhoIsJudgedByItsRangeItsLimitsAndItsBootstrap(String cells, Level level, String words) throws IOException {
        write("mohn.csv", "quantity,years,rho,low,high,bootstrap_p", "ssb,2023 2022," + cells, "fbar,2023,9,,,");

        assertThat(findings(Topic.RETROSPECTIVE)).singleElement().satisfies(finding -> {
            assertThat(finding.level()).isEqualTo(level);
            assertThat(finding.text()).contains("over 2 peels (2022–2023)", words);
        });
    }

    @Test
    void theDiagnosticsAreJudgedInTheYearsWithDataAndTheWorstComeFirst() throws IOException {
        summaryTo(2025);
        write("jitter.csv", "converged,objective,optimum", "true,100.0001,1", "false,,");
        write("residual-tests.csv", "fleet_name,test,p", "'=A,age-correlation,0.009", "B,bias,0.011");
        write("leaveout-fleets.csv", "fleet,fleet_name", "2,north: Spring");
        write("leaveout.csv", "fleet,year,ssb,fbar", "2,2024,1,0.4", "2,2025,40000,9");
        write("selftest-runs.csv", "converged", "true\n".repeat(20));
        write(
                "selftest.csv",
                "quantity,year,bias,bias_se",
                "ssb,2025,0.1,0.06",
                "fbar,2024,-0.1,0.06",
                "fbar,2025,1,0.06");

        assertThat(verdict().findings())
                .extracting(each -> each.level() + " " + each.text())
                .containsExactly(
                        "PASSED The fit converged: objective 100.00.",
                        "CHECK 1 of 2 residual tests failed at p < 0.01: =A (age correlation).",
                        "CHECK Without north: Spring, SSB in 2025 is 20% lower, outside the full fit's band.",
                        "PASSED 1 jittered start reached one optimum, and none improves on the fit.",
                        "PASSED On average over 20 self-test fits, SSB in 2025 is 11% higher and Fbar 3–6 in 2024 is 10% lower than the truth. That is within two standard errors.",
                        "NOTE Not in this result: retrospective and residuals.");
    }

    @Test
    void warningsStandOnceAndThoseOfTheUsersOwnFilesNotAtAll() throws IOException {
        record("""
                "converged": true, "warnings": ["a", "b", "c", "d", "e", "f"], "files": {"retro-warnings.csv": "", "mse-warnings.csv": ""}""");
        for (String command : List.of("retro", "mse", "my")) {
            write(command + "-warnings.csv", "warning", "\"one, two\"");
        }

        assertThat(findings(Topic.WARNING))
                .extracting(Finding::text)
                .containsExactly("F.", "E.", "D.", "C.", "2 more warnings", "sam mse and retro: one, two.");
        assertThat(findings(Topic.WARNING).get(4).details()).containsExactly("B.", "A.");
    }

    @Test
    void aStudyNamesItsModelsWithoutTheFoldersThatTheyShare() throws IOException {
        write("fit.json", "{}");
        write(
                "compare.csv",
                "model,converged,fbar_ages,recruitment_age",
                "x/run/a.yaml,true,3-6,1",
                "x/run2/,false,2-6,1");

        assertThat(verdict().findings())
                .extracting(Finding::text)
                .containsExactly(
                        "These models did not converge, and are left out of the figures: run2/.",
                        "The models have Fbar at different ages, so its lines are not of the same thing.");
    }

    @Test
    void aDamagedTableIsRefused() throws IOException {
        write("summary.csv", "year,ssb,fbar", "2024,many,0.4");

        assertThatThrownBy(this::verdict).isInstanceOf(IOException.class).hasMessageContainingAll("is damaged", "many");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.30004, 0.3",
        "999.96, '1,000'",
        "-1234567.5, '-1,234,568'",
        "0.00012346, 0.0001235",
        "1.234e-9, 1.23e-9"
    })
    void numbersHaveFourDigitsAndAllBeforeThePoint(double value, String text) {
        assertThat(Wording.brief(value)).isEqualTo(text);
    }
}
