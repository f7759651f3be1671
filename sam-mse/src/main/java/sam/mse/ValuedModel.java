package sam.mse;

import java.util.function.ToDoubleFunction;
import sam.api.data.Fleet;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** A model, and the value of any of its expressions: an assessment's estimate, or the truth. */
record ValuedModel(StockModel model, ToDoubleFunction<Var> value) {
    /** A model that was stated on constants. */
    static ValuedModel of(StockModel model) {
        return new ValuedModel(model, Var::value);
    }

    /** What the catch scaling keeps out of the reports of a year whose states are constants, in weight. */
    double hiddenCatch(YearState state) {
        double hidden = 0;
        for (int age : state.ages()) {
            double scale = value.applyAsDouble(model.observations().catchScale(state.year(), age));
            for (Fleet fleet : model.stock().catchFleets()) {
                if (scale != 1 && state.fishes(age, fleet)) {
                    hidden += state.catchNumbers(age, fleet).value()
                            * state.catchWeight(age, fleet).value()
                            * (1 - 1 / scale);
                }
            }
        }
        return hidden;
    }
}
