package sam.mse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import sam.api.plugin.Catalogue;
import sam.api.result.Fit;
import sam.api.settings.MseSettings;
import sam.core.projection.ChosenRule;
import sam.core.projection.Draws;
import sam.core.projection.Dynamics;
import sam.core.projection.ProjectedYear;
import sam.core.projection.Projection;

/** One stock of the assessment, as the loop manages it. */
record ManagedStock(
        String name,
        MseSettings settings,
        Continuation continuation,
        Sampling sampling,
        Assumptions assumptions,
        Map<String, ChosenRule> rules) {
    static ManagedStock of(String name, Fit fit, MseSettings settings, Catalogue catalogue) {
        Continuation continuation = new Continuation(fit, settings);
        Map<String, ChosenRule> rules = new LinkedHashMap<>();
        settings.rules().forEach((rule, choice) -> rules.put(rule, new ChosenRule(choice, catalogue)));
        return new ManagedStock(
                name,
                settings,
                continuation,
                new Sampling(continuation, settings.surveyIntervals()),
                new Assumptions(continuation, settings),
                rules);
    }

    ChosenRule rule(String rule) {
        return Objects.requireNonNull(rules.get(rule));
    }

    /** That of the settings, or else the last reported catch as an assessment estimates it. */
    double firstQuota(Dynamics estimated) {
        return settings.firstQuota().orElseGet(() -> {
            ProjectedYear last = Projection.of(
                            estimated, Map.of(name, continuation.future(continuation.lastCatchYear())), Draws.NO_ERRORS)
                    .get(0)
                    .begin();
            return last.values(last.reportedCatch())[0];
        });
    }
}
