package sam.io.internal.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.io.internal.text.CsvTable;

/** What a set of simulations holds besides the models and their data. */
public final class SimulationFiles {
    private static final String TRUTH = "truth.csv";

    private SimulationFiles() {}

    public static OutputFolder output(int runs, Path folder) {
        return new OutputFolder(
                folder,
                Manifest.SIMULATION,
                Stream.concat(names(runs).stream(), Stream.of(SimulatedSeries.FILE_NAME, Manifest.SIMULATION.page()))
                        .toList());
    }

    /** Writes simulations from one stock's fit, and returns the earlier files that were removed. */
    public static List<String> write(
            Fit fit, Catalogue catalogue, int runs, long seed, boolean keepStates, Path folder) {
        if (!fit.converged()) {
            throw new IllegalArgumentException("a fit that did not converge cannot be simulated from");
        }
        return output(runs, folder).replace(empty -> {
            SplittableRandom seeds = new SplittableRandom(seed);
            SimulatedSeries series = new SimulatedSeries(fit);
            for (String name : names(runs)) {
                RandomGenerator random = seeds.split();
                Simulation simulation = keepStates ? fit.simulateObservations(random) : fit.simulate(random);
                Path run = Files.createDirectory(empty.resolve(name));
                ModelCopy.write(simulation.assessment(), catalogue, run);
                truth(simulation.truth(), fit.fbarAges(), run);
                series.add(simulation.truth());
            }
            series.write(empty);
            record(fit, catalogue, runs, seed, keepStates, empty);
        });
    }

    public static List<String> names(int runs) {
        return IntStream.rangeClosed(1, runs)
                .mapToObj(run -> String.format(Locale.ROOT, "run-%04d", run))
                .toList();
    }

    /** Writes the parameters and states behind one run's data, a value in each row. */
    public static void truth(Draw truth, Range fbarAges, Path run) throws IOException {
        CsvTable table = parameters(truth.parameters());
        Table numbers = truth.numbers();
        Table fishing = truth.fishingMortality();
        Range years = numbers.years();
        byYear(
                table,
                "recruitment",
                years,
                year -> numbers.get(year, numbers.ages().first()));
        byYear(table, "ssb", years, year -> truth.ssb().get(year - years.first()));
        byYear(table, "fbar", years, year -> fbar(truth, fbarAges, year));
        byAge(table, "n", numbers);
        byAge(table, "f", fishing);
        table.write(run.resolve(TRUTH));
    }

    /** Writes the parameters that belong to no single stock of a joint model. The data were drawn at their estimates. */
    public static void truth(List<ParameterEstimate> parameters, Path run) throws IOException {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(each -> values.put(each.name(), each.estimate().value()));
        parameters(values).write(run.resolve(TRUTH));
    }

    private static CsvTable parameters(Map<String, Double> values) {
        CsvTable table = new CsvTable("quantity", "name", "year", "age", "value");
        values.forEach((name, value) ->
                table.row().text("parameter").text(name).text("").text("").number(value));
        return table;
    }

    /** Writes the record into a folder that holds the runs, and nothing else. It has no timings, so that it repeats. */
    private static void record(Fit fit, Catalogue catalogue, int runs, long seed, boolean keepStates, Path folder)
            throws IOException {
        Manifest.SIMULATION.write(folder, json -> {
            plan(json, fit.assessment().stock().name(), fit.objective(), runs, seed, keepStates);
            FitJson.describe(json, fit);
            Manifest.versions(json);
            FitJson.components(json, List.of(fit.assessment()), catalogue);
            Basis.of(new ModelCopy(fit.assessment(), catalogue).fingerprint(), fit.objective(), catalogue)
                    .record(json);
        });
    }

    static void plan(JsonGenerator json, String name, double objective, int runs, long seed, boolean keepStates)
            throws IOException {
        json.writeStringField("name", name);
        json.writeNumberField("objective", objective);
        json.writeNumberField("runs", runs);
        json.writeNumberField("seed", seed);
        json.writeBooleanField("keepStates", keepStates);
    }

    static double fbar(Draw truth, Range ages, int year) {
        return IntStream.rangeClosed(ages.first(), ages.last())
                        .mapToDouble(age -> truth.fishingMortality().get(year, age))
                        .sum()
                / ages.size();
    }

    private static void byYear(CsvTable table, String quantity, Range years, IntToDoubleFunction value) {
        for (int year : years) {
            table.row().text(quantity).text("").whole(year).text("").number(value.applyAsDouble(year));
        }
    }

    private static void byAge(CsvTable table, String quantity, Table values) {
        for (int year : values.years()) {
            for (int age : values.ages()) {
                table.row().text(quantity).text("").whole(year).whole(age).number(values.get(year, age));
            }
        }
    }
}
