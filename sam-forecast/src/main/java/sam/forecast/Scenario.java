package sam.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.result.Estimate;
import sam.api.result.Fished;
import sam.api.result.ForecastYear;
import sam.api.settings.AgreedPoint;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.autodiff.Var;
import sam.core.internal.model.YearState;

/** Runs one scenario year by year, scaling F to each year's targets. */
final class Scenario {
    static final YearTargets STATUS_QUO = new YearTargets(Optional.of(Target.STATUS_QUO), Map.of());

    private static final int MOST_SWEEPS = 300;
    /** Each such target in a row multiplies the work, since it searches inside the search of the one before. */
    private static final int MOST_NESTED = 3;

    private final Outlook outlook;
    private final List<YearTargets> targets;

    Scenario(Outlook outlook, List<YearTargets> targets) {
        this.outlook = outlook;
        this.targets = targets;
        int nested = 0;
        for (int year = outlook.baseYear(); year < outlook.baseYear() + targets.size(); year++) {
            nested = aimsAtSsb(targetsOf(year)) && outlook.biology().isFishedBeforeSpawning(year + 1) ? nested + 1 : 0;
            if (nested > MOST_NESTED) {
                throw new InputException("where some F comes before spawning, at most " + MOST_NESTED
                        + " years in a row can have a nextSsb target");
            }
        }
    }

    /** How many years after the base year some targets look at. */
    static int reach(List<YearTargets> targets) {
        return targets.size() - (aimsAtSsb(targets.get(targets.size() - 1)) ? 0 : 1);
    }

    List<ForecastYear> run() {
        List<ForecastYear> years = new ArrayList<>();
        Season season = outlook.baseSeason();
        for (Outcome outcome = fish(season); outcome.met(); outcome = fish(season)) {
            years.add(summary(season, outcome.shortfall()));
            if (years.size() == targets.size()) {
                break;
            }
            season = season.next();
        }
        while (years.size() < targets.size()) {
            Map<String, Fished> fleets = new LinkedHashMap<>();
            outlook.fleets().forEach(fleet -> fleets.put(fleet.name(), Fished.NONE));
            years.add(new ForecastYear(
                    outlook.baseYear() + years.size(),
                    false,
                    Estimate.NONE,
                    Estimate.NONE,
                    Estimate.NONE,
                    Fished.NONE,
                    fleets,
                    Double.NaN,
                    Double.NaN));
        }
        return years;
    }

    private static boolean aimsAtSsb(YearTargets year) {
        return year.total()
                .filter(total -> total.kind() == Target.Kind.NEXT_SSB)
                .isPresent();
    }

    private YearTargets targetsOf(int year) {
        int index = year - outlook.baseYear();
        return index < targets.size() ? targets.get(index) : STATUS_QUO;
    }

    /** Meets each target in turn until none disturbs another, since the fleets take the same fish. */
    private Outcome fish(Season season) {
        List<Aim> aims = aims(season);
        boolean settled = false;
        for (int sweep = 0; !settled && sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (Aim aim : aims) {
                change = Math.max(change, aim.meet());
            }
            settled = aims.size() == 1 || change < 1e-8;
        }
        return new Outcome(
                settled && aims.stream().allMatch(Aim::isMet),
                aims.stream()
                        .mapToDouble(Aim::shortfall)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN));
    }

    private List<Aim> aims(Season season) {
        YearTargets year = targetsOf(season.year());
        List<Fleet> fleets = outlook.fleets();
        List<Start.Fleet> before = season.start().fleets();
        boolean base = season.year() == outlook.baseYear();
        double totalBefore =
                base ? season.median(season.level(fleets)) : season.start().fbar();
        DoubleSupplier nextSsb = () -> nextSsb(season);
        List<Aim> aims = new ArrayList<>();
        List<Integer> rest = new ArrayList<>();
        for (int i = 0; i < fleets.size(); i++) {
            List<Fleet> own = List.of(fleets.get(i));
            if (year.total().isPresent()
                    && !year.fleets().containsKey(fleets.get(i).name())) {
                rest.add(i);
                continue;
            }
            Target target = year.fleets().getOrDefault(fleets.get(i).name(), Target.STATUS_QUO);
            Aim aim = new Aim(
                    season,
                    List.of(i),
                    own,
                    target,
                    base ? season.median(season.level(own)) : before.get(i).level,
                    nextSsb);
            season.setClosed(i, aim.stops());
            aims.add(aim);
        }
        if (year.total().isPresent()) {
            List<Integer> open =
                    rest.stream().filter(i -> !before.get(i).closed).toList();
            List<Integer> scaled = open.isEmpty() ? rest : open;
            scaled.forEach(i -> season.setClosed(i, false));
            aims.add(new Aim(season, scaled, fleets, year.total().get(), totalBefore, nextSsb));
        }
        return aims;
    }

    /** Next year's median SSB. The F that comes before its spawning is that of next year's own targets. */
    private double nextSsb(Season season) {
        Season next = season.next();
        if (outlook.biology().isFishedBeforeSpawning(next.year())) {
            fish(next);
        }
        return next.median(next.state().ssb());
    }

    private ForecastYear summary(Season season, double shortfall) {
        YearState state = season.state();
        double[][] values = season.values(List.of(state.numbers(outlook.ages().first()), state.ssb(), state.tsb()));
        OptionalDouble blim = outlook.points().given(AgreedPoint.BLIM);
        double belowBlim = blim.isEmpty() || outlook.noise().isOff()
                ? Double.NaN
                : DoubleStream.of(values[1])
                                .filter(ssb -> ssb < blim.getAsDouble())
                                .count()
                        / (double) values[1].length;
        Fished total = fished(season, outlook.fleets());
        Map<String, Fished> fleets = new LinkedHashMap<>();
        outlook.fleets()
                .forEach(fleet -> fleets.put(
                        fleet.name(), outlook.fleets().size() == 1 ? total : fished(season, List.of(fleet))));
        return new ForecastYear(
                season.year(),
                true,
                Quantiles.estimate(values[0]),
                Quantiles.estimate(values[1]),
                Quantiles.estimate(values[2]),
                total,
                fleets,
                belowBlim,
                shortfall);
    }

    private static Fished fished(Season season, List<Fleet> fleets) {
        List<Var> expressions = new ArrayList<>();
        Stream.of(Season.Part.values()).forEach(part -> expressions.add(season.fbar(fleets, part)));
        Stream.of(Season.Part.values()).forEach(part -> expressions.add(season.weight(fleets, part)));
        Estimate[] each =
                Stream.of(season.values(expressions)).map(Quantiles::estimate).toArray(Estimate[]::new);
        return new Fished(each[0], each[1], each[2], each[3], each[4], each[5]);
    }

    private record Outcome(boolean met, double shortfall) {}
}
