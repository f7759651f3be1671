package sam.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import sam.api.result.ResultTable;
import sam.api.result.SimulatedModel;
import sam.io.internal.text.CsvTable;

/** What a set of simulations holds besides the models and their data. */
public final class SimulationFiles {
    private static final int NONE = Integer.MIN_VALUE;

    private record Truth(String quantity, String name, int year, int age, double value) {}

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
            CsvTable.write(List.of(series.table()), empty);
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
        List<Truth> rows = new ArrayList<>();
        truth.parameters().forEach((name, value) -> rows.add(parameter(name, value)));
        Table numbers = truth.numbers();
        Range years = numbers.years();
        byYear(
                rows,
                "recruitment",
                years,
                year -> numbers.get(year, numbers.ages().first()));
        byYear(rows, "ssb", years, year -> truth.ssb().get(year - years.first()));
        byYear(rows, "fbar", years, year -> SimulatedSeries.fbar(truth, fbarAges, year));
        byAge(rows, "n", numbers);
        byAge(rows, "f", truth.fishingMortality());
        writeTruth(rows, run);
    }

    /** Writes the parameters that belong to no single stock of a joint model. The data were drawn at their estimates. */
    private static void truth(List<ParameterEstimate> parameters, Path run) throws IOException {
        writeTruth(
                parameters.stream()
                        .map(each -> parameter(each.name(), each.estimate().value()))
                        .toList(),
                run);
    }

    private static Truth parameter(String name, double value) {
        return new Truth("parameter", name, NONE, NONE, value);
    }

    private static void writeTruth(List<Truth> rows, Path run) throws IOException {
        ResultTable table = ResultTable.of("truth.csv", "The truth behind the data", rows)
                .text("quantity", Truth::quantity)
                .text("name", Truth::name)
                .whole("year", Truth::year, NONE)
                .whole("age", Truth::age, NONE)
                .number("value", Truth::value)
                .build();
        CsvTable.write(List.of(table), run);
    }

    /** Writes the record into a folder that holds the runs, and nothing else. It has no timings, so that it repeats. */
    private static void record(
            ModelResults fit, Catalogue catalogue, int runs, long seed, boolean keepStates, Path folder)
            throws IOException {
        ObjectNode json = Manifest.newRecord()
                .put("name", fit.model().name())
                .put("objective", fit.objective())
                .put("runs", runs)
                .put("seed", seed)
                .put("keepStates", keepStates);
        if (fit.model().isJoint()) {
            new TotalJson(fit).describe(json);
        } else {
            FitJson.describe(json, fit.first());
        }
        FitJson.components(json, List.of(fit.model()), catalogue);
        Basis.of(new StoredModel(fit.model(), catalogue).fittedFingerprint(), fit.objective(), catalogue)
                .record(json);
        Manifest.SIMULATION.write(folder, json);
    }

    private static void byYear(List<Truth> rows, String quantity, Range years, IntToDoubleFunction value) {
        years.forEach(year -> rows.add(new Truth(quantity, "", year, NONE, value.applyAsDouble(year))));
    }

    private static void byAge(List<Truth> rows, String quantity, Table values) {
        for (int year : values.years()) {
            values.ages().forEach(age -> rows.add(new Truth(quantity, "", year, age, values.get(year, age))));
        }
    }
}
