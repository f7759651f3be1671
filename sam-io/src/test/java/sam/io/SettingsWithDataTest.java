package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.io.SettingsFolder.CATALOGUE;
import static sam.io.SettingsFolder.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.ExtraSd;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.result.StoredModel;

/** The settings that go with covariates, given correlations, sums of fleets and tags. */
class SettingsWithDataTest {
    private static final String NONE = "-1 -1 -1 -1 -1|";

    private SettingsFolder folder;

    @TempDir
    Path result;

    @BeforeEach
    void writeStock(@TempDir Path path) {
        folder = SettingsFolder.in(path);
        folder.write("env.csv", "year,sst,flow\n2000,7,1\n2001,8,2\n2002,6,3\n2003,9,4\n2004,5,5\n");
    }

    @Test
    void covariatesAndTheirEffectsAreKept() throws IOException {
        Assessment assessment = folder.yaml("covariates: env.csv|recruitmentCovariates: [{name: sst, lag: 1}, sst]"
                + "|fleets: {Eggs: {catchabilityCovariates: flow}}");
        assertThat(assessment.stock().covariates().get(1).byYear()).containsEntry(2003, 4.0);
        assertThat(settings(assessment))
                .containsEntry("recruitmentCovariates", "[CovariateEffect(sst; 1), CovariateEffect(sst; 0)]")
                .containsEntry("Eggs.catchabilityCovariates", "[CovariateEffect(flow; 0)]")
                .containsEntry("Spring.catchabilityCovariates", "[]");
        assertKept(assessment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            recruitmentCovariates: SST ~ The nearest is 'sst'
            recruitmentCovariates: [sst, {name: sst, lag: 0}] ~ given twice
            recruitmentCovariates: {name: sst, lag: -1} ~ a lag cannot be below zero
            recruitmentCovariates: {lag: 1} ~ needs its covariate
            fleets: {1: {catchabilityCovariates: sst}} ~ which is a catch fleet
            """)
    void aWrongEffectIsRefused(String line, String cause) {
        assertThatThrownBy(() -> folder.yaml("covariates: env.csv|" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.yaml, line 3: ", cause);
    }

    @Test
    void covariatesWithNoEffectGiveAWarning() {
        assertThat(folder.yaml("covariates: env.csv").warnings())
                .singleElement()
                .asString()
                .contains("line 2", "no effect");
        assertThat(folder.yaml("covariates: env.csv|recruitmentCovariates: sst").warnings())
                .isEmpty();
    }

    @Test
    void givenCorrelationsAreKept() throws IOException {
        folder.write(
                "cor.csv", "year,age,2,3,4,5\n2002,2,1,0.5,0,0\n2002,3,0.5,1,0,0\n2002,4,0,0,1,0\n2002,5,0,0,0,1\n");
        Assessment assessment = folder.yaml("fleets: {Autumn: {givenCorrelations: cor.csv}}");
        assertThat(assessment.stock().fleets().get(2).correlations())
                .containsOnlyKeys(2002)
                .allSatisfy((year, matrix) -> assertThat(matrix.toArray()[0]).containsExactly(1, 0.5, 0, 0));
        assertKept(assessment);
    }

    /** Fleets 1 and 2 are catches, 3 to 5 the surveys, 6 the sum, and 7 the tags. */
    private Assessment withSumAndTags(String cfg, String yaml) throws IOException {
        String catches = Files.readString(folder.path().resolve("cn.dat"));
        Files.delete(folder.path().resolve("cn.dat"));
        folder.write("cn_00001.dat", catches);
        folder.write("cn_00002.dat", catches);
        folder.write("cn_sum.dat", catches.replace("2001 2004", "1997 2000") + "#'@sumof\n##' c(1, 2)\n");
        for (String name : List.of("sw", "cw", "mo", "nm")) {
            folder.write(name + ".dat", name + "\n1 2\n1997 2004\n1 5\n2\n0.1 0.2 0.3 0.4 0.5\n");
        }
        folder.write("tag.dat", "ReleaseY RecaptureY Yearclass Nscan R r Type\n2001 2002 1999 5000 100 2 1\n");
        folder.write("model.cfg", cfg.replace('|', '\n'));
        Path model = folder.write("model.yaml", "data: {tags: tag.dat}\nconfig: model.cfg\n" + yaml);
        return ModelFiles.read(model, CATALOGUE);
    }

    @Test
    void initNamesTheTagFileOnlyIfTheConfigurationHasARowForIt() throws IOException {
        Assessment configured = withSumAndTags("$obsCorStruct|ID ID ID ID ID NA NA", "");
        Path model = folder.write("model.yaml", ModelFiles.init(folder.path(), CATALOGUE));
        Assessment translated = ModelFiles.read(model, CATALOGUE);
        assertThat(translated.stock()).isEqualTo(configured.stock());
        assertThat(translated.warnings()).noneMatch(text -> text.contains("tag.dat"));

        folder.write("model.cfg", "$obsCorStruct\nID ID ID ID ID NA\n");
        folder.write("model.yaml", ModelFiles.init(folder.path(), CATALOGUE));
        Assessment untagged = ModelFiles.read(model, CATALOGUE);
        assertThat(untagged.stock().tags()).isEmpty();
        assertThat(untagged.warnings()).anyMatch(text -> text.contains("tag.dat is not used"));
    }

    @Test
    void aConfigurationHasRowsForTheSumAndTheTags() throws IOException {
        Assessment assessment = withSumAndTags(
                "$keyVarObs|0 0 0 0 0|1 1 2 2 2|3 3 3 3 -1|-1 4 4 4 4|5 -1 -1 -1 -1|" + NONE + NONE
                        + "$obsCorStruct|ID ID ID ID ID NA NA|$maxAgePlusGroup|1 1 0 1 0 1 0"
                        + "|$fracMixObs|0 0.1 0 0 0 0.2 0.3|$keyXtraSd|6 1998 2 0|$corFlag|0 1",
                "");
        List<Fleet> fleets = assessment.stock().fleets();
        assertThat(assessment.stock().tags()).hasSize(1);
        assertThat(settings(assessment))
                .containsEntry(fleets.get(1) + ".sd", "groups([1-2, 3-5]; []; null)")
                .containsEntry(fleets.get(1) + ".fishing", "random-walk([]; constant; compound)")
                .containsEntry(fleets.get(1) + ".heavyTails", "0.1")
                .containsEntry(fleets.get(5) + ".heavyTails", "0.0")
                .containsEntry(fleets.get(5) + ".extraSds", "[ExtraSd(1998; 2; )]");
        assertThat(assessment.warnings())
                .anyMatch(text -> text.endsWith("a sum of catch fleets"))
                .anyMatch(text -> text.endsWith("do not apply to the tags"));
        assertKept(assessment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            $minAge|1 ~ fleets: {6: {sd: constant}} ~ which is a sum of catch fleets
            $minAge|1 ~ fleets: {7: {use: false}} ~ remove 'tags' from the data map
            $fracMixObs|0 0 0 0 0 0 ~ fbar: 2 ~ 7 fleets, counting the tags
            $obsLikelihoodFlag|LN LN LN LN LN ALN LN ~ fbar: 2 ~ cannot be logistic-normal
            """)
    void whatASumOrTheTagsCannotTakeIsRefused(String cfg, String yaml, String cause) {
        assertThatThrownBy(() -> withSumAndTags(cfg, yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void extraSdsThatOverlapInJavaAreWrittenAsPiecesWithOneFactor() throws IOException {
        Assessment plain = folder.yaml("");
        FleetSettings spring = plain.settings().fleet("Spring").toBuilder()
                .extraSds(List.of(
                        new ExtraSd(Range.of(2002), Range.of(2), "", ""),
                        new ExtraSd(new Range(1990, 2002), new Range(2, 9), "", "")))
                .build();
        ModelSettings settings =
                plain.settings().toBuilder().fleet("Spring", spring).build();
        new StoredModel(AssessmentModel.of(new Assessment(plain.stock(), settings)), CATALOGUE).write(result);
        assertThat(settings(ModelFiles.read(result, CATALOGUE)))
                .containsEntry(
                        "Spring.extraSds",
                        "[ExtraSd(2002; 2; ), ExtraSd(2001; 2-4; Spring-2), ExtraSd(2002; 3-4; Spring-2)]");
    }

    private void assertKept(Assessment assessment) throws IOException {
        SettingsFolder.assertReopens(assessment, CATALOGUE, result);
        for (Path each : List.of(folder.path(), result)) {
            assertThat(SchemaCheck.STANDARD.complaints(Files.readString(each.resolve("model.yaml"))))
                    .isEmpty();
        }
    }
}
