package sam.core.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.ImportedFit;
import sam.api.InputException;
import sam.api.plugin.Scale;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.settings.ModelSettings;
import sam.api.settings.ParameterRule;
import sam.autodiff.Objective;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.model.YearState;

/**
 * A search from where another program's ended. Our objective at the saved parameters tells a different model from a
 * search that stopped early.
 */
public final class ImportedStart {
    private static final double SSB_TOLERANCE = 0.005;

    private final ImportedFit saved;
    private final Objective ordinary;
    private final Objective started;
    private final double atSaved;

    ImportedStart(ImportedFit saved, Compiled compiled) {
        this.saved = saved;
        Map<Var, Double> starts = new HashMap<>();
        compiled.variables().forEach((name, variable) -> {
            Double value = saved.values().get(name);
            if (value != null) {
                starts.put(variable, value);
            }
        });
        ordinary = compiled.objective();
        started = starts.isEmpty() ? ordinary : ordinary.with(starts);
        atSaved = Double.isNaN(saved.objective())
                ? Double.NaN
                : started.evaluate().objective();
    }

    /** Replaces an imported fit by as little as leads to the same optimum, and adds the warnings about it. */
    public static Assessment replace(Assessment given, Function<Assessment, Fit> fitter) {
        Fit wanted = fitter.apply(given);
        String place = given.imported().map(ImportedFit::place).orElse("") + ": ";
        List<String> warnings = Stream.concat(
                        given.warnings().stream(), wanted.warnings().stream().filter(each -> each.startsWith(place)))
                .distinct()
                .collect(Collectors.toList());
        for (ModelSettings settings : List.of(given.settings(), started(given.settings(), wanted))) {
            Assessment candidate = new Assessment(given.stock(), settings, warnings);
            if (!wanted.converged() || reaches(fitter.apply(candidate), wanted)) {
                return candidate;
            }
        }
        warnings.add(place + "without the saved states, the search does not end at the same optimum");
        return new Assessment(given.stock(), started(given.settings(), wanted), warnings);
    }

    private static boolean reaches(Fit fit, Fit wanted) {
        return fit.converged() && Math.abs(fit.objective() - wanted.objective()) <= ImportedFit.TOLERANCE;
    }

    private static ModelSettings started(ModelSettings settings, Fit fit) {
        Map<String, ParameterRule> rules = new LinkedHashMap<>();
        settings.parameterRules().forEach(rule -> rules.put(rule.name(), rule));
        fit.parameters().stream()
                .filter(each -> each.status() == ParameterEstimate.Status.ESTIMATED
                        || (each.status() == ParameterEstimate.Status.AT_BOUNDARY && each.scale() == Scale.POSITIVE))
                .forEach(each -> rules.putIfAbsent(
                        each.name(),
                        ParameterRule.start(each.name(), each.estimate().value())));
        return settings.toBuilder().parameterRules(List.copyOf(rules.values())).build();
    }

    /** The saved optimum is kept if it is one, even where another start would find a lower. */
    Optimum search(int threads) {
        if (!Double.isNaN(saved.objective())
                && saved.parameters() > 0
                && ordinary.parameterCount() > saved.parameters()) {
            throw InputException.at(
                    saved.place(),
                    "the saved fit estimated " + saved.parameters() + " parameters, but its model has "
                            + ordinary.parameterCount() + " here. It fixed or shared some in a way that is not built");
        }
        Optimum optimum = started == ordinary ? ordinary.minimise(threads) : started.minimiseLocally(threads);
        boolean reproduced = saved.hasObjective(optimum.objective());
        if (!saved.unread().isEmpty() && !reproduced && !saved.hasObjective(atSaved)) {
            throw InputException.at(
                    saved.place(),
                    "the saved model uses what is not built: one or more of " + String.join(", ", saved.unread())
                            + ". Without them, " + atSavedParameters());
        }
        return (reproduced && optimum.failure().isEmpty()) || started == ordinary
                ? optimum
                : optimum.orOtherStart(ordinary.minimise(threads));
    }

    private String atSavedParameters() {
        return String.format(
                Locale.ROOT,
                "the objective at the saved parameters is %.4f here, and %.4f there",
                atSaved,
                saved.objective());
    }

    /** Says why the fit differs from the saved one, if it does. */
    List<String> differences(Optimum optimum, List<YearState> years) {
        if (Double.isNaN(saved.objective())) {
            return List.of();
        }
        double gap = optimum.objective() - saved.objective();
        List<YearState> apart = years.stream()
                .filter(year ->
                        Math.abs(optimum.value(year.ssb()) / saved.ssb().getOrDefault(year.year(), Double.NaN) - 1)
                                > SSB_TOLERANCE)
                .toList();
        List<String> reasons = new ArrayList<>();
        if (!saved.hasObjective(optimum.objective()) && Double.isNaN(atSaved)) {
            reasons.add("the saved objective was not reproduced. At the saved parameters the states have no mode here,"
                    + " so it is not known whether the model is the same");
        } else if (!saved.hasObjective(optimum.objective())) {
            reasons.add(
                    saved.hasObjective(atSaved)
                            ? String.format(
                                    Locale.ROOT,
                                    "the saved fit had not reached its optimum. The model is the same, since %s, but the search goes on to one that is %.4f %s",
                                    atSavedParameters(),
                                    Math.abs(gap),
                                    gap < 0 ? "lower" : "higher")
                            : "this is not the model that " + saved.program() + " fitted: " + atSavedParameters() + ". "
                                    + (apart.isEmpty() && !saved.ssb().isEmpty()
                                            ? "The SSB agrees, so the two may differ only by a constant"
                                            : "That version has other formulas, or the fit was changed after its search"));
        } else if (!apart.isEmpty()) {
            reasons.add("the objective is the saved one, but the SSB differs in " + apart.size() + " years from "
                    + apart.get(0).year() + " on. The data hardly determine it there, or " + saved.program()
                    + " computes it in another way");
        }
        if (ordinary.parameterCount() < saved.parameters()) {
            reasons.add("the saved fit counts " + saved.parameters() + " parameters, and the model here has "
                    + ordinary.parameterCount() + " that data bear on, so their AIC differs");
        }
        return reasons.stream().map(reason -> saved.place() + ": " + reason).toList();
    }
}
