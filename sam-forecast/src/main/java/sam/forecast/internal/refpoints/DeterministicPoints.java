package sam.forecast.internal.refpoints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.autodiff.Var;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoint;

/**
 * The points of a stock, or of a total, without process errors (Albertsen and Trijoulet 2020). Each is the root of a criterion c, so its
 * log moves with the fit's variables as c divided by c's slope in log F does. Limits are two sds of that away.
 */
final class DeterministicPoints {
    /** The share of the peak yield at the ends of the Fmsy range. */
    static final double RANGE = 0.95;

    /** Relative steps in F: of a slope within a criterion, and of the criterion's own slope. */
    private static final double INNER_STEP = 1e-4;

    private static final double OUTER_STEP = 1e-5;

    /** A point this near Fcrash, relative to it, moves with it. */
    private static final double AT_CRASH = 1e-3;

    @FunctionalInterface
    private interface Criterion {
        Var at(LongRun stock, double fbar);
    }

    /** An F, and an expression that moves as its log does. */
    private record Root(double fbar, Var change) {}

    private final LongRun estimated;
    private final LongRun uncertain;
    private final ToDoubleFunction<Var> sd;

    DeterministicPoints(LongRun estimated, LongRun uncertain, ToDoubleFunction<Var> sd) {
        this.estimated = estimated;
        this.uncertain = uncertain;
        this.sd = sd;
    }

    List<ReferencePoint> all(List<Double> sprPercents, List<Double> ssbPercents) {
        List<ReferencePoint> points = new ArrayList<>();
        Optional<String> obstacle = estimated.obstacle();
        List<Root> crashes = obstacle.isEmpty() ? crashes() : List.of();
        points.addAll(obstacle.map(DeterministicPoints::noMsy).orElseGet(() -> msy(crashes)));
        points.add(fmax());
        points.add(point(Names.F01, fall(DeterministicPoints::aboveATenth), Names.NO_F01));
        for (double percent : sprPercents) {
            Criterion above = (stock, f) ->
                    stock.ssbPerRecruit(f).dividedBy(stock.ssbPerRecruit(0)).minus(percent / 100);
            points.add(point(Names.spr(percent), fall(above), Names.noSpr(percent)));
        }
        for (double percent : ssbPercents) {
            points.add(obstacle.map(why -> Notes.absent(Names.ssb(percent), why))
                    .orElseGet(() -> depleted(percent, crashes)));
        }
        points.add(crashes.stream()
                .max(Comparator.comparingDouble(Root::fbar))
                .filter(last -> crashes.size() == estimated.stocks().size())
                .map(this::crashed)
                .orElseGet(
                        () -> Notes.absent(Names.FCRASH, obstacle.orElse(Names.never("the stock does not die out")))));
        return points;
    }

    private static List<ReferencePoint> noMsy(String why) {
        return Stream.of(Names.FMSY, Names.FMSY_LOWER, Names.FMSY_UPPER)
                .map(name -> Notes.absent(name, why))
                .toList();
    }

    private List<ReferencePoint> msy(List<Root> crashes) {
        DoubleUnaryOperator caught = f -> estimated.longTermYield(f).value();
        OptionalDouble found = estimated.peak(LongRun::longTermYield);
        if (found.isEmpty()) {
            return noMsy(Names.NO_MSY);
        }
        double fmsy = found.getAsDouble();
        Root peak = root((stock, f) -> slope(stock::longTermYield, f), fmsy, crashes);
        double msy = estimated.longTermYield(fmsy).value();
        // On a cliff's edge the yield has a slope, and so follows the edge as that moves.
        double inside = isAt(crashes, fmsy) ? fmsy * (1 - AT_CRASH) : fmsy;
        Var moved = peak.change().times(slope(estimated::longTermYield, inside).value() * inside);
        Criterion above = (stock, f) -> stock.longTermYield(f)
                .minus(
                        stock.equals(estimated)
                                ? Var.of(RANGE * msy)
                                : stock.longTermYield(inside).plus(moved).times(RANGE));
        Function<Double, Optional<Root>> end =
                edge -> boxed(Search.firstFall(f -> above.at(estimated, f).value(), fmsy, edge))
                        .map(f -> root(above, f, crashes));
        return List.of(
                besideCrash(perhapsFar(perhapsLocal(point(Names.FMSY, Optional.of(peak), ""), caught)), crashes),
                point(Names.FMSY_LOWER, end.apply(Search.LOWEST_F), Names.NO_RANGE),
                besideCrash(point(Names.FMSY_UPPER, end.apply(Search.HIGHEST_F), Names.NO_RANGE), crashes));
    }

    private ReferencePoint fmax() {
        DoubleUnaryOperator caught = f -> estimated.yieldPerRecruit(f).value();
        Optional<Root> peak = boxed(estimated.peak(LongRun::yieldPerRecruit))
                .map(fmax -> root((stock, f) -> slope(stock::yieldPerRecruit, f), fmax, List.of()));
        return perhapsLocal(point(Names.FMAX, peak, Names.NO_FMAX), caught);
    }

