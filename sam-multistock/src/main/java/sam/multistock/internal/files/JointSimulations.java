package sam.multistock.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import sam.api.plugin.Catalogue;
import sam.api.result.Draw;
import sam.io.SimulationFolder;
import sam.io.internal.result.SimulatedSeries;
import sam.io.internal.result.SimulationFiles;
import sam.multistock.JointFit;
import sam.multistock.JointSimulation;

/** A folder of data sets that are simulated from a joint fit. */
public record JointSimulations(SimulationFolder.Plan plan, Path folder) {
    /** Writes them, and returns the earlier files that were removed. */
    public List<String> write(JointFit fit, Catalogue catalogue) {
        if (!fit.converged()) {
            throw new IllegalArgumentException("a fit that did not converge cannot be simulated from");
        }
        return SimulationFiles.output(plan.runs(), folder).replace(empty -> {
            SplittableRandom seeds = new SplittableRandom(plan.seed());
            Map<String, SimulatedSeries> series = new LinkedHashMap<>();
            fit.stocks().forEach((name, own) -> series.put(name, new SimulatedSeries(own)));
            for (String name : SimulationFiles.names(plan.runs())) {
                RandomGenerator random = seeds.split();
                JointSimulation simulation =
                        plan.keepStates() ? fit.simulateObservations(random) : fit.simulate(random);
                Path run = Files.createDirectory(empty.resolve(name));
                new JointWriter(simulation.assessment(), catalogue).write(run);
                SimulationFiles.truth(fit.parameters(), run);
                for (Map.Entry<String, Draw> truth : simulation.truth().entrySet()) {
                    String stock = truth.getKey();
                    SimulationFiles.truth(
                            truth.getValue(),
                            fit.stock(stock).fbarAges(),
                            run.resolve(JointWriter.folder(fit.assessment(), stock)));
                    Objects.requireNonNull(series.get(stock)).add(truth.getValue());
                }
            }
            SimulatedSeries.write(series, empty);
            JointFolder.record(fit)
                    .writeSimulations(
                            catalogue,
                            JointFolder.basis(fit, catalogue),
                            plan.runs(),
                            plan.seed(),
                            plan.keepStates(),
                            empty);
        });
    }
}
