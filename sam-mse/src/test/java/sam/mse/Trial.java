package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.MseSettings;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.core.projection.RandomStreams;
import sam.diagnostics.Batch;
import sam.io.ModelFiles;

/** An evaluation of the example stock, whose catches and surveys end in 2024. */
record Trial(Fit fit, MseSettings settings) {
    static final Sam SAM = Sam.create();
    static final String NO_ERRORS = "errors: {start: false, process: false, observation: false}";
    /** A rule that needs no assessment, and never changes the quota. */
    static final String SAME_QUOTA = "{type: index, maxIncrease: 0, maxDecrease: 0}";

    private static final Path DATA = Path.of("").toAbsolutePath().resolveSibling("examples/glimmerfish/data");
    private static final String PLAIN = """
            fbar: 3-6
            catchability: free
            observationVariance: {sd: constant}
            referencePoints: {given: {Fmsy: 0.3, Blim: 20000, MSYBtrigger: 28000}}
            """;

    /** With random-walk recruitment, on the later years. */
    static Trial of(String mse) {
        return of("years: 2008-2024", mse);
    }

    static Trial of(String model, String mse) {
        return of(read(model, mse));
    }

    static Trial of(Assessment assessment) {
        Fit fit = SAM.fit(assessment);
        assertThat(fit.failure()).isEmpty();
        return new Trial(fit, assessment.settings().mse().orElseThrow());
    }

    static Assessment read(String model, String mse) {
        try {
            Path file = Files.createTempFile("glimmerfish", ".yaml");
            try {
                String text = "data: '" + DATA + "'\n" + PLAIN + model + "\nmse: {" + mse + "}\n";
                return ModelFiles.read(Files.writeString(file, text), SAM.catalogue());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The model without the named fleets' observations of 2024. */
    static Assessment endingEarly(Assessment assessment, String... names) {
        List<Fleet> fleets = assessment.stock().fleets().stream()
                .map(fleet -> List.of(names).contains(fleet.name())
                        ? fleet.withObservations(Table.of(
                                new Range(fleet.years().first(), 2023), fleet.ages(), fleet.observations()::get))
                        : fleet)
                .toList();
        return new Assessment(assessment.stock().withFleets(fleets), assessment.settings());
    }

    Mse evaluate() {
        return Mse.of(fit, 1, Batch.of(SAM));
    }

    Loop.Run run(String rule, int replicate) {
        return new Loop(FittedModel.of(fit), FittedModel.of(fit), SAM)
                .run(rule, new RandomStreams(1).branch("replicate", replicate))
                .get(0);
    }

    /** The first replicate of the first rule. */
    Loop.Run run() {
        return run(settings.rules().keySet().iterator().next(), 0);
    }

    List<SimulatedYear> years() {
        return run().years();
    }
}