    /** Where M is high, yield can rise again at an F that takes nearly all of the barely selected young. */
    private static ReferencePoint perhapsLocal(ReferencePoint peak, DoubleUnaryOperator caught) {
        return peak.exists() && Search.isExceeded(caught, peak.fbar().value())
                ? Notes.noting(peak, "it is the first peak: yield dips, and is then higher still at a larger F")
                : peak;
    }

    private static Var aboveATenth(LongRun stock, double fbar) {
        double tiny = 1e-10;
        return slope(stock::yieldPerRecruit, fbar)
                .minus(stock.yieldPerRecruit(tiny).times(0.1 / tiny));
    }

    private ReferencePoint depleted(double percent, List<Root> crashes) {
        Criterion above = (stock, f) -> stock.ssb(f).dividedBy(stock.ssb(0)).minus(percent / 100);
        Optional<Double> found = firstFall(above);
        if (found.filter(f ->
                        isAt(crashes, f) && estimated.ssb(f * (1 + OUTER_STEP)).value() == 0)
                .isPresent()) {
            return Notes.absent(
                    Names.ssb(percent),
                    "does not exist: at Fcrash, SSB falls from above " + Names.plain(percent) + "% straight to zero");
        }
        return point(Names.ssb(percent), found.map(f -> root(above, f, crashes)), Names.noSsb(percent));
    }

    /** For each stock that has one, the F at which even its most productive SSB no longer replaces itself. */
    private List<Root> crashes() {
        return IntStream.range(0, estimated.stocks().size())
                .mapToObj(i -> boxed(estimated.stocks().get(i).replacement().mostProductive())
                        .flatMap(logSsb -> fall((all, f) -> all.stocks()
                                .get(i)
                                .productivity(logSsb)
                                .plus(all.stocks().get(i).ssbPerRecruit(f).log()))))
                .flatMap(Optional::stream)
                .toList();
    }

    private ReferencePoint crashed(Root crash) {
        ReferencePoint point = point(Names.FCRASH, Optional.of(crash), "");
        LongTerm edge = point.stock();
        return new ReferencePoint(
                point.name(),
                point.fbar(),
                new LongTerm(edge.fbar(), 0, 0, 0, edge.ssbPerRecruit(), edge.yieldPerRecruit()),
                point.note());
    }

    private ReferencePoint perhapsFar(ReferencePoint msy) {
        double ratio = estimated.stocks().stream()
                .mapToDouble(stock -> stock.at(msy.fbar().value()).ssb()
                        / Math.exp(stock.curve().typicalLogSsb()))
                .max()
                .orElseThrow();
        return ratio > 10
                ? Notes.noting(
                        msy,
                        (estimated.stocks().size() == 1 ? "its" : "one stock's") + " SSB is " + Math.round(ratio)
                                + " times the mean of the fitted years, so the recruitment curve is used far beyond the data")
                : msy;
    }

    private ReferencePoint besideCrash(ReferencePoint point, List<Root> crashes) {
        return isAt(crashes, point.fbar().value())
                ? Notes.noting(
                        point,
                        estimated.stocks().size() == 1
                                ? "it lies at Fcrash: any higher F ends the stock"
                                : "it lies at one stock's Fcrash: any higher F ends that stock")
                : point;
    }

    private Optional<Root> fall(Criterion criterion) {
        return firstFall(criterion).map(f -> root(criterion, f, List.of()));
    }

    private Optional<Double> firstFall(Criterion criterion) {
        return boxed(Search.firstFall(f -> criterion.at(estimated, f).value(), Search.LOWEST_F, Search.HIGHEST_F));
    }

    private Root root(Criterion criterion, double fbar, List<Root> crashes) {
        if (isAt(crashes, fbar)) {
            return new Root(fbar, at(crashes, fbar).orElseThrow().change());
        }
        double rise = criterion
                .at(estimated, fbar * (1 + OUTER_STEP))
                .minus(criterion.at(estimated, fbar * (1 - OUTER_STEP)))
                .value();
        return new Root(fbar, criterion.at(uncertain, fbar).times(-2 * OUTER_STEP / rise));
    }

    private static boolean isAt(List<Root> crashes, double fbar) {
        return at(crashes, fbar).isPresent();
    }

    private static Optional<Root> at(List<Root> crashes, double fbar) {
        return crashes.stream()
                .filter(root -> Math.abs(fbar / root.fbar() - 1) < AT_CRASH)
                .findFirst();
    }

    private static Var slope(DoubleFunction<Var> function, double fbar) {
        double step = fbar * INNER_STEP;
        return function.apply(fbar + step).minus(function.apply(fbar - step)).dividedBy(2 * step);
    }

    private ReferencePoint point(String name, Optional<Root> found, String whyNot) {
        if (found.isEmpty()) {
            return Notes.absent(name, whyNot);
        }
        double fbar = found.get().fbar();
        double factor = Math.exp(2 * sd.applyAsDouble(found.get().change()));
        return Double.isFinite(factor)
                ? new ReferencePoint(name, new Estimate(fbar, fbar / factor, fbar * factor), estimated.at(fbar), "")
                : new ReferencePoint(
                        name,
                        new Estimate(fbar, Double.NaN, Double.NaN),
                        estimated.at(fbar),
                        "it has no limits: it moves with a parameter that the data do not determine");
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
