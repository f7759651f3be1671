package sam.forecast.refpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.settings.ReferencePointSettings;
import sam.autodiff.Var;

/**
 * The points of a stock without process errors (Albertsen and Trijoulet 2020). Each is the root of a criterion c, so its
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
        Var at(Equilibrium stock, double fbar);
    }

    /** An F, and an expression that moves as its log does. */
    private record Root(double fbar, Var change) {}

    private final Equilibrium estimated;
    private final Equilibrium uncertain;
    private final ToDoubleFunction<Var> sd;

    DeterministicPoints(Equilibrium estimated, Equilibrium uncertain, ToDoubleFunction<Var> sd) {
        this.estimated = estimated;
        this.uncertain = uncertain;
        this.sd = sd;
    }

    List<ReferencePoint> all(ReferencePointSettings settings) {
        List<ReferencePoint> points = new ArrayList<>();
        Optional<String> obstacle = estimated.obstacle();
        Optional<Root> crash = obstacle.isEmpty() ? crash() : Optional.empty();
        points.addAll(obstacle.map(DeterministicPoints::noMsy).orElseGet(() -> msy(crash)));
        points.add(fmax());
        points.add(point(Names.F01, fall(DeterministicPoints::aboveATenth), Names.NO_F01));
        for (double percent : settings.sprPercents()) {
            Criterion above = (stock, f) -> stock.schedule()
                    .ssbPerRecruit(f)
                    .dividedBy(stock.schedule().ssbPerRecruit(0))
                    .minus(percent / 100);
            points.add(point(Names.spr(percent), fall(above), Names.noSpr(percent)));
        }
        for (double percent : settings.ssbPercents()) {
            points.add(obstacle.map(why -> ReferencePoint.absent(Names.ssb(percent), why))
                    .orElseGet(() -> depleted(percent, crash)));
        }
        points.add(crash.map(this::crashed)
                .orElseGet(() -> ReferencePoint.absent(
                        Names.FCRASH, obstacle.orElse(Names.never("the stock does not die out")))));
        return points;
    }

    private static List<ReferencePoint> noMsy(String why) {
        return Stream.of(Names.FMSY, Names.FMSY_LOWER, Names.FMSY_UPPER)
                .map(name -> ReferencePoint.absent(name, why))
                .toList();
    }

    private List<ReferencePoint> msy(Optional<Root> crash) {
        DoubleUnaryOperator caught = f -> estimated.longTermYield(f).value();
        OptionalDouble found = Search.firstPeak(caught);
        if (found.isEmpty()) {
            return noMsy(Names.NO_MSY);
        }
        double fmsy = found.getAsDouble();
        Root peak = root((stock, f) -> slope(stock::longTermYield, f), fmsy, crash);
        double msy = estimated.longTermYield(fmsy).value();
        // On a cliff's edge the yield has a slope, and so follows the edge as that moves.
        double inside = isAt(crash, fmsy) ? fmsy * (1 - AT_CRASH) : fmsy;
        Var moved = peak.change().times(slope(estimated::longTermYield, inside).value() * inside);
        Criterion above = (stock, f) -> stock.longTermYield(f)
                .minus(
                        stock.equals(estimated)
                                ? Var.of(RANGE * msy)
                                : stock.longTermYield(inside).plus(moved).times(RANGE));
        Function<Double, Optional<Root>> end =
                edge -> boxed(Search.firstFall(f -> above.at(estimated, f).value(), fmsy, edge))
                        .map(f -> root(above, f, crash));
        return List.of(
                besideCrash(perhapsFar(perhapsLocal(point(Names.FMSY, Optional.of(peak), ""), caught)), crash),
                point(Names.FMSY_LOWER, end.apply(Search.LOWEST_F), Names.NO_RANGE),
                besideCrash(point(Names.FMSY_UPPER, end.apply(Search.HIGHEST_F), Names.NO_RANGE), crash));
    }

    private ReferencePoint fmax() {
        DoubleUnaryOperator caught =
                f -> estimated.schedule().yieldPerRecruit(f).value();
        Optional<Root> peak = boxed(Search.firstPeak(caught))
                .map(fmax -> root((stock, f) -> slope(stock.schedule()::yieldPerRecruit, f), fmax, Optional.empty()));
        return perhapsLocal(point(Names.FMAX, peak, Names.NO_FMAX), caught);
    }

    /** Where M is high, yield can rise again at an F that takes nearly all of the barely selected young. */
    private static ReferencePoint perhapsLocal(ReferencePoint peak, DoubleUnaryOperator caught) {
        return peak.exists() && Search.isExceeded(caught, peak.fbar().value())
                ? peak.noting("it is the first peak: yield dips, and is then higher still at a larger F")
                : peak;
    }

    private static Var aboveATenth(Equilibrium stock, double fbar) {
        double tiny = 1e-10;
        return slope(stock.schedule()::yieldPerRecruit, fbar)
                .minus(stock.schedule().yieldPerRecruit(tiny).times(0.1 / tiny));
    }

    private ReferencePoint depleted(double percent, Optional<Root> crash) {
        Criterion above = (stock, f) -> stock.ssb(f).dividedBy(stock.ssb(0)).minus(percent / 100);
        Optional<Double> found = firstFall(above);
        if (found.filter(f ->
                        isAt(crash, f) && estimated.ssb(f * (1 + OUTER_STEP)).value() == 0)
                .isPresent()) {
            return ReferencePoint.absent(
                    Names.ssb(percent),
                    "does not exist: at Fcrash, SSB falls from above " + Names.plain(percent) + "% straight to zero");
        }
        return point(Names.ssb(percent), found.map(f -> root(above, f, crash)), Names.noSsb(percent));
    }

    /** Where even the most productive SSB no longer replaces itself. */
    private Optional<Root> crash() {
        return boxed(estimated.replacement().mostProductive())
                .flatMap(logSsb -> fall((stock, f) -> stock.productivity(logSsb)
                        .plus(stock.schedule().ssbPerRecruit(f).log())));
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
        double ratio = msy.stock().ssb() / Math.exp(estimated.curve().typicalLogSsb());
        return ratio > 10
                ? msy.noting("its SSB is " + Math.round(ratio)
                        + " times the mean of the fitted years, so the recruitment curve is used far beyond the data")
                : msy;
    }

    private static ReferencePoint besideCrash(ReferencePoint point, Optional<Root> crash) {
        return isAt(crash, point.fbar().value())
                ? point.noting("it lies at Fcrash: any higher F ends the stock")
                : point;
    }

    private Optional<Root> fall(Criterion criterion) {
        return firstFall(criterion).map(f -> root(criterion, f, Optional.empty()));
    }

    private Optional<Double> firstFall(Criterion criterion) {
        return boxed(Search.firstFall(f -> criterion.at(estimated, f).value(), Search.LOWEST_F, Search.HIGHEST_F));
    }

    private Root root(Criterion criterion, double fbar, Optional<Root> crash) {
        if (isAt(crash, fbar)) {
            return new Root(fbar, crash.orElseThrow().change());
        }
        double rise = criterion
                .at(estimated, fbar * (1 + OUTER_STEP))
                .minus(criterion.at(estimated, fbar * (1 - OUTER_STEP)))
                .value();
        return new Root(fbar, criterion.at(uncertain, fbar).times(-2 * OUTER_STEP / rise));
    }

    private static boolean isAt(Optional<Root> crash, double fbar) {
        return crash.filter(root -> Math.abs(fbar / root.fbar() - 1) < AT_CRASH).isPresent();
    }

    private static Var slope(DoubleFunction<Var> function, double fbar) {
        double step = fbar * INNER_STEP;
        return function.apply(fbar + step).minus(function.apply(fbar - step)).dividedBy(2 * step);
    }

    private ReferencePoint point(String name, Optional<Root> found, String whyNot) {
        if (found.isEmpty()) {
            return ReferencePoint.absent(name, whyNot);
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
