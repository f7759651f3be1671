package sam.core.projection;

import java.util.Optional;
import java.util.OptionalDouble;
import sam.api.data.Stock;
import sam.api.harvest.AssessedStock;
import sam.api.harvest.HarvestRule;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ChosenComponent;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Choice;
import sam.api.settings.ReferencePointSettings;

/** A chosen harvest rule. Its faults are reported under its name. */
public final class ChosenRule {
    private final ChosenComponent plugin;
    private final HarvestRule<?> component;

    public ChosenRule(Choice choice, Catalogue catalogue) {
        plugin = new ChosenComponent(catalogue, ExtensionPoint.HARVEST_RULE, choice);
        component = (HarvestRule<?>) plugin.component();
    }

    /** One of the components that a fit was made with. */
    public ChosenRule(Choice choice, Dynamics fit) {
        this(choice, fit.restatement().catalogue());
    }

    public boolean needsAssessment() {
        return plugin.call(() -> needsAssessment(component));
    }

    /** The choice of this rule with another target Fbar. */
    public Choice withTargetF(double f) {
        return Choice.of(
                component.describe().name(),
                plugin.call(() -> withTargetF(component, f))
                        .orElseThrow(() -> plugin.fault("has no target F to search for")));
    }

    private <O extends Record> Optional<O> withTargetF(HarvestRule<O> rule, double f) {
        return rule.withTargetF(plugin.options(rule), f);
    }

    public double quota(Known known) {
        double quota = plugin.call(() -> quota(component, known));
        if (!(quota >= 0 && Double.isFinite(quota))) {
            throw plugin.fault("gives a quota of " + quota + " for " + known.year());
        }
        return quota;
    }

    /** As {@link HarvestRule#banked}, but never more than the year has to catch. */
    public double banked(Known known, double quota) {
        double banked = plugin.call(() -> banked(component, known, quota));
        if (!Double.isFinite(banked)) {
            throw plugin.fault("banks " + banked + " of the quota for " + known.year());
        }
        return Math.min(banked, Math.max(0, quota + known.carriedOver()));
    }

    private <O extends Record> double banked(HarvestRule<O> rule, Known known, double quota) {
        return rule.banked(plugin.options(rule), known, quota);
    }

    private <O extends Record> boolean needsAssessment(HarvestRule<O> rule) {
        return rule.needsAssessment(plugin.options(rule));
    }

    private <O extends Record> double quota(HarvestRule<O> rule, Known known) {
        return rule.quota(plugin.options(rule), known);
    }

    /** All that a rule is shown. Nothing in it leads to the true stock. */
    public record Known(
            int year,
            double previousQuota,
            double carriedOver,
            Stock data,
            ReferencePointSettings points,
            Optional<? extends AssessedStock> forecast)
            implements HarvestRule.Context {
        @Override
        public OptionalDouble given(AgreedPoint point) {
            return points.given(point);
        }

        @Override
        public AssessedStock assessment() {
            return forecast.orElseThrow(
                    () -> new IllegalStateException("it asks for an assessment, but says that it needs none"));
        }
    }
}
