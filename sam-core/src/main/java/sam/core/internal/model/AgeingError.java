package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.FleetSettings;
import sam.autodiff.Var;

/** Turns a fleet's predictions at true age into those at the ages that are read. */
final class AgeingError {
    private AgeingError() {}

    /**
     * Takes and gives logs, one for each of the ages that the fleet uses. Fish of other true ages add nothing, and those
     * read as another age are lost.
     */
    static List<Var> read(Fleet fleet, FleetSettings own, Range stockAges, List<Integer> ages, List<Var> logs) {
        if (own.ageingError().isEmpty() || fleet.kind() == Fleet.Kind.INDEX) {
            return logs;
        }
        Matrix chances = own.ageingError().get();
        int first = agesOf(chances, fleet, own, stockAges).first();
        List<Var> read = new ArrayList<>();
        for (int age : ages) {
            IntToDoubleFunction chance = i -> chances.get(ages.get(i) - first, age - first);
            if (IntStream.range(0, ages.size()).allMatch(i -> chance.applyAsDouble(i) == 0)) {
                throw new InputException("the ageingError of " + fleet + " reads none of its ages as age " + age);
            }
            read.add(Var.sum(IntStream.range(0, ages.size())
                            .mapToObj(i -> logs.get(i).exp().times(chance.applyAsDouble(i)))
                            .toList())
                    .log());
        }
        return read;
    }

    private static Range agesOf(Matrix chances, Fleet fleet, FleetSettings own, Range stockAges) {
        if (chances.rows() == fleet.ages().size()) {
            return fleet.ages();
        }
        boolean gathers = fleet.kind() == Fleet.Kind.SURVEY
                && own.plusGroup().orElse(false)
                && fleet.ages().last() < stockAges.last();
        if (chances.rows() == stockAges.size() && !gathers) {
            return stockAges;
        }
        throw new InputException(
                "the ageingError of " + fleet + " has " + chances.rows() + " rows. It needs one for each of "
                        + (gathers || fleet.ages().equals(stockAges)
                                ? ""
                                : "the model's ages, " + stockAges + ", or for each of ")
                        + "the fleet's ages in the model, " + fleet.ages()
                        + (gathers ? ", since its last age is a plus group" : ""));
    }
}
