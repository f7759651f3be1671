package sam.diagnostics.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.settings.FleetSettings;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.io.ModelFiles;

/** The last years of the example stock, which fit quickly. */
final class Glimmerfish {
    static final Sam SAM = Sam.create().withThreads(1);
    static final Batch BATCH = Batch.of(SAM);

    private Glimmerfish() {}

    static Assessment last(int years) {
        Assessment whole = ModelFiles.read(Path.of("../examples/glimmerfish/groups.yaml"), SAM.catalogue());
        int last = whole.stock().catchYears().last();
        return new Assessment(
                whole.stock(),
                whole.settings().toBuilder()
                        .years(new Range(last - years + 1, last))
                        .build());
    }

    static int lastYear(Assessment model) {
        return model.settings().years().orElseThrow().last();
    }

    /** Multiplies the observations of the chosen fleets by a factor for each year and age. */
    static Assessment scaled(Assessment model, Predicate<Fleet> chosen, Matrix.Entries factor) {
        List<Fleet> fleets = model.stock().fleets().stream()
                .map(fleet -> chosen.test(fleet)
                        ? fleet.withObservations(Table.of(
                                fleet.years(),
                                fleet.ages(),
                                (year, age) -> fleet.observations().get(year, age) * factor.at(year, age)))
                        : fleet)
                .toList();
        return new Assessment(model.stock().withFleets(fleets), model.settings());
    }

    static Assessment with(Assessment model, String fleet, UnaryOperator<FleetSettings.Builder> change) {
        FleetSettings own =
                change.apply(model.settings().fleet(fleet).toBuilder()).build();
        return new Assessment(
                model.stock(), model.settings().toBuilder().fleet(fleet, own).build());
    }
}
