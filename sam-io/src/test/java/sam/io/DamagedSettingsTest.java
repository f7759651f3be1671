package sam.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.core.Sam;

/** Seeded damage to the settings and to the files that they name. The system property {@code damaged} sets how often. */
class DamagedSettingsTest {
    private static final List<String> DEBRIS = List.of(
            "",
            " ",
            "\n",
            "\t",
            "\"",
            "'",
            ",",
            ";",
            ":",
            ": ",
            "- ",
            "-",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            "#",
            "$",
            "*a",
            "&a ",
            "!",
            "? ",
            "~",
            "null",
            "NA",
            "NaN",
            ".inf",
            "1e999",
            "1e-320",
            "0",
            "-1",
            "2",
            "0.5",
            "1,5",
            "2003",
            "9-1",
            "1-99999999",
            "99999999999",
            "2147483647",
            "-2147483648",
            "\u0000",
            "\u00e9",
            "%s",
            "free",
            "a/b");

    private static final Map<String, String> FILES = Map.of(
            "model.yaml", """
            name: Small
            data: {folder: ., tags: tags.dat}
            years: 2001-2004
            covariates: covariates.csv
            fbar: 2-4
            recruitment: {type: constant, breaks: [2002]}
            recruitmentCovariates: [{name: heat, lag: 0}]
            survival: {sd: {type: groups, ages: [2, 3-5]}, heavyTails: {2-3: 0.1}}
            fishing: {states: [1, 2, 3-5], correlation: 0.5, breaks: [2003]}
            catchScaling: [{years: 2002, ages: 1-2, shared: a}]
            stockWeightModel: {type: field, mean: free}
            parameters:
              survival-sd.2: {start: 0.2, lower: 0.1, upper: 2}
            fleets:
              Spring:
                catchability: {type: matrix, design: design.csv, penalties: [[[1, 0], [0, 1]]]}
                weights: weights.dat
                givenCorrelations: correlations.csv
                extraSd: [{years: 2003}]
              Autumn: {sd: 0.3, catchability: {type: b-spline, downweight: 2}, correlation: {type: ar1, distance: constant}}
              Eggs: {measures: biomass, ages: 1-3}
            forecast:
              simulations: 100
              averageYears: 2002-2004
              scenarios: {a: [{fScale: 1}, {catch: 10}]}
              catchTable: {interim: [{f: 0.2}], tac: 5}
            referencePoints: {sprPercent: [35], stochastic: {years: 50}, given: {Blim: 1, Bpa: 2}}
            """,
            "cfg.yaml", "data: .\nconfig: model.cfg\n",
            "model.cfg",
                    String.join(
                            "\n",
                            "$minAge|1|$maxAge|5|$maxAgePlusGroup|1 0 0 0|$corFlag|2|$fbarRange|2 4".replace('|', '\n'),
                            "$keyLogFsta|0 1 2 3 3|-1 -1 -1 -1 -1|-1 -1 -1 -1 -1|-1 -1 -1 -1 -1".replace('|', '\n'),
                            "$keyLogFpar|-1 -1 -1 -1 -1|0 1 2 2 -1|-1 3 4 4 2|5 -1 -1 -1 -1".replace('|', '\n'),
                            "$keyVarObs|0 0 0 0 0|1 1 1 1 -1|-1 2 2 2 2|3 -1 -1 -1 -1|$keyVarLogN|0 1 1 1 1"
                                    .replace('|', '\n'),
                            "$obsCorStruct|ID AR US ID|$keyCorObs|NA NA NA NA|0 0 1 -1|-1 NA NA NA|-1 -1 -1 -1"
                                    .replace('|', '\n'),
                            "$stockRecruitmentModelCode|3|$constRecBreaks|2002|$keyBiomassTreat|-1 -1 -1 0"
                                    .replace('|', '\n'),
                            "$noScaledYears|1|$keyScaledYears|2002|$keyParScaledYA|0 0 0 1 1|$keyXtraSd|2 2003 1 0"
                                    .replace('|', '\n'),
                            "$fracMixN|0|$fracMixObs|0 0.1 0 0|$matureModel|1|$keyMatureMean|0 1 2 3 4|"
                                    .replace('|', '\n')),
            "tags.dat",
                    "ReleaseY RecaptureY Yearclass Nscan R r Type\n2001 2003 1999 1940 183 0 1\n2002 2004 2000 2500 120 3 1\n",
            "covariates.csv", "year,heat,wind\n2001,8.4,-1.2\n2002,7.5,0.3\n2003,9,\n2004,8,1\n",
            "correlations.csv",
                    "year,age,1,2,3,4\n2002,1,1,0.5,0.2,0\n2002,2,0.5,1,0.4,0\n2002,3,0.2,0.4,1,0\n2002,4,0,0,0,1\n",
            "weights.dat", "weights\n1 2\n2001 2004\n1 4\n1\n" + "1 2 NA 0.5\n".repeat(4),
            "design.csv", "1,0\n1,0.5\n1,1\n1,1.5\n");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model.yaml",
                "model.cfg",
                "tags.dat",
                "covariates.csv",
                "correlations.csv",
                "weights.dat",
                "design.csv"
            })
    void damageGivesAModelOrALocatedError(String name) throws IOException {
        // Damage can turn the data's folder into its parent.
        Path path = Files.createDirectory(scratch.resolve("stock"));
        SettingsFolder folder = SettingsFolder.in(path);
        FILES.forEach(folder::write);
        for (String table : List.of("sw.dat", "mo.dat")) {
            folder.write(
                    table,
                    "varying\n1 2\n2001 2004\n1 5\n1\n" + "0.1 0.2 0.3 0.4 0.5\n0.2 0.3 0.5 0.6 0.7\n".repeat(2));
        }
        Sam sam = Sam.create();
        Path model = path.resolve(name.endsWith(".cfg") ? "cfg.yaml" : "model.yaml");
        sam.outline(ModelFiles.read(model, sam.catalogue()));
        Random random = new Random(name.hashCode());
        int runs = Integer.getInteger("damaged", 100) * (name.startsWith("model") ? 4 : 1);
        int refused = 0;
        Map<String, String> faults = new TreeMap<>();
        for (int i = 0; i < runs; i++) {
            String text = FILES.getOrDefault(name, "");
            for (int n = random.nextInt(2); n >= 0; n--) {
                text = damaged(text, random);
            }
            folder.write(name, text);
            boolean read = false;
            try {
                Assessment assessment = ModelFiles.read(model, sam.catalogue());
                read = true;
                sam.outline(assessment);
            } catch (InputException e) {
                refused++;
                // What only the model can see is named by its fleet or its parameter.
                if (!read
                        && !String.valueOf(e.getMessage())
                                .lines()
                                .allMatch(line -> line.startsWith(scratch.toString()))) {
                    faults.put("not located: " + e.getMessage(), text);
                }
            } catch (RuntimeException e) {
                faults.put(
                        e + " at "
                                + Arrays.stream(e.getStackTrace())
                                        .filter(at -> at.getClassName().startsWith("sam."))
                                        .limit(3)
                                        .toList(),
                        text);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refused).isBetween(runs / 4, runs - 1);
    }

    /** Changes a few letters, a word, or a line. */
    static String damaged(String text, Random random) {
        String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
        String unit = List.of("[-\\w.]+", "[-\\w.]+", "(?s).{1,3}", ".*\n").get(random.nextInt(4));
        List<MatchResult> parts = Pattern.compile(unit).matcher(text).results().toList();
        if (parts.isEmpty()) {
            return debris;
        }
        MatchResult part = parts.get(random.nextInt(parts.size()));
        String other = parts.get(random.nextInt(parts.size())).group();
        return text.substring(0, part.start())
                + List.of(debris, debris, debris, "", other, part.group() + part.group())
                        .get(random.nextInt(6))
                + text.substring(part.end());
    }
}
