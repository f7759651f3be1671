package sam.core.internal.model;

import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.observation.IndexMeasure;
import sam.api.observation.StockYear;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;

/** What an {@link IndexMeasure} sees of the model. */
final class MeasureScope extends Scope implements IndexMeasure.Context {
    private final Fleet fleet;

    private MeasureScope(Scope model, Fleet fleet, Plugin plugin) {
        super(model, "measure", new Owner(fleet, other -> {}), plugin);
        this.fleet = fleet;
    }

    /** Declares the measure's parameters, and returns its value by year. */
    static Function<StockYear, Var> define(Scope model, Fleet fleet, Plugin plugin) {
        MeasureScope context = new MeasureScope(model, fleet, plugin);
        return plugin.call(() -> context.define((IndexMeasure<?>) plugin.component(), plugin));
    }

    private <O extends Record> Function<StockYear, Var> define(IndexMeasure<O> measure, Plugin plugin) {
        return measure.define(plugin.options(measure), this);
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }
}
