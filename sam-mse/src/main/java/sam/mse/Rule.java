package sam.mse;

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
final class Rule {
    private final ChosenComponent plugin;
    private final HarvestRule<?> component;

    Rule(Choice choice, Catalogue catalogue) {
        plugin = new ChosenComponent(catalogue, ExtensionPoint.HARVEST_RULE, choice);
        component = (HarvestRule<?>) plugin.component();
    }

    boolean needsAssessment() {
        return plugin.call(() -> needsAssessment(component));
    }

    double quota(Known known) {
        double quota = plugin.call(() -> quota(component, known));
        if (!(quota >= 0 && Double.isFinite(quota))) {
            throw plugin.fault("gives a quota of " + quota + " for " + known.year());
        }
        return quota;
    }

    private <O extends Record> boolean needsAssessment(HarvestRule<O> rule) {
        return rule.needsAssessment(plugin.options(rule));
    }

    private <O extends Record> double quota(HarvestRule<O> rule, Known known) {
        return rule.quota(plugin.options(rule), known);
    }

    /** All that a rule is shown. Nothing in it leads to the true stock. */
    record Known(
            int year, double previousQuota, Stock data, ReferencePointSettings points, Optional<ShortTerm> forecast)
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
