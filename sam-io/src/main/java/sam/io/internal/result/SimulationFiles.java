package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.api.result.ModelResults;
import sam.api.result.ParameterEstimate;
import sam.api.result.SimulatedModel;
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

    /** Writes simulations from a fit, and returns the earlier files that were removed. */
    public static List<String> write(
            ModelResults fit, Catalogue catalogue, int runs, long seed, boolean keepStates, Path folder) {
        if (!fit.converged()) {
            throw new IllegalArgumentException("a fit that did not converge cannot be simulated from");
        }
        return output(runs, folder).replace(empty -> {
            SplittableRandom seeds = new SplittableRandom(seed);
            SimulatedSeries series = new SimulatedSeries(fit);
            for (String name : names(runs)) {
                SimulatedModel simulation = fit.simulate(keepStates, seeds.split());
                Path run = Files.createDirectory(empty.resolve(name));
                new StoredModel(simulation.model(), catalogue).write(run);
                if (fit.model().isJoint()) {
                    truth(fit.parameters(), run);
                }
                for (Map.Entry<String, Draw> truth : simulation.truth().entrySet()) {
                    String stock = truth.getKey();
                    truth(
                            truth.getValue(),
                            fit.stock(stock).fbarAges(),
                            run.resolve(StoredModel.prefix(fit.model(), stock)));
                    series.add(stock, truth.getValue());
                }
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
    private static void truth(Draw truth, Range fbarAges, Path run) throws IOException {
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
    private static void truth(List<ParameterEstimate> parameters, Path run) throws IOException {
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
    private static void record(
            ModelResults fit, Catalogue catalogue, int runs, long seed, boolean keepStates, Path folder)
            throws IOException {
        Manifest.SIMULATION.write(folder, json -> {
            json.writeStringField("name", fit.model().name());
            json.writeNumberField("objective", fit.objective());
            json.writeNumberField("runs", runs);
            json.writeNumberField("seed", seed);
            json.writeBooleanField("keepStates", keepStates);
            if (fit.model().isJoint()) {
                new TotalJson(fit).describe(json);
            } else {
                FitJson.describe(json, fit.first());
            }
            Manifest.versions(json);
            FitJson.components(json, List.of(fit.model()), catalogue);
            Basis.of(new StoredModel(fit.model(), catalogue).fittedFingerprint(), fit.objective(), catalogue)
                    .record(json);
        });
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
