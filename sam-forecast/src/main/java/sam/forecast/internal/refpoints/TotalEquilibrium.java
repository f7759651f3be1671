package sam.forecast.internal.refpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import sam.autodiff.Var;
import sam.forecast.refpoints.LongTerm;

/**
 * The sum of several stocks whose F moves with one Fbar.
 *
 * @param recruits each stock's recent recruitment, which is its weight in the amounts per recruit
 */
record TotalEquilibrium(List<String> names, List<Equilibrium> stocks, List<Var> recruits) implements LongRun {
    /** How far beyond the last of the stocks' own peaks the total's is sought, so that one just there is seen. */
    private static final double MARGIN = 1.2;

    @Override
    public Optional<String> obstacle() {
        return IntStream.range(0, stocks.size())
                .mapToObj(i -> stocks.get(i)
                        .obstacle()
                        .map(why -> why.replaceFirst(": ", ": in " + Matcher.quoteReplacement(names.get(i)) + ", ")))
                .flatMap(Optional::stream)
                .findFirst();
    }

    @Override
    public Var ssb(double fbar) {
        return sum(stock -> stock.ssb(fbar));
    }

    @Override
    public Var longTermYield(double fbar) {
        return sum(stock -> stock.longTermYield(fbar));
    }

    @Override
    public Var ssbPerRecruit(double fbar) {
        return weighted(stock -> stock.ssbPerRecruit(fbar));
    }

    @Override
    public Var yieldPerRecruit(double fbar) {
        return weighted(stock -> stock.yieldPerRecruit(fbar));
    }

    @Override
    public LongTerm at(double fbar) {
        List<LongTerm> each = stocks.stream().map(stock -> stock.at(fbar)).toList();
        boolean oneAge =
                stocks.stream().map(stock -> stock.curve().lag()).distinct().count() == 1;
        return new LongTerm(
                fbar,
                each.stream().mapToDouble(LongTerm::ssb).sum(),
                each.stream().mapToDouble(LongTerm::yield).sum(),
                oneAge ? each.stream().mapToDouble(LongTerm::recruitment).sum() : Double.NaN,
                ssbPerRecruit(fbar).value(),
                yieldPerRecruit(fbar).value());
    }

    /** A sum can have a peak for each stock. The highest counts, of those no later than the stocks' own first peaks. */
    @Override
    public OptionalDouble peak(BiFunction<LongRun, Double, Var> caught) {
        double last = stocks.stream()
                .mapToDouble(stock -> stock.peak(caught).orElse(Search.HIGHEST_F))
                .max()
                .orElseThrow();
        return Search.highestPeak(f -> caught.apply(this, f).value(), Math.min(Search.HIGHEST_F, MARGIN * last));
    }

    private Var sum(Function<Equilibrium, Var> term) {
        return Var.sum(stocks.stream().map(term).toList());
    }

    private Var weighted(Function<Equilibrium, Var> perRecruit) {
        return Var.sum(IntStream.range(0, stocks.size())
                        .mapToObj(i -> perRecruit.apply(stocks.get(i)).times(recruits.get(i)))
                        .toList())
                .dividedBy(Var.sum(recruits));
    }
}
