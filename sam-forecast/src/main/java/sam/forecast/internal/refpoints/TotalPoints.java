package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.Totals;
import sam.core.internal.fit.StockFit;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;
import sam.forecast.refpoints.ReferencePoints;

/**
 * The deterministic points of the total of several stocks of one fit, where one multiplier acts on the recent F of all.
 * The total's Fbar is that multiplier times its recent Fbar.
 */
public final class TotalPoints {
    /** How far above its own Fmsy a stock can be fished before a note says so. */
    private static final double NOTICEABLE = 1.05;

    private record Part(StockModel model, Averaging averaging) {
        Var recent(Function<YearState, Var> term) {
            return Averaging.mean(model, averaging.selectivityYears(), term);
        }
    }

    private final List<String> names;
    private final List<StockFit> fits;
    private final List<Part> fitted;
    private final double recentFbar;
    private final TotalEquilibrium estimated;

    /** The stocks, by name, agree on what yield is. */
    public TotalPoints(Map<String, Fit> stocks) {
        names = List.copyOf(stocks.keySet());
        fits = stocks.values().stream().map(StockFit::ofAny).toList();
        fitted = parts(source -> source.simulating().restate());
        recentFbar = recentFbar(fitted).value();
        estimated = total(
                fitted,
                (i, schedule) -> Equilibrium.of(
                        schedule, fitted.get(i).averaging().curve(fitted.get(i).model())));
    }

    /** The points, given each stock's own. */
    public ReferencePoints estimate(List<ReferencePoints> own) {
        Optimum optimum = fits.get(0).source().optimum();
        List<ReferencePoint> found;
        // New expressions join the fit's graph, which is not safe for two threads at once.
        synchronized (optimum) {
            List<Part> traced = parts(StockFit.Source::model);
            TotalEquilibrium uncertain = total(traced, (i, schedule) -> {
                Equilibrium stock = estimated.stocks().get(i);
                return stock.linearised(
                        schedule, traced.get(i).averaging().curve(traced.get(i).model(), stock.curve()));
            });
            found = new DeterministicPoints(estimated, uncertain, optimum::sd)
                    .all(percents(ReferencePointSettings::sprPercents), percents(ReferencePointSettings::ssbPercents));
        }
        List<ReferencePoint> points = found.stream()
                .map(point -> point.name().equals(Names.FMSY) && point.exists() ? withOverfished(point, own) : point)
                .toList();
        return new ReferencePoints(
                own.stream()
                        .map(ReferencePoints::averageYears)
                        .reduce(Range::span)
                        .orElseThrow(),
                own.stream()
                        .map(ReferencePoints::selectivityYears)
                        .reduce(Range::span)
                        .orElseThrow(),
                points,
                Map.of(StockPoints.DETERMINISTIC, StockPoints.curve(estimated, StockPoints.end(points))),
                List.of());
    }

    /** The total's Fbar at a multiplier of 1. */
    public double recentFbar() {
        return recentFbar;
    }

    /** One stock, with its own Fbar, where the total has an Fbar. */
    public LongTerm stock(int index, double totalFbar) {
        LongTerm at = estimated.stocks().get(index).at(totalFbar);
        double own = totalFbar
                / recentFbar
                * fitted.get(index).recent(YearState::fbar).value();
        return new LongTerm(own, at.ssb(), at.yield(), at.recruitment(), at.ssbPerRecruit(), at.yieldPerRecruit());
    }

    private ReferencePoint withOverfished(ReferencePoint fmsy, List<ReferencePoints> own) {
        ReferencePoint noted = fmsy;
        for (int i = 0; i < names.size(); i++) {
            LongTerm there = stock(i, fmsy.fbar().value());
            Optional<ReferencePoint> best = own.get(i).find(Names.FMSY);
            if (there.ssb() == 0) {
                noted = Notes.noting(noted, names.get(i) + " dies out there");
            } else if (best.isPresent()
                    && there.fbar() > NOTICEABLE * best.get().fbar().value()) {
                noted = Notes.noting(
                        noted,
                        String.format(
                                Locale.ROOT,
                                "there %s is fished at %.2f times its own Fmsy, and has %.0f%% of the SSB of its own MSY",
                                names.get(i),
                                there.fbar() / best.get().fbar().value(),
                                100 * there.ssb() / best.get().stock().ssb()));
            }
        }
        return noted;
    }

    private List<Double> percents(Function<ReferencePointSettings, List<Double>> which) {
        return fits.stream()
                .flatMap(fit -> which.apply(fit.assessment().settings().referencePoints()).stream())
                .distinct()
                .toList();
    }

    private List<Part> parts(Function<StockFit.Source, StockModel> model) {
        return fits.stream()
                .map(fit -> new Part(
                        model.apply(fit.source()),
                        Averaging.of(
                                fit.source().model(),
                                fit.assessment().settings().referencePoints())))
                .toList();
    }

    /** Takes each stock's equilibrium from its position, and its schedule for a total Fbar of 1. */
    private TotalEquilibrium total(List<Part> parts, BiFunction<Integer, Schedule, Equilibrium> equilibrium) {
        Var unit = recentFbar(parts);
        List<Equilibrium> stocks = new ArrayList<>();
        List<Var> recruits = new ArrayList<>();
        for (Part part : parts) {
            Schedule schedule = part.averaging().schedule(part.model());
            stocks.add(equilibrium.apply(
                    stocks.size(),
                    schedule.fishedTimes(part.recent(YearState::fbar).dividedBy(unit))));
            recruits.add(Averaging.mean(
                    part.model(),
                    part.averaging().averageYears(),
                    year -> year.numbers(year.ages().first())));
        }
        return new TotalEquilibrium(names, stocks, recruits);
    }

    /** As in the fit's total. Where the stocks' ages of Fbar differ, it is the plain mean of their Fbar. */
    private static Var recentFbar(List<Part> parts) {
        if (parts.stream().map(part -> part.model().fbarAges()).distinct().count() > 1) {
            return Var.sum(parts.stream()
                            .map(part -> part.recent(YearState::fbar))
                            .toList())
                    .dividedBy(parts.size());
        }
        return Totals.fbar(
                parts,
                parts.get(0).model().fbarAges(),
                (part, age) -> part.recent(year -> year.numbers(age)),
                (part, age) -> part.recent(year -> year.fishingMortality(age)));
    }
}
