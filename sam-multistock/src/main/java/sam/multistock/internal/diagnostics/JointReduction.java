package sam.multistock.internal.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Table;
import sam.api.plugin.Catalogue;
import sam.core.internal.declare.Parameters;
import sam.core.internal.fit.ModelFit;
import sam.core.internal.fit.StockFit;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.joint.Sum;
import sam.core.internal.law.Tracer;
import sam.diagnostics.internal.Reduction;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Haul;
import sam.multistock.settings.SummedFleet;

/** A joint fit's assessment with its last years taken away. */
public final class JointReduction {
    private JointReduction() {}

    /** Without each fleet's own last years. A sum ends where the first of its fleets now does, and so do its hauls. */
    public static JointAssessment peel(JointFit fit, int years, Catalogue catalogue) {
        Map<String, Assessment> stocks = new LinkedHashMap<>();
        fit.stocks()
                .forEach((name, own) -> stocks.put(
                        name, fit.assessment().model().naming(name, () -> Reduction.peel(own, years, catalogue))));
        List<SummedFleet> sums = new ArrayList<>();
        for (Sum sum : ModelFit.of(fit.model()).stated().sums()) {
            Range summed = sum.sums().years();
            int last = sum.stocks().stream()
                    .mapToInt(name ->
                            StockFit.ofAny(fit.stock(name)).source().model().lastDataYear(sum.fleet(name)) - years)
                    .reduce(summed.last(), Math::min);
            SummedFleet given = sum.setting();
            if (last >= summed.first()) {
                sums.add(new SummedFleet(
                        given.fleet(),
                        given.stocks(),
                        Optional.of(new Range(summed.first(), last)),
                        given.parts(),
                        given.availability(),
                        given.place()));
            }
            // A sum that one stock's table still holds would be taken for that stock's own.
            sum.stocks()
                    .forEach(name -> stocks.computeIfPresent(
                            name,
                            (key, own) -> blanked(
                                    own, sum.fleet(name).name(), year -> year > last && summed.contains(year))));
        }
        JointAssessment.Builder peeled = fit.assessment().toBuilder()
                .sums(sums)
                .composition(fit.assessment()
                        .composition()
                        .flatMap(samples -> within(samples, sums))
                        .orElse(null));
        stocks.forEach(peeled::stock);
        return withRulesThatApply(peeled.build(), catalogue);
    }

    private static Assessment blanked(Assessment given, String name, IntPredicate years) {
        List<Fleet> fleets = given.stock().fleets().stream()
                .map(fleet -> !fleet.name().equals(name)
                        ? fleet
                        : fleet.withObservations(Table.of(
                                fleet.years(),
                                fleet.ages(),
                                (year, age) -> years.test(year)
                                        ? Double.NaN
                                        : fleet.observations().get(year, age))))
                .toList();
        return new Assessment(given.stock().withFleets(fleets), given.settings(), given.warnings());
    }

    /** With the hauls that still have their sum; empty if none has. */
    private static Optional<Composition> within(Composition samples, List<SummedFleet> sums) {
        List<Haul> hauls = samples.hauls().stream()
                .filter(haul -> sums.stream()
                        .anyMatch(sum -> sum.fleet().equals(haul.fleet())
                                && haul.year() <= sum.years().orElseThrow().last()))
                .toList();
        return hauls.isEmpty() ? Optional.empty() : Optional.of(samples.withSamples(samples.baseline(), hauls));
    }

    /** Drops the rules for parameters that went with the data, as an availability does with its sum. */
    private static JointAssessment withRulesThatApply(JointAssessment peeled, Catalogue catalogue) {
        if (peeled.parameterRules().isEmpty()) {
            return peeled;
        }
        Set<String> names = StatedModel.state(
                        peeled.toBuilder().parameterRules(List.of()).build().model(), catalogue, new Tracer())
                .parameters()
                .stream()
                .map(Parameters.Declared::name)
                .collect(Collectors.toSet());
        return peeled.toBuilder()
                .parameterRules(peeled.parameterRules().stream()
                        .filter(rule -> names.contains(rule.name()))
                        .toList())
                .build();
    }
}
