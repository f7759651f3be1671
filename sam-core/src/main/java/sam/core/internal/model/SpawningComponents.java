package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.distribution.Normal;
import sam.api.plugin.Scale;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.PerFleet;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/**
 * Splits the SSB between the surveys of spawning components, and each survey's share between its periods. The log ratios
 * of the shares to the first survey's are correlated random walks.
 */
final class SpawningComponents {
    private static final double START_SD = 0.3;

    private final ModelSettings settings;
    private final Realiser realiser;
    private final Scope scope;
    private final List<Fleet> surveys;
    private final PerFleet<Var> sds = new PerFleet<>(this::sd);
    private final PerFleet<List<Var>> periods = new PerFleet<>(this::periods);
    private final List<List<Var>> logRatios = new ArrayList<>();
    private Correlation correlation = Correlation.independent(0);

    SpawningComponents(ModelSettings settings, Realiser realiser, Scope scope) {
        this.settings = settings;
        this.realiser = realiser;
        this.scope = scope;
        surveys = scope.stock().fleets().stream().filter(this::has).toList();
    }

    boolean has(Fleet fleet) {
        return settings.isSpawningComponent(fleet);
    }

    /** The part of the SSB that a survey sees in one period of a year, which may lie beyond the model's own. */
    Var share(Fleet survey, int year, int period) {
        int index = surveys.stream().map(Fleet::name).toList().indexOf(survey.name());
        return part(logRatios(year), index)
                .times(part(periods.get(survey), period - survey.ages().first()));
    }

    /** One of some parts of a whole, given the log ratios of the others to the first. */
    private static Var part(List<Var> logRatios, int index) {
        Var total = Var.sum(logRatios.stream().map(Var::exp).toList()).plus(1);
        return (index == 0 ? Var.ONE : logRatios.get(index - 1).exp()).dividedBy(total);
    }

    private List<Var> logRatios(int year) {
        if (surveys.size() == 1) {
            return List.of();
        }
        int first =
                surveys.stream().mapToInt(each -> each.years().first()).min().orElseThrow();
        if (logRatios.isEmpty()) {
            int walks = surveys.size() - 1;
            correlation = walks == 1
                    ? Correlation.independent(1)
                    : Correlation.compound(walks, scope.parameter("share-correlation", Scale.CORRELATION, 0));
            logRatios.add(sites(first).stream().map(realiser::flat).toList());
            Range years = new Range(first, scope.stock().years().last());
            surveys.forEach(survey -> new Scope(scope, "", new Owner(survey, other -> {}))
                    .report(
                            "spawning-share",
                            Scale.PROPORTION,
                            years,
                            state -> part(logRatios(state.year()), surveys.indexOf(survey))));
        }
        while (first + logRatios.size() <= Math.max(year, scope.stock().years().last())) {
            logRatios.add(step(first + logRatios.size(), logRatios.get(logRatios.size() - 1)));
        }
        return logRatios.get(Math.max(0, year - first));
    }

    private List<Var> step(int year, List<Var> previous) {
        MultivariateNormal step = new MultivariateNormal(
                previous, surveys.stream().skip(1).map(sds::get).toList(), correlation);
        if (scope.stock().years().contains(year)) {
            return realiser.states(sites(year), self -> new NormalLaw(step, 0));
        }
        return step.transform(sites(year).stream()
                .map(site -> realiser.futureLatent(site.name(), new Normal(Var.ZERO, Var.ONE)))
                .toList());
    }

    private List<Site> sites(int year) {
        Fleet first = surveys.get(0);
        return surveys.stream()
                .skip(1)
                .map(survey -> new Site(
                        "the share of " + survey + " in " + year,
                        typicalLog(survey, survey.ages()) - typicalLog(first, first.ages()),
                        year + Timing.FISHING))
                .toList();
    }

    private Var sd(Fleet survey) {
        return new Scope(
                        scope,
                        "",
                        new Owner(
                                survey,
                                other -> surveys.stream().filter(other::equals).forEach(sds::prepare)))
                .byAge(
                        "share-sd",
                        settings.fleet(survey.name()).get(FleetKeys.SHARE_SD),
                        List.of(Fleet.NO_AGE),
                        Scale.POSITIVE,
                        START_SD)
                .at(Fleet.NO_AGE);
    }

    private List<Var> periods(Fleet survey) {
        Scope own = new Scope(scope, "period-ratio", new Owner(survey, other -> {}));
        int first = survey.ages().first();
        return IntStream.rangeClosed(first + 1, survey.ages().last())
                .mapToObj(period -> own.parameter(
                                Integer.toString(period),
                                Scale.POSITIVE,
                                Math.exp(typicalLog(survey, Range.of(period)) - typicalLog(survey, Range.of(first))))
                        .log())
                .toList();
    }

    private static double typicalLog(Fleet survey, Range periods) {
        return survey.years().toList().stream()
                .flatMapToDouble(year -> periods.toList().stream()
                        .filter(period -> survey.isObserved(year, period))
                        .mapToDouble(period -> Math.log(survey.observations().get(year, period))))
                .average()
                .orElse(0);
    }
}
