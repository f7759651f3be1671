package sam.core.projection;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.plugin.ExtensionPoint;
import sam.autodiff.Var;
import sam.core.internal.declare.LatentProcess;
import sam.core.internal.declare.Plugin;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** What the latent states of one stock's components do beyond the model's years, as found by trying their formulas. */
final class LatentSeries {
    private static final int MOST_YEARS = 5000;
    private static final double NEGLIGIBLE = 1e-9;

    private final Dynamics dynamics;
    private final String stock;
    private final Set<ExtensionPoint> going = EnumSet.noneOf(ExtensionPoint.class);
    private final Map<ExtensionPoint, Plugin> stalled = new EnumMap<>(ExtensionPoint.class);

    /** The given model only tells whether there are any. The formulas are tried on another, since that declares states. */
    LatentSeries(Dynamics dynamics, String stock, StockModel model) {
        this.dynamics = dynamics;
        this.stock = stock;
        if (model.processes().latentProcesses().stream()
                .allMatch(process -> process.states().isEmpty())) {
            return;
        }
        RestatedModel trial = new RestatedModel(dynamics, Draws.NO_ERRORS);
        Range years = model.stock().years();
        for (LatentProcess process : trial.stated().stock(stock).processes().latentProcesses()) {
            long kinds = IntStream.rangeClosed(years.first() + 1, years.last())
                    .mapToObj(year -> used(trial, process, year))
                    .filter(states -> !states.isEmpty())
                    .distinct()
                    .count();
            int declared = process.states().size();
            IntStream.rangeClosed(1, years.size()).forEach(ahead -> process.formula(years.last() + ahead));
            if (process.states().size() > declared) {
                going.add(process.plugin().point());
            } else if (kinds > 1) {
                stalled.put(process.plugin().point(), process.plugin());
            }
        }
    }

    /** The latent states of the model's own years that a component's formula uses in a year. */
    static List<RestatedModel.Latent> used(RestatedModel model, LatentProcess process, int year) {
        List<Var> formula = process.formula(year);
        return model.latents(process).stream()
                .filter(latent -> model.columns().dependsOn(formula, latent.variable))
                .toList();
    }

    /** Refuses a component whose states change from year to year, but end with the data. */
    void requireContinuable(ExtensionPoint point) {
        Plugin plugin = stalled.get(point);
        if (plugin != null) {
            throw plugin.fault(
                    "has latent states that change over the years, but declares none for the years beyond the"
                            + " data, so it cannot be projected. It must declare a year's state when it is first asked for that year");
        }
    }

    /** Whether recruitment has latent states that go on. */
    boolean drivesRecruitment() {
        return going.contains(ExtensionPoint.RECRUITMENT);
    }

    /**
     * The first year in which the recruitment curve has forgotten the last fitted states; empty if it never does. Two
     * futures are followed, one of which starts with a shock.
     */
    OptionalInt settledYear() {
        requireContinuable(ExtensionPoint.RECRUITMENT);
        double[] shock = {0, 1};
        RestatedModel trial = new RestatedModel(dynamics, 2, name -> shock.clone());
        StockModel model = trial.stated().stock(stock);
        LatentProcess process = model.processes().latentProcesses().stream()
                .filter(each -> each.plugin().point() == ExtensionPoint.RECRUITMENT)
                .findFirst()
                .orElseThrow();
        YearState last = model.year(model.stock().years().last());
        Var ssb = open(trial, last.ssb());
        Var previous = open(trial, last.logNumbers(last.ages().first()));
        int declared = process.states().size();
        double before = Double.NaN;
        for (int year = last.year() + 1; year <= last.year() + MOST_YEARS; year++) {
            double[] logs = trial.columns().evaluate(model.processes().logRecruits(year, () -> ssb, previous));
            if (!trial.takeDependent().isEmpty()) {
                throw process.plugin()
                        .fault("has latent states whose law depends on the stock, so its equilibrium cannot be found");
            }
            if (shock[1] == 0 && Math.abs(logs[1] - logs[0]) + Math.abs(logs[0] - before) < NEGLIGIBLE) {
                return OptionalInt.of(year);
            }
            shock[1] = process.states().size() > declared ? 0 : 1;
            before = logs[0];
        }
        return OptionalInt.empty();
    }

    private static Var open(RestatedModel trial, Var expression) {
        Var variable = trial.columns().open(trial.start(expression));
        trial.columns().set(variable, new double[] {trial.start(expression)});
        return variable;
    }
}
