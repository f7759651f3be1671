package sam.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sam.io.SettingsFolder.CATALOGUE;
import static sam.io.SettingsFolder.settings;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;

class ModelCfgTest {
    private SettingsFolder folder;

    @BeforeEach
    void writeStock(@TempDir Path path) {
        folder = SettingsFolder.in(path);
    }

    /** X stands for a row with no keys. */
    private Assessment cfg(String lines) {
        return folder.cfg(lines.replace("|X", "|-1 -1 -1 -1 -1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            $minAge|1 ~ Spring.catchability ~ groups([1, 2, 3-4]; []; null)
            $minAge|1 ~ Spring.sd ~ constant
            $minAge|1 ~ Catch.fishing ~ random-walk([]; constant; ar1)
            $fbarRange # lowest and highest|# a comment|2|4 # ages ~ fbar ~ 2-4
            $fbarRange|$hockeyStickCurve|20 ~ fbar ~ null
            $maxAgePlusGroup|0 ~ Catch.plusGroup ~ false
            $maxAgePlusGroup|1 ~ Spring.plusGroup ~ null
            $maxAgePlusGroup|1 1 0 0 ~ Spring.plusGroup ~ true
            $keyLogFsta|-1 0 1 2 2|X|X|X|$corFlag|0 ~ Catch.fishing ~ random-walk([2, 3, 4-5]; constant; independent)
            $keyLogFsta|2 0 1 1 2|X|X|X|$corFlag|4 ~ Catch.fishing ~ random-walk([2, 3-4, 1 and 5]; constant; 0.99)
            $keyVarF|0 1 1 1 1|X|X|X ~ Catch.fishing ~ random-walk([]; groups([1, 2-5]; []; null); ar1)
            $keyLogFpar|X|0 1 2 3 9|9 4 4 4 4|5 -1 -1 -1 -1 ~ Spring.catchability ~ free
            $keyLogFpar|X|0 1 2 3 9|9 4 4 4 4|5 -1 -1 -1 -1 ~ Autumn.catchability ~ constant
            $keyLogFpar|X|0 NA -1 1 -1|-1 2 2 2 2|X ~ Spring.absoluteAges ~ [2-3]
            $keyLogFpar|X|0 NA -1 1 -1|-1 2 2 2 2|X ~ Eggs.absoluteAges ~ [-1]
            $keyLogFpar|X|0 1 1 1 -1|-1 1 2 2 2|2 -1 -1 -1 -1 ~ Autumn.catchability ~ groups([2, 3-5]; [keyLogFpar-1, keyLogFpar-2]; null)
            $keyQpow|X|0 0 -1 -1 -1|X|X ~ Spring.power ~ groups([1-2]; []; 1.0)
            $keyQpow|X|0 0 -1 -1 -1|X|X ~ Autumn.power ~ null
            $keyVarLogN|0 1 1 2 2 ~ survivalSd ~ groups([2-3, 4-5]; []; null)
            $keyVarLogN|0 ~ recruitmentSd ~ groups([1]; [keyVarLogN-0]; null)
            $keyVarLogN|0 ~ survivalSd ~ groups([2-5]; [keyVarLogN-0]; null)
            $keyVarObs|0 1 1 1 1|2 2 2 2 -1|-1 3 3 3 3|1 -1 -1 -1 -1 ~ Catch.sd ~ groups([1, 2-5]; [, keyVarObs-1]; null)
            $obsCorStruct|"ID" "US" "AR" NA|$keyCorObs|NA NA NA NA|NA NA NA -1|-1 0 1 1|-1 -1 -1 -1 ~ Autumn.correlation ~ Ar1(groups([2, 3-4]; []; null))
            $obsCorStruct|"ID" "US" "ID" "ID" ~ Spring.correlation ~ Unstructured
            $stockRecruitmentModelCode|2 ~ recruitment ~ beverton-holt(NONE)
            $stockRecruitmentModelCode|3|$constRecBreaks|2001 2002.5 ~ recruitment ~ constant([2001.0, 2002.5])
            $stockRecruitmentModelCode|60 ~ recruitment ~ logistic-hockey-stick(NONE)
            $stockRecruitmentModelCode|261 ~ recruitment ~ hockey-stick(HYPERBOLIC)
            $stockRecruitmentModelCode|62 ~ recruitment ~ ar1
            $stockRecruitmentModelCode|63 ~ recruitment ~ bent-hyperbola(NONE)
            $stockRecruitmentModelCode|264 ~ recruitment ~ power(BELOW_ONE; HYPERBOLIC)
            $stockRecruitmentModelCode|65 ~ recruitment ~ power(ABOVE_ONE; NONE)
            $stockRecruitmentModelCode|66 ~ recruitment ~ shepherd(NONE)
            $stockRecruitmentModelCode|267 ~ recruitment ~ hassell(HYPERBOLIC)
            $stockRecruitmentModelCode|68 ~ recruitment ~ saila-lorda(NONE)
            $stockRecruitmentModelCode|69 ~ recruitment ~ sigmoid-beverton-holt(NONE)
            $stockRecruitmentModelCode|201 ~ recruitment ~ ricker(HYPERBOLIC)
            $stockRecruitmentModelCode|402 ~ recruitment ~ beverton-holt(LOGISTIC)
            $keyLogFsta|0 1 2 2 2|X|X|X|$corFlag|3|$keyVarF|X|X|X|X ~ Catch.fishing ~ separable([1, 2, 3-5])
            $logNMeanAssumption|1 2 ~ recruitmentCentre ~ MEAN
            $logNMeanAssumption|1 2 ~ survivalCentre ~ MODE
            $initState|1 ~ initialMeans ~ true
            $fracMixF|0.05 ~ Catch.fishingHeavyTails ~ 0.05
            $fracMixN|0.1 0 0.2 0.2 0 ~ processHeavyTails ~ {1=0.1, 3=0.2, 4=0.2}
            $fracMixN|0.1 ~ processHeavyTails ~ {1=0.1, 2=0.1, 3=0.1, 4=0.1, 5=0.1}
            $fracMixObs|0 0.1 0.2 0 ~ Autumn.heavyTails ~ 0.2
            $fracMixObs|0.1 ~ Eggs.heavyTails ~ 0.0
            $fracMixObs|0 0.1 0 0|$obsLikelihoodFlag|LN ALN LN LN ~ Spring.heavyTails ~ 0.1
            $obsLikelihoodFlag|"LN" "ALN" "LN" "LN" ~ Spring.logisticNormal ~ true
            $obsLikelihoodFlag|LN ALN LN LN|$keyVarObs|0 0 0 0 0|1 2 3 -1 -1|-1 4 4 4 4|5 -1 -1 -1 -1 ~ Spring.sd ~ groups([1, 2, 3-4]; []; null)
            $logNMeanCorrection|1 0 ~ recruitmentCentre ~ MEAN
            $fixVarToWeight|1|$meanVarObsLink|X|X|X|X|$survivalAYcor|0|$seasonTimes|0 1|$seasonFirstYear|-Inf|$keyMatureObsVar|NA NA ~ Eggs.weightsAreVariances ~ true
            $fixVarToWeight|1 ~ Eggs.weightsAreVariances ~ true
            $fixVarToWeight|1 0 0 0 ~ Spring.weightsAreVariances ~ false
            $keyXtraSd|2 2002 2 0|2 2001 1 0|2 2001 2 0|2 2002 1 0 ~ Spring.extraSds ~ [ExtraSd(2001-2002; 1-2; )]
            $keyXtraSd|2 2001 1 0|3 2004 5 0|3 2004 4 1|3 2004 5 1 ~ Autumn.extraSds ~ [ExtraSd(2004; 4; ), ExtraSd(2004; 5; keyXtraSd-0)]
            $keyBiomassTreat|-1 -1 -1 3|$keyVarObs|0 0 0 0 0|1 1 1 1 -1|-1 2 2 2 2|X ~ Eggs.measures ~ total-catch
            $keyBiomassTreat|-1 -1 -1 4 ~ Eggs.measures ~ total-landings
            $keyBiomassTreat|-1 -1 -1 2 ~ Eggs.measures ~ fishable-biomass
            $predVarObsLink|X|0 0 -1 1 NA|X|NA NA NA NA NA ~ Spring.observationVariance ~ prediction-link(null; groups([1-2, 4]; []; null); 1-2 and 4)
            $noScaledYears|3|$keyScaledYears|2001 2002 2004|$keyParScaledYA|0 0 1 1 1|0 0 -1 -1 -1|1 1 1 1 1 ~ catchScales ~ [CatchScale(2001-2002; 1-2; ), CatchScale(2001; 3-5; keyParScaledYA-1), CatchScale(2004; 1-5; keyParScaledYA-1)]
            """)
    void aKeyIsTranslatedAndInitKeepsIt(String lines, String setting, String value) {
        Map<String, String> settings = settings(cfg(lines));
        assertThat(settings).containsEntry(setting, value);
        Path yaml = folder.write("model.yaml", ModelFiles.init(folder.path(), CATALOGUE));
        assertThat(settings(ModelFiles.read(yaml, CATALOGUE))).isEqualTo(settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            $keyLogFparr|0 ~ 1 ~ The nearest is 'keyLogFpar'
            $corFlag|1|$corFlag|2 ~ 3 ~ given twice
            1|5|0 1 2 3 3 ~ 1 ~ ADMB
            $maxAge|6 ~ 2 ~ the data have ages 1-5
            $maxAge|4 ~ 2 ~ 'plusGroup: 4' in a model.yaml
            $stockRecruitmentModelCode|293 ~ 2 ~ a spline needs three or more knots in constRecBreaks
            $stockRecruitmentModelCode|265 ~ 2 ~ 490 or 493, not 265
            $mortalityModel|1 ~ 2 ~ a random field needs $keyMortalityMean
            $matureModel|3 ~ 2 ~ 0, 1 or 2
            $matureModel|1|$keyMatureMean|0 1 NA 2 3 ~ 4 ~ no key at age 3
            $keyVarLogP|0 ~ 2 ~ these keys are for 2 surveys of spawning components, but 0 are marked
            $fracMixObs|0 0 2 0 ~ 2 ~ between 0 and 1
            $fracMixN|0 0 0 0 2 ~ 2 ~ between 0 and 1
            $fracMixObs|0 0 0 0 0 ~ 1 ~ if one more is for tags
            $logNMeanAssumption|0 3 ~ 2 ~ 0, 1 or 2
            $initState|2 ~ 2 ~ 0 or 1
            $obsLikelihoodFlag|LN AL LN LN ~ 2 ~ LN or ALN
            $keyXtraSd|2 2001 1 ~ 2 ~ fleet, year, age and key
            $keyXtraSd|2 2001 1 0|5 2001 1 0 ~ 3 ~ there is no fleet 5
            $fbarRange|2 ~ 1 ~ expected 2 values
            $fbarRange|2 7 ~ 2 ~ not within the stock's ages
            $fbarRange 2 4 ~ 1 ~ put them on the next line
            $corFlag=0 ~ 1 ~ unknown key
            $corFlag = 0 ~ 1 ~ put them on the next line
            $corFlag|0|stockRecruitmentModelCode|1 ~ 3 ~ write $stockRecruitmentModelCode
            $keyVarLogN|0 1 1 1 1|corFlag|0 ~ 3 ~ write $corFlag
            $hockeyStickCurve|20|corFlag|0 ~ 3 ~ write $corFlag
            $keyLogFpar|X|0 1 2 3 -1 ~ 1 ~ there are 2 rows, but 4 fleets
            $keyLogFpar|X|0 1 2 3|X|X ~ 3 ~ this row has 4 values
            $keyLogFpar|X|0 1 2 O -1|X|X ~ 3 ~ 'O' is not a whole number
            $keyVarObs|0 0 0 0 0|1 1 -1 1 -1|-1 2 2 2 2|3 -1 -1 -1 -1 ~ 3 ~ no key at age 3, but Spring needs an sd
            $keyLogFsta|0 1 3 4 4|X|X|X ~ 2 ~ consecutive
            $keyLogFsta|0 1 2 3 3|4 4 4 4 4|X|X ~ 3 ~ not a catch fleet
            $obsCorStruct|ID AR ID ID|$keyCorObs|X|0 -1 0 -1 -1|X|X ~ 5 ~ the gap after age 2
            $meanVarFprocLink|0 0 0 0 0|X|X|X ~ 2 ~ meanVarFprocLink: the value 0 asks for
            $fecundityScaling|NA ~ 2 ~ fecundityScaling: the value NA asks for
            $obsCorStruct|ID AR ~ 1 ~ there are 2 values, but the data have 4 fleets
            $noScaledYears|2|$keyScaledYears|2001 ~ 1 ~ keyScaledYears has 1 years
            """)
    void aMistakeIsNamedWithItsLine(String lines, int line, String cause) {
        assertThatThrownBy(() -> cfg(lines))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("model.cfg, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            $obsCorStruct|ID AR ID ID ~ Spring is AR but has no keys
            $constRecBreaks|2002 ~ the breaks are not used
            $keyScaledYears|2002 ~ no catch is scaled
            $keyBiomassTreat|-1 -1 -1 5|$keyQpow|X|X|X|0 -1 -1 -1 -1 ~ the R package ignores it
            $corFlag|3|$fracMixF|0.1 ~ heavy tails do not apply to the separable F
            $fracMixObs|0 0 0 0.1 ~ heavy tails do not apply to the aggregated index Eggs
            $obsLikelihoodFlag|LN LN LN ALN ~ ALN does not apply to the aggregated index
            $obsLikelihoodFlag|LN ALN LN LN|$keyXtraSd|2 2001 1 0|2 2001 2 0 ~ do not apply to the logistic-normal fleet
            $obsLikelihoodFlag|LN ALN LN LN|$predVarObsLink|X|0 0 0 0 0|X|X ~ the link does not apply
            $keyXtraSd|2 2001 5 0 ~ no observation of Spring to give an extra sd at age 5
            $keyXtraSd|2 1999 1 0 ~ no observation of Spring to give an extra sd in 1999
            $keyBiomassTreat|-1 -1 -1 3|$keyQpow|X|X|X|0 -1 -1 -1 -1 ~ Eggs measures the total catch
            """)
    void aValueWithoutEffectGivesAWarning(String lines, String warning) {
        assertThat(cfg(lines).warnings()).singleElement().asString().contains("model.cfg, line ", warning);
    }

    @Test
    void aYamlKeyReplacesOnlyItsPart() {
        cfg(
                "$keyLogFsta|0 1 1 1 1|X|X|X|$corFlag|1|$keyLogFpar|X|-1 0 0 1 -1|-1 2 2 2 2|X|$keyQpow|X|0 1 -1 -1 -1|X|X");
        assertThat(settings(folder.yaml(
                        "config: model.cfg|fishing: {sd: free}|catchability: free|fleets: {2: {power: constant}}")))
                .containsEntry("Catch.fishing", "random-walk([1, 2-5]; free; compound)")
                .containsEntry("Spring.catchability", "free")
                .containsEntry("Spring.absoluteAges", "[1]")
                .containsEntry("Spring.power", "groups([1-2]; []; 1.0)")
                .containsEntry("Spring.sd", "constant");
    }

    @Test
    void filesForTheCutAndTheUncutAgesGiveOneModel() {
        folder.write("cut.cfg", """
                $maxAge|4|$keyLogFsta|0 1 2 3|-1 -1 -1 -1|-1 -1 -1 -1|-1 -1 -1 -1|$keyVarLogN|0 1 1 2|$fracMixN|0 0 0 0.1
                $keyLogFpar|-1 -1 -1 -1|0 1 2 2|-1 3 3 4|5 -1 -1 -1|$obsCorStruct|ID ID AR ID
                $keyCorObs|-1 -1 -1|-1 -1 -1|-1 0 1|-1 -1 -1
                $noScaledYears|1|$keyScaledYears|2003|$keyParScaledYA|0 0 0 0
                """.replace('|', '\n'));
        folder.write("uncut.cfg", """
                $maxAge|5|$maxAgePlusGroup|0|$fbarRange|2 5|$keyLogFsta|0 1 2 3 4|X|X|X|$keyVarLogN|0 1 1 2 0
                $fracMixN|0 0 0 0.1 0.2|$keyLogFpar|X|0 1 2 2 -1|-1 3 3 4 5|5 -1 -1 -1 -1|$obsCorStruct|ID ID AR ID
                $keyCorObs|X|X|-1 0 1 2 -1|X
                $noScaledYears|2|$keyScaledYears|2001 2003|$keyParScaledYA|0 0 0 0 0|0 0 0 0 1
                """.replace("|X", "|-1 -1 -1 -1 -1").replace('|', '\n'));
        String cut = "|plusGroup: 4|years: 2002-2004|fbar: 2-4";
        assertThat(settings(folder.yaml("config: uncut.cfg" + cut)))
                .isEqualTo(settings(folder.yaml("config: cut.cfg" + cut + "|fleets: {1: {plusGroup: true}}")))
                .containsEntry("Catch.fishing", "random-walk([1, 2, 3, 4]; constant; ar1)")
                .containsEntry("Autumn.catchability", "groups([2-3, 4]; []; null)")
                .containsEntry("processHeavyTails", "{4=0.1}")
                .containsEntry("catchScales", "[CatchScale(2003; 1-4; )]");
    }
}
