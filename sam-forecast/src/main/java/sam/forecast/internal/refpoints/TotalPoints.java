package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import sam.api.Range;
import sam.api.observation.StockYear;
import sam.api.result.Fit;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;
import sam.core.FittedModel;
import sam.core.Totals;
import sam.core.projection.Dynamics;
import sam.core.projection.SteadyState;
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

    private record Part(SteadyState steady, Averaging averaging, Range fbarAges) {
        Var recent(Function<StockYear, Var> term) {
            return steady.mean(averaging.selectivityYears(), term);
        }
    }

    private final List<String> names;
    private final List<Fit> fits;
    private final List<Part> fitted;
    private final double recentFbar;
    private final TotalEquilibrium estimated;

    /** The stocks agree on what yield is. */
    public TotalPoints(FittedModel fit) {
        names = List.copyOf(fit.stocks().keySet());
        fits = List.copyOf(fit.stocks().values());
        fitted = names.stream()
                .map(name -> Averaging.of(name, fit.stock(name)))
                .map(averaging -> new Part(
                        averaging.steadyState(Dynamics.of(fit)),
                        averaging,
                        fit.stock(averaging.stock()).fbarAges()))
                .toList();
        recentFbar = recentFbar(fitted).value();
        estimated = total(
                fitted,
                (i, factor) ->
                        fitted.get(i).averaging().equilibrium(fitted.get(i).steady(), factor));
    }

    /** The points, given each stock's own. */
    public ReferencePoints estimate(List<ReferencePoints> own) {
        List<ReferencePoint> found =
                SteadyState.withUncertainty(fitted.stream().map(Part::steady).toList(), (steady, sd) -> {
                    List<Part> traced = IntStream.range(0, steady.size())
                            .mapToObj(i -> new Part(
                                    steady.get(i),
                                    fitted.get(i).averaging(),
                                    fitted.get(i).fbarAges()))
                            .toList();
                    TotalEquilibrium uncertain = total(
                            traced,
                            (i, factor) -> traced.get(i)
                                    .averaging()
                                    .linearised(estimated.stocks().get(i), steady.get(i), factor));
                    return new DeterministicPoints(estimated, uncertain, sd)
                            .all(
                                    percents(ReferencePointSettings::sprPercents),
                                    percents(ReferencePointSettings::ssbPercents));
                });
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
                * fitted.get(index).recent(StockYear::fbar).value();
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

    /** Takes each stock's equilibrium from its position, and its own Fbar at a total Fbar of 1. */
    private TotalEquilibrium total(List<Part> parts, BiFunction<Integer, Var, Equilibrium> equilibrium) {
        Var unit = recentFbar(parts);
        List<Equilibrium> stocks = new ArrayList<>();
        List<Var> recruits = new ArrayList<>();
        for (Part part : parts) {
            stocks.add(equilibrium.apply(
                    stocks.size(), part.recent(StockYear::fbar).dividedBy(unit)));
            recruits.add(part.steady()
                    .mean(
                            part.averaging().averageYears(),
                            year -> year.numbers(year.ages().first())));
        }
        return new TotalEquilibrium(names, stocks, recruits);
    }

    /** As in the fit's total. Where the stocks' ages of Fbar differ, it is the plain mean of their Fbar. */
    private Var recentFbar(List<Part> parts) {
        if (parts.stream().map(Part::fbarAges).distinct().count() > 1) {
            return Var.sum(parts.stream()
                            .map(part -> part.recent(StockYear::fbar))
                            .toList())
                    .dividedBy(parts.size());
        }
        return Totals.fbar(
                parts,
                parts.get(0).fbarAges(),
                fits.get(0).isFbarByNumbers(),
                (part, age) -> part.recent(year -> year.numbers(age)),
                (part, age) -> part.recent(year -> year.fishingMortality(age)));
    }
}
