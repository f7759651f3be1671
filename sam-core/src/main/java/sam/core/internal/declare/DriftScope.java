package sam.core.internal.declare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.process.Surface;
import sam.api.settings.Choice;
import sam.autodiff.Var;

/** What a {@link Drift} sees of the model. */
public final class DriftScope extends Scope implements Drift.Context {
    /** The factor on a quantity that does not change. */
    public static final Surface NONE = (year, age) -> Var.ONE;

    /** A correlation of 0.9993. Where nothing drifts, the search would otherwise run on until the steps' sd is lost in rounding. */
    private static final double CORRELATION_LIMIT = 4;

    private final int firstYear;
    private final List<Integer> ages;

    private DriftScope(Scope model, String quantity, Owner owner, Plugin plugin, List<Integer> ages) {
        super(model, quantity + "-drift", owner, plugin);
        int first = model.stock().years().first();
        firstYear = owner.fleet() == null
                ? first
                : Math.max(first, owner.fleet().years().first());
        this.ages = List.copyOf(ages);
    }

    /** Declares a quantity's drift, if it has one, and returns the factor on the quantity. */
    public static Surface factor(
            Scope model, String quantity, Owner owner, Optional<Choice> choice, List<Integer> ages) {
        if (choice.isEmpty()) {
            return NONE;
        }
        Plugin plugin = new Plugin(model.catalogue(), ExtensionPoint.DRIFT, choice.get());
        DriftScope context = new DriftScope(model, quantity, owner, plugin, ages);
        Surface log = plugin.call(() -> context.define((Drift<?>) plugin.component(), plugin));
        // A fleet's part of a sum can be asked for before the fleet's own table begins.
        Surface factor = (year, age) -> plugin.finite(
                        context.realiser(),
                        () -> quantity + " in " + year,
                        () -> log.at(Math.max(year, context.firstYear), age))
                .exp();
        context.process()
                .setFormula(
                        year -> ages.stream().map(age -> factor.at(year, age)).toList());
        // Every state of the model's years is declared now, so that none is taken for one of the future.
        model.stock().years().forEach(year -> ages.forEach(age -> Objects.requireNonNull(factor.at(year, age))));
        return factor;
    }

    /** As {@link #factor}, for a quantity whose factor is reported, since it has no one value by age. */
    public static Surface reported(
            Scope model, String quantity, Owner owner, Optional<Choice> choice, List<Integer> ages) {
        Surface factor = factor(model, quantity, owner, choice, ages);
        if (choice.isPresent()) {
            new Scope(model, "", owner)
                    .report(
                            quantity + "-factor",
                            Scale.POSITIVE,
                            owner.fleet() == null
                                    ? model.stock().years()
                                    : owner.fleet().years(),
                            ages,
                            (year, age) -> factor.at(year.year(), age));
        }
        return factor;
    }

    private <O extends Record> Surface define(Drift<O> drift, Plugin plugin) {
        return drift.define(plugin.options(drift), this);
    }

    @Override
    double limit(Scale scale) {
        return scale == Scale.CORRELATION ? CORRELATION_LIMIT : super.limit(scale);
    }

    @Override
    public int firstYear() {
        return firstYear;
    }

    @Override
    public List<Integer> ages() {
        return ages;
    }
}
