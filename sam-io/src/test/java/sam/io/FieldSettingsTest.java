package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.io.SettingsFolder.CATALOGUE;
import static sam.io.SettingsFolder.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.core.Sam;

class FieldSettingsTest {
    private static final String STOCK_WEIGHT =
            "$stockWeightModel|2|$keyStockWeightMean|0 1 2 3 4|$keyStockWeightObsVar|0 0 0 0 0";

    @TempDir
    Path path;

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            stockWeightModel: field ~ stockWeightField ~ RandomField(free; null; false)
            stockWeightModel: table ~ stockWeightField ~ null
            maturityModel: {type: field, mean: constant, plusGroup: true} ~ maturityField ~ RandomField(constant; null; true)
            naturalMortalityModel: {type: field, sd: free} ~ naturalMortalityField ~ RandomField(free; free; false)
            catchWeightModel: field ~ Catch.catchWeightField ~ RandomField(free; null; false)
            catchWeightModel: field|fleets: {1: {catchWeightModel: table}} ~ Catch.catchWeightField ~ null
            """)
    void yamlIsReadAndWrittenBack(String yaml, String setting, String value) throws IOException {
        Assessment assessment = SettingsFolder.in(path).yaml(yaml);

        assertThat(settings(assessment)).containsEntry(setting, value);
        assertThat(SchemaCheck.STANDARD.complaints(Files.readString(path.resolve("model.yaml"))))
                .isEmpty();
        SettingsFolder.assertReopens(assessment, CATALOGUE, path.resolve("result"));
    }

    @Test
    void yamlChangesOnlyWhatItNamesOfTheConfiguration() {
        SettingsFolder folder = SettingsFolder.in(path);

        assertThat(settings(folder.cfg(STOCK_WEIGHT)))
                .containsEntry("stockWeightField", "RandomField(free; constant; true)");
        assertThat(settings(folder.yaml("config: model.cfg|stockWeightModel: {sd: free}")))
                .containsEntry("stockWeightField", "RandomField(free; free; true)");
        assertThat(settings(folder.yaml("config: model.cfg|stockWeightModel: table")))
                .containsEntry("stockWeightField", "null");
    }

    @Test
    void catchFleetsShareTheParametersOfOneKey() throws IOException {
        SettingsFolder folder = SettingsFolder.in(path);
        Files.copy(path.resolve("cn.dat"), path.resolve("cn_00001.dat"));
        Files.move(path.resolve("cn.dat"), path.resolve("cn_00002.dat"));
        folder.write("cw.dat", "cw\n1 2\n2001 2004\n1 5\n5\n1\n2\n4\n3\n");
        Assessment assessment = folder.cfg(
                "$catchWeightModel|1|$keyCatchWeightMean|0 1 2 3 4|5 1 2 3 4|$keyCatchWeightObsVar|0 0 0 0 0|0 0 0 0 0");
        int added = Sam.create().outline(assessment).parameters()
                - Sam.create().outline(folder.cfg("$catchWeightModel|0")).parameters();

        assertThat(added).isEqualTo(6 + 1 + 2 * 3);
        SettingsFolder.assertReopens(assessment, CATALOGUE, path.resolve("result"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            stockWeightModel: feild ~ table
            stockWeightModel: {mean: free} ~ add 'type: field'
            stockWeightModel: {type: table, mean: free} ~ takes no options
            stockWeightModel: {type: field, mean: {sameAs: Spring}} ~ sameAs does not apply
            maturityModel: {type: field, sd: free} ~ takes no sd
            fleets: {Spring: {catchWeightModel: field}} ~ does not apply
            """)
    void aMistakeIsNamedWithItsLine(String yaml, String cause) {
        assertThatThrownBy(() -> SettingsFolder.in(path).yaml(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.yaml, line 2: ", cause);
    }

    @ParameterizedTest
    @CsvSource({"sw, stockWeightModel", "cw, catchWeightModel", "mo, maturityModel", "nm, naturalMortalityModel"})
    void onlyItsOwnFieldLetsATableHaveGaps(String file, String key) throws IOException {
        SettingsFolder folder = SettingsFolder.in(path);
        String rows = "title\n1 2\n2001 2004\n1 5\n1\n" + "0.1 0.2 0.3 0.4 0.5\n".repeat(3);
        folder.write(file + ".dat", rows + "0.2 NA 0.3 0.4 0.5\n");
        Assessment assessment = folder.yaml(key + ": field|catchability: free|observationVariance: {sd: constant}");

        assertThat(Sam.create().outline(assessment).latents()).isGreaterThan(14 * 5);
        SettingsFolder.assertReopens(assessment, CATALOGUE, path.resolve("result"));
        assertThatThrownBy(() -> folder.yaml((file.equals("sw") ? "maturityModel" : "stockWeightModel") + ": field"))
                .hasMessageContainingAll(file + ".dat, line 9", "2004 at age 2 is missing");
        folder.write(file + ".dat", rows + "0.2 NA -1 0.4 0.5\n");
        assertThatThrownBy(() -> folder.yaml(key + ": field")).hasMessageContaining("cannot be negative");
    }
}
