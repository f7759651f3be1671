package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.YearSummary;
import sam.core.Sam;
import sam.io.ModelFiles;

/** The example stock, with settings that keep its fits quick. */
final class Glimmerfish {
    static final Path DATA = Path.of("").toAbsolutePath().resolveSibling("examples/glimmerfish/data");
    static final Sam SAM = Sam.create();
    static final Batch BATCH = Batch.of(SAM);
    static final String PLAIN = "fbar: 3-6\ncatchability: free\nobservationVariance: {sd: constant}\n";
    static final Fit FIT = fit(read(DATA, PLAIN + "years: 2008-2024"));

    private Glimmerfish() {}

    static Assessment read(Path data, String settings) {
        try {
            Path file = Files.createTempFile("glimmerfish", ".yaml");
            try {
                return ModelFiles.read(
                        Files.writeString(file, "data: '" + data + "'\n" + settings + "\n"), SAM.catalogue());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Fit fit(Assessment assessment) {
        Fit fit = SAM.fit(assessment);
        assertThat(fit.failure()).isEmpty();
        return fit;
    }

    static Assessment changed(Assessment assessment, String name, UnaryOperator<Fleet> change) {
        List<Fleet> fleets = assessment.stock().fleets().stream()
                .map(fleet -> fleet.name().equals(name) ? change.apply(fleet) : fleet)
                .toList();
        return new Assessment(assessment.stock().withFleets(fleets), assessment.settings());
    }

    static UnaryOperator<Fleet> cutTo(int first, int last) {
        return fleet ->
                fleet.withObservations(Table.of(new Range(first, last), fleet.ages(), fleet.observations()::get));
    }

    /** Puts one value at all ages of a year. */
    static UnaryOperator<Fleet> filled(int row, double value) {
        return fleet -> fleet.withObservations(Table.of(
                fleet.years(),
                fleet.ages(),
                (year, age) -> year == row ? value : fleet.observations().get(year, age)));
    }

    static ParameterEstimate parameter(Fit fit, String name) {
        return fit.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static void assertSame(Refit refit, Fit fresh) {
        assertThat(refit.failure()).isEmpty();
        assertThat(refit.objective()).isCloseTo(fresh.objective(), within(1e-5));
        assertThat(refit.years()).isEqualTo(fresh.numbers().years());
        for (YearSummary year : fresh.summary()) {
            for (Quantity quantity : Quantity.values()) {
                assertThat(quantity.of(refit.year(year.year())).value())
                        .isCloseTo(quantity.of(year).value(), withinPercentage(0.01));
            }
        }
    }
}
