package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.io.SettingsFolder.CATALOGUE;
import static sam.io.SettingsFolder.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;

class ModelYamlTest {
    private static final String SPLINE = "cubic-regression(null; LOG; 3; 7.0; false; null)";

    private SettingsFolder folder;

    @BeforeEach
    void writeStock(@TempDir Path path) {
        folder = SettingsFolder.in(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            fbar: 2-4 ~ fbar ~ 2-4
            fbar: 3 ~ fbar ~ 3
            referencePoints: {selectivityYears: 2003, sprPercent: [], given: {Bpa: 7, Blim: 5}} ~ referencePoints ~ {agreed={BLIM=5.0, BPA=7.0}, averageYears=null, ices=null, landings=false, selectivityYears=2003, sprPercents=[], ssbPercents=[40.0], stochastic=null}
            referencePoints: {averageYears: 2001-2002, yield: landings, ssbPercent: 20, stochastic: true} ~ referencePoints ~ {agreed={}, averageYears=2001-2002, ices=null, landings=true, selectivityYears=null, sprPercents=[35.0], ssbPercents=[20.0], stochastic={adviceCorrelation=0.0, adviceSd=0.0, bootstrap=100, quantile=OptionalDouble[0.5], simulations=200, years=200}}
            referencePoints: {stochastic: {curve: mean, simulations: 50, years: 60, bootstrap: 0, adviceError: {sd: 0.2, correlation: 0.4}}} ~ referencePoints ~ {agreed={}, averageYears=null, ices=null, landings=false, selectivityYears=null, sprPercents=[35.0], ssbPercents=[40.0], stochastic={adviceCorrelation=0.4, adviceSd=0.2, bootstrap=0, quantile=OptionalDouble.empty, simulations=50, years=60}}
            years: 2002-2004 ~ years ~ 2002-2004
            plusGroup: 4 ~ plusGroup ~ 4
            plusGroup: 4|catchScaling: {years: 2002} ~ catchScales ~ [CatchScale(2002; 1-4; )]
            recruitmentCentre: mode ~ recruitmentCentre ~ MODE
            survival: {centre: mean} ~ survivalCentre ~ MEAN
            survival: {timing: within-year} ~ withinYearSurvival ~ true
            survival: {timing: year-end, bounded: true} ~ withinYearSurvival ~ false
            survival: {bounded: true} ~ boundedSurvival ~ true
            recruitmentHeavyTails: 0.1 ~ processHeavyTails ~ {1=0.1}
            survival: {heavyTails: 0.2} ~ processHeavyTails ~ {2=0.2, 3=0.2, 4=0.2, 5=0.2}
            survival: {heavyTails: {2: 0.2, 4-5: 1}}|recruitmentHeavyTails: 0.2 ~ processHeavyTails ~ {1=0.2, 2=0.2, 4=1.0, 5=1.0}
            survival: {heavyTails: 0.2}|plusGroup: 2 ~ processHeavyTails ~ {2=0.2}
            closedYears: [] ~ closedYears ~ []
            initialStates: estimated-means ~ initialMeans ~ true
            observations: mean-unbiased ~ meanUnbiased ~ true
            parameters: {recruitment.a: 0.3, survival-sd.2-5: {start: 1, upper: 2}} ~ parameterRules ~ [ParameterRule(recruitment.a; 0.3; null; null; null; null), ParameterRule(survival-sd.2-5; null; 1.0; null; 2.0; null)]
            parameters: {"fishing.a: b.rho": {lower: -0.5}} ~ parameterRules ~ [ParameterRule(fishing.a: b.rho; null; null; -0.5; null; null)]
            parameters: {recruitment.a: {fixed: 2, prior: {centre: 1, sd: 0.2}}} ~ parameterRules ~ [ParameterRule(recruitment.a; 2.0; null; null; null; Prior(1.0; 0.2))]
            fishing: {breaks: [2002, 2004]} ~ Catch.fishingBreaks ~ [2002, 2004]
            fishing: {type: separable, breaks: 2003} ~ Catch.fishingBreaks ~ [2003]
            fishing: {breaks: 2003}|fleets: {1: {fishing: {breaks: []}}} ~ Catch.fishingBreaks ~ []
            fishing: {heavyTails: 0.05, sd: free} ~ Catch.fishingHeavyTails ~ 0.05
            fishing: {states: [1, 2-5]}|fleets: {1: {fishing: separable}} ~ Catch.fishing ~ separable([1, 2-5])
            fleets: {Spring: {use: false}} ~ Spring.used ~ false
            fleets: {Spring: {heavyTails: 0.1}} ~ Spring.heavyTails ~ 0.1
            fleets: {Spring: {distribution: logistic-normal}} ~ Spring.logisticNormal ~ true
            fleets: {Eggs: {distribution: {type: student-t, degreesOfFreedom: 4}}} ~ Eggs.distribution ~ student-t(4.0)
            fleets: {Eggs: {detectionLimit: 0.5}} ~ Eggs.detectionLimit ~ 0.5
            fleets: {Spring: {distribution: multinomial, sampleSizes: [[2002, 40], [2001, 0]]}} ~ Spring.sampleSizes ~ {2001=0.0, 2002=40.0}
            fleets: {Eggs: {weightsAreVariances: true}} ~ Eggs.weightsAreVariances ~ true
            fleets: {Autumn: {extraSd: [{years: 2001}, {years: 2003-2004, ages: 2, shared: a}]}} ~ Autumn.extraSds ~ [ExtraSd(2001; 2-5; ), ExtraSd(2003-2004; 2; a)]
            catchability: constant|fleets: {Eggs: {measures: total-catch}} ~ Eggs.measures ~ total-catch
            recruitment: ricker ~ recruitment ~ ricker(NONE)
            recruitment: {type: constant, breaks: 2002} ~ recruitment ~ constant([2002.0])
            recruitmentSd: 0.5 ~ recruitmentSd ~ fixed([0.5])
            survival: {sd: 1e-2, timing: year-end} ~ survivalSd ~ fixed([0.01])
            fishing: {states: [1, 2-5], correlation: 0.9} ~ Catch.fishing ~ random-walk([1, 2-5]; constant; 0.9)
            fishing: {sd: free}|fleets: {1: {fishing: {correlation: compound}}} ~ Catch.fishing ~ random-walk([]; free; compound)
            catchScaling: [{years: 2001-2002}] ~ catchScales ~ [CatchScale(2001-2002; 1-5; )]
            catchability: {type: groups, ages: [1 and 5, 2-4]} ~ Autumn.catchability ~ groups([1 and 5, 2-4]; []; null)
            catchability: {transform: sqrt} ~ Spring.catchability ~ cubic-regression(null; SQRT; 3; 7.0; false; null)
            catchability: {type: polynomial, degree: 1}|fleets: {2: {catchability: polynomial}} ~ Spring.catchability ~ polynomial(2; 1.0)
            catchability: {type: polynomial, degree: 1}|fleets: {2: {catchability: {weight: 0}}} ~ Spring.catchability ~ polynomial(1; 0.0)
            fleets: {Spring: {sd: free}}|observationVariance: {sd: constant} ~ Spring.sd ~ free
            fleets: {Spring: {sd: free}}|observationVariance: {sd: constant} ~ Autumn.sd ~ constant
            observationVariance: {type: prediction-link, beta: 2} ~ Catch.observationVariance ~ prediction-link(null; fixed([2.0]); null)
            fleets: {Autumn: {sd: {sameAs: 2}}} ~ Autumn.sd ~ SameAs(Spring)
            fleets: {Autumn: {power: constant}} ~ Autumn.power ~ constant
            fleets: {Autumn: {correlation: ar1}} ~ Autumn.correlation ~ Ar1(constant)
            fleets: {Autumn: {correlation: {type: ar1, distance: free}}} ~ Autumn.correlation ~ Ar1(free)
            fleets: {Autumn: {correlation: unstructured}} ~ Autumn.correlation ~ Unstructured
            fleets: {Autumn: {absoluteAges: [2, 4-5]}} ~ Autumn.absoluteAges ~ [2, 4-5]
            fleets: {Eggs: {absoluteAges: all}} ~ Eggs.absoluteAges ~ [-1]
            fleets: {Spring: {plusGroup: true}} ~ Spring.plusGroup ~ true
            fleets: {Eggs: {measures: biomass, ages: 1-3}} ~ Eggs.measures ~ biomass(1-3)
            fleets: {2: {sd: {type: matrix, design: [[1], [1], [0.5], [1e-9]]}}} ~ Spring.sd ~ matrix([[1.0], [1.0], [0.5], [1.0E-9]]; []; []; 7.0; false; null)
            """)
    void aKeyIsReadAllowedByTheSchemaAndWrittenBack(String yaml, String setting, String value, @TempDir Path result)
            throws IOException {
        Assessment assessment = folder.yaml(yaml);
        assertThat(settings(assessment)).containsEntry(setting, value);
        assertThat(SchemaCheck.STANDARD.complaints(
                        Files.readString(folder.path().resolve("model.yaml"))))
                .isEmpty();
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            recruitmnet: ricker ~ 2 ~ The nearest is 'recruitment'
            recruitment: riker ~ 2 ~ The nearest is 'ricker'
            recruitment: ~ 2 ~ but found nothing
            fishing:|  corelation: ar1 ~ 3 ~ The nearest is 'correlation'
            catchability: {type: b-spline, transform: lg} ~ 2 ~ The nearest is 'log'
            catchability: {type: b-spline, basisFunctions: 3.5} ~ 2 ~ expected a whole number
            fleets:|  Spring:|    pwer: free ~ 4 ~ The nearest is 'power'
            fleets: {Spring: {correlation: AR}} ~ 2 ~ The nearest is 'ar1'
            fbar: [2, 4] ~ 2 ~ expected a range such as 2-4
            formatVersion: 2 ~ 2 ~ reads version 1, not 2
            observations: mean ~ 2 ~ the choices are median-unbiased, mean-unbiased
            survival: {timing: within} ~ 2 ~ the choices are year-end, within-year
            survival: {center: mean} ~ 2 ~ The nearest is 'centre'
            recruitmentCentre: 1 ~ 2 ~ the choices are median, mean, mode
            recruitmentHeavyTails: 5 ~ 2 ~ between 0 and 1, not 5
            fishing: {break: 2002} ~ 2 ~ The nearest is 'breaks'
            fishing: {heavyTails: -0.1} ~ 2 ~ between 0 and 1
            plusGroup: true ~ 2 ~ expected a whole number
            referencePoints: {sprPercent: 0.35} ~ 2 ~ as in 35
            referencePoints: {stochastic: {curve: 25}} ~ 2 ~ a quantile must be above 0 and below 1
            referencePoints: {given: {fmsy: 0.2}} ~ 2 ~ The nearest is 'Fmsy'
            parameters: {recruitment.a: {min: 1}} ~ 2 ~ the choices are start, lower, upper
            parameters: {recruitment.a: {prior: {centre: 1}}} ~ 2 ~ a prior needs an sd
            parameters: {recruitment.a: {prior: {centre: 1, sd: 0}}} ~ 2 ~ above zero
            naturalMortalityDrift: ar2 ~ 2 ~ The nearest is 'ar1'
            parameters: {recruitment.a: {}} ~ 2 ~ a number, which fixes the parameter
            fleets: {Spring: {extraSd: {ages: 1}}} ~ 2 ~ each entry needs its years
            forecast: {simulation: 10} ~ 2 ~ The nearest is 'simulations'
            forecast: {simulations: 1} ~ 2 ~ must be from 2 to 1000000
            forecast: {seed: 1.5} ~ 2 ~ expected a whole number
            forecast:|  scenarios:|    a: [] ~ 4 ~ needs at least the base year
            forecast:|  scenarios:|    a:|      - {f: 1}|      - {} ~ 6 ~ a year needs a target
            forecast: {scenarios: {a: [{f: 1, catch: 2}]}} ~ 2 ~ one target, not both f and catch
            forecast: {scenarios: {a: [{catch: -2}]}} ~ 2 ~ catch cannot be below zero
            forecast: {scenarios: {a: [{fscale: 1}]}} ~ 2 ~ The nearest is 'fScale'
            forecast: {scenarios: {a: [{fleets: {1: {nextSsb: 5}}}]}} ~ 2 ~ not for one fleet
            forecast: {catchTable: {tac: 5}} ~ 2 ~ the key 'interim' is missing
            forecast: {standardGraphs: {stockCode: a}} ~ 2 ~ the key 'assessmentYear' is missing
            """)
    void theReaderAndTheSchemaBothRefuse(String yaml, int line, String cause) throws IOException {
        assertRefused(yaml, line, cause);
        assertThat(SchemaCheck.STANDARD.complaints(
                        Files.readString(folder.path().resolve("model.yaml"))))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            forecast: {baseYear: 2005} ~ 2 ~ is not within the model's years
            forecast: {deterministic: true, simulations: 10} ~ 2 ~ has no simulations
            forecast: {recruitment: model, recruitmentYears: 2002} ~ 2 ~ does not apply
            forecast: {scenarios: {a: {fleets: {Spring: {f: 1}}}}} ~ 2 ~ Spring is not a catch fleet
            forecast: {scenarios: {a: {f: 1, fleets: {1: {f: 1}}}}} ~ 2 ~ none is left to meet the total
            referencePoints: {averageYears: 1990-2002} ~ 2 ~ is not within the model's years
            referencePoints: {given: {Blim: 9, Bpa: 5}} ~ 2 ~ Blim cannot be above Bpa
            fbar: 2-9 ~ 2 ~ 2-9 is not within the stock's ages, 1-5
            fbar: 2-5|plusGroup: 4 ~ 2 ~ 2-5 is not within the stock's ages, 1-4
            years: 1990-2003 ~ 2 ~ not within the years of the data, 2001-2004
            years: 2003 ~ 2 ~ two or more years
            plusGroup: 1 ~ 2 ~ above the youngest
            plusGroup: 6 ~ 2 ~ one of the stock's ages, 1-5
            plusGroup: 4|fleets: {1: {plusGroup: false}} ~ 3 ~ the first fleet must have a plus group
            years: 2002-2004|fishing: {breaks: 2002} ~ 3 ~ after the first
            years: 2002-2004|catchScaling: {years: 2001} ~ 3 ~ outside what 'years' leaves
            fishing: {breaks: [2002, 2002]} ~ 2 ~ given twice
            survival: {heavyTails: {1-2: 0.1}} ~ 2 ~ not within the ages above recruitment
            survival: {heavyTails: {2-3: 0.1, 3: 0}} ~ 2 ~ age 3 is given twice
            parameters: {recruitment.a: {start: 3, upper: 2}} ~ 2 ~ within the bounds
            recruitmentCovariates: sst ~ 2 ~ there are no covariates
            fleets: {Autumn: {extraSd: {years: 2001, ages: 1}}} ~ 2 ~ not within the ages of Autumn
            fleets: {Eggs: {heavyTails: 0.1}} ~ 2 ~ which is an aggregated index
            fleets: {Eggs: {power: constant, measures: total-landings}} ~ 2 ~ no catchability, power or sd of its own
            fbar: 4-2 ~ 2 ~ ends before it starts
            fbar: 2|fbar: 3 ~ 3 ~ given twice
            config: absent.cfg ~ 2 ~ there is no file
            fishing: {states: [1-3, 3-5]} ~ 2 ~ age 3 is in two groups
            fishing: {correlation: 1.5} ~ 2 ~ below 1
            survival: {sd: {sameAs: Spring}} ~ 2 ~ sameAs does not apply
            survival: {sd: .nan} ~ 2 ~ no age smoother named '.nan'
            survival:|  sd: 0,5 ~ 3 ~ write 0.5
            catchScaling: [{years: 2001-2003}, {years: 2003, ages: 2}] ~ 2 ~ overlap
            fleets: {Sprng: {sd: free}} ~ 2 ~ The nearest is 'Spring'
            fleets:|  2: {sd: free}|  Spring: {sd: free} ~ 4 ~ the fleet Spring is given twice
            fleets: {1: {power: free}} ~ 2 ~ which is a catch fleet
            fleets: {Eggs: {correlation: ar1}} ~ 2 ~ which is an aggregated index
            fleets: {Eggs: {ages: 1-2}} ~ 2 ~ measure 'ssb' takes no ages
            fleets: {Spring: {absoluteAges: 5}} ~ 2 ~ outside the ages of Spring
            fleets: {2: {sd: free, observationVariance: {sd: constant}}} ~ 2 ~ keep one of them
            fleets: {2: {sd: {type: matrix, design: [[1, 0], [1]]}}} ~ 2 ~ row 2 has 1 numbers
            fishing:|\tsd: free ~ 3 ~ spaces, not tabs
            catchability: &q free|recruitmentSd: *q ~ 3 ~ aliases
            name: !!java.io.File x ~ 2 ~ tags
            fbar: 2|---|fbar: 3 ~ 4 ~ a second YAML document
            fishing: {sd: free|fbar: 3 ~ 3 ~ this is not valid YAML
            """)
    void aMistakeIsNamedWithItsLine(String yaml, int line, String cause) {
        assertRefused(yaml, line, cause);
    }

    private void assertRefused(String yaml, int line, String cause) {
        assertThatThrownBy(() -> folder.yaml(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("model.yaml, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void theManualsExampleIsRead() throws IOException {
        String manual = Files.readString(Path.of("../docs/model-yaml.md"));
        Path example = folder.write("model.yaml", manual.split("```(yaml)?", -1)[1]);
        assertThat(settings(ModelFiles.read(example, CATALOGUE))).containsEntry("Autumn.sd", "SameAs(Spring)");
    }

    @Test
    void textPastedFromAWebPageIsRead() {
        assertThat(settings(folder.yaml("survival:|\u00a0\u00a0sd:\u00a00.2")))
                .containsEntry("survivalSd", "fixed([0.2])");
    }

    @Test
    void withoutAConfigurationCatchabilityAndSdAreSplines() {
        assertThat(settings(ModelFiles.read(folder.path(), CATALOGUE)))
                .containsEntry("Spring.catchability", SPLINE)
                .containsEntry("Catch.sd", SPLINE);
    }

    @Test
    void aFoldersConfigurationIsReadUnlessAYamlFileLeavesItOut() throws IOException {
        Files.createDirectory(folder.path().resolve("conf"));
        folder.write("conf/model.cfg", "$fbarRange\n2 3\n");
        assertThat(settings(ModelFiles.read(folder.path(), CATALOGUE))).containsEntry("fbar", "2-3");
        folder.yaml("");
        assertThat(settings(ModelFiles.read(folder.path(), CATALOGUE))).containsEntry("fbar", "null");
    }

    @Test
    void aConfigurationUnderAnotherNameIsPointedOut() {
        folder.write("final.cfg", "$fbarRange\n2 3\n");
        assertThat(ModelFiles.read(folder.path(), CATALOGUE).warnings())
                .singleElement()
                .asString()
                .contains("final.cfg is not used");
    }

    @Test
    void aSmootherFromTheCommandLineReplacesEveryCatchabilityAndSd() {
        folder.yaml("fleets: {Spring: {sd: constant, catchability: constant, power: constant}}");
        assertThat(settings(ModelFiles.read(folder.path(), CATALOGUE, "free")))
                .containsEntry("Catch.sd", "free")
                .containsEntry("Spring.sd", "free")
                .containsEntry("Spring.catchability", "free")
                .containsEntry("Spring.power", "constant");
        assertThatThrownBy(() -> ModelFiles.read(folder.path(), CATALOGUE, "fre"))
                .hasMessageStartingWith("--smoother: ")
                .hasMessageContaining("'free'");
    }

    @Test
    void weightsAreReadAndKeptInAResult(@TempDir Path result) throws IOException {
        folder.write("w.dat", "weights\n1 2\n2001 2004\n1 4\n2\n4 -1 NA 9\n");
        Assessment assessment = folder.yaml("fleets: {Spring: {weights: w.dat}}");
        assertThat(assessment
                        .stock()
                        .fleets()
                        .get(1)
                        .weights()
                        .orElseThrow()
                        .values()
                        .toArray()[3])
                .containsExactly(4, Double.NaN, Double.NaN, 9);
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
    }

    @Test
    void initGivesTheDefaultsAndItsCommentedExamplesWork() {
        Map<String, String> defaults = settings(ModelFiles.read(folder.path(), CATALOGUE));
        String yaml = ModelFiles.init(folder.path(), CATALOGUE);
        assertThat(yaml).contains("# Its key is closedYears.", "# Its key is equalParameters.");
        assertThat(settings(ModelFiles.read(folder.write("model.yaml", yaml), CATALOGUE)))
                .isEqualTo(defaults);
        folder.write("covariates.csv", "year,temperature\n2000,7\n2001,8\n2002,6\n2003,9\n");
        folder.write("model.yaml", yaml.replaceAll("(?m)^# (?!Warning)(\\w+: )", "$1"));
        assertThat(settings(ModelFiles.read(folder.path(), CATALOGUE)))
                .containsEntry("fbar", "1-5")
                .containsEntry("years", "2001-2004")
                .containsEntry("meanUnbiased", "true")
                .containsEntry("recruitmentCovariates", "[CovariateEffect(temperature; 1)]")
                .containsEntry("catchScales", "[CatchScale(2004; 1-5; )]");
    }

    @Test
    void everyForecastKeyIsReadAllowedByTheSchemaAndWrittenBack(@TempDir Path result) throws IOException {
        Assessment assessment = folder.yaml("""
                forecast:
                  simulations: 50
                  seed: -9007199254740993
                  baseYear: 2003
                  averageYears: 2001-2002
                  selectivityYears: 2002
                  recruitmentYears: 2002-2004
                  fNoise: false
                  scenarios: {"2": [{fScale: 1}, {fleets: {1: {exactCatch: 4.5}}}], "b: c": {nextSsb: 3}}
                  catchTable: {interim: {f: 0}, basis: management-plan, tac: 4, tacLimits: landings, previousAdvice: 5,
                    rows: {own: {fRule: 0.2}}}
                  standardGraphs: {stockCode: a.27, assessmentYear: 2005, contactPerson: b, stockCategory: 1,
                    purpose: Bench}
                """);
        assertThat(settings(assessment).get("forecast"))
                .contains(
                        "simulations=50",
                        "seed=-9007199254740993",
                        "baseYear=2003",
                        "averageYears=2001-2002",
                        "selectivityYears=2002",
                        "recruitmentYears=2002-2004",
                        "fNoise=false",
                        "{Catch=Target[kind=EXACT_CATCH, value=4.5]}",
                        "managementPlan=true, previousAdvice=OptionalDouble[5.0]",
                        "tac=OptionalDouble[4.0], tacIsLandings=true",
                        "(a.27; 2005; b; 1; Bench)");
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
        assertThat(SchemaCheck.STANDARD.complaints(Files.readString(result.resolve("model.yaml"))))
                .isEmpty();
    }
}
