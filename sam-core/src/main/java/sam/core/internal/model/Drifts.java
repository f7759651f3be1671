package sam.core.internal.model;

import java.util.List;
import java.util.Optional;
import sam.api.plugin.Scale;
import sam.api.process.Surface;
import sam.api.settings.Choice;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.declare.DriftScope;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Scope;

/** The estimated factors on the population's quantities, by year and age. Each is 1 unless the settings ask for more. */
public record Drifts(Surface naturalMortality, Surface recruitmentSd, Surface survivalSd) {
    private static final String M = "natural-mortality";

    /** Declares them, and reports the natural mortality that they change. */
    static Drifts declare(ModelSettings settings, Scope scope, TraitTable table) {
        List<Integer> ages = scope.stock().ages().toList();
        Optional<Smoothing> scaling = settings.get(ModelKeys.NATURAL_MORTALITY_SCALE);
        Optional<Choice> drifting = settings.get(ModelKeys.NATURAL_MORTALITY_DRIFT);
        AgeCurve scale = scaling.map(smoothing -> scope.byAge(M + "-scale", smoothing, ages, Scale.POSITIVE, 1))
                .orElse(age -> Var.ONE);
        Surface drift = DriftScope.factor(scope, M, Owner.POPULATION, drifting, ages);
        Surface mortality = (year, age) -> scale.at(age).times(drift.at(year, age));
        if (scaling.isPresent() || drifting.isPresent()) {
            scope.report(
                    M,
                    Scale.POSITIVE,
                    scope.stock().years(),
                    ages,
                    (year, age) -> table.at(year.year(), age).times(mortality.at(year.year(), age)));
        }
        return new Drifts(
                mortality,
                DriftScope.reported(
                        scope,
                        Recruiting.SD,
                        Owner.POPULATION,
                        settings.get(ModelKeys.RECRUITMENT_SD_DRIFT),
                        ages.subList(0, 1)),
                DriftScope.reported(
                        scope,
                        Survival.SD,
                        Owner.POPULATION,
                        settings.get(ModelKeys.SURVIVAL_SD_DRIFT),
                        ages.subList(1, ages.size())));
    }
}
