package sam.core.recruitment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.InputException;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** log(R / S) = log a + Σ b B(S), with one basis function B for each knot. It starts through the typical stock. */
public final class SplineRecruitment implements Recruitment<SplineRecruitment.Options> {
    private static final double LEAST_RATIO = 1.002;

    /** What the recruits per spawner may do as the SSB grows. */
    public enum Shape {
        /** They fall, in one smooth step at each knot. */
        COMPENSATORY,
        /** They rise or fall, in one smooth step at each knot. */
        SMOOTH,
        /** They have a hump or a dip at each knot. */
        FREE,
        /** They fall, and their log does so ever more slowly. */
        CONVEX
    }

    /** The knots and the shape. */
    public record Options(
            @Option("Three or more values of SSB, ascending; required")
            List<Double> knots,

            @Option(
                    "How R / S may change with S: compensatory (it falls), smooth, free, or convex (it falls ever more slowly)")
            Shape shape,

            @Option(Depensation.HELP) Depensation depensation) {
        public Options {
            knots = List.copyOf(knots);
            double before = 0;
            for (double knot : knots) {
                if (!(knot > LEAST_RATIO * before && Double.isFinite(knot))) {
                    throw new IllegalArgumentException(
                            "the knots must be values of SSB above 0, each clearly above the one before");
                }
                before = knot;
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "spline",
                "log(R / S) is a spline in S",
                "Albertsen and Trijoulet (2020)",
                new Options(List.of(), Shape.COMPENSATORY, Depensation.NONE));
    }

    @Override
    public Curve define(Options options, Context context) {
        int count = options.knots().size();
        double typical = context.typicalSsb();
        if (count < 3) {
            throw new InputException("it needs three or more 'knots' within the stock's range of SSB,"
                    + " which is typically about " + Math.round(typical));
        }
        Shape shape = options.shape();
        List<UnaryOperator<Var>> basis = IntStream.range(0, count)
                .mapToObj(knot -> basis(shape, options.knots(), knot))
                .toList();
        double start = switch (shape) {
            case COMPENSATORY -> 1.0 / count;
            case SMOOTH -> -1.0 / count;
            case FREE -> 0;
            case CONVEX -> 1 / (count * Math.max(typical, options.knots().get(count / 2)));
        };
        double atTypical = basis.stream()
                .mapToDouble(each -> start * each.apply(Var.of(typical)).value())
                .sum();
        Var a = context.parameter("a", Scale.POSITIVE, context.typicalRecruits() / typical / Math.exp(atTypical));
        Scale scale = shape == Shape.SMOOTH || shape == Shape.FREE ? Scale.REAL : Scale.POSITIVE;
        List<Var> weights = new ArrayList<>();
        IntStream.rangeClosed(1, count).forEach(knot -> weights.add(context.parameter("b" + knot, scale, start)));
        return options.depensation()
                .applyTo(
                        context,
                        ssb -> a.log()
                                .plus(ssb.log())
                                .plus(Var.sum(IntStream.range(0, count)
                                        .mapToObj(knot -> weights.get(knot)
                                                .times(basis.get(knot).apply(ssb)))
                                        .toList())));
    }

    private static UnaryOperator<Var> basis(Shape shape, List<Double> knots, int knot) {
        List<Double> places =
                shape == Shape.CONVEX ? knots : knots.stream().map(Math::log).toList();
        SkewStep step = SkewStep.at(places, knot);
        double atFirst = step.height(Var.of(places.get(0))).value();
        return switch (shape) {
            case COMPENSATORY -> ssb -> step.height(ssb.log()).minus(atFirst).negate();
            case SMOOTH -> ssb -> step.height(ssb.log()).minus(atFirst);
            case FREE -> ssb -> step.hump(ssb.log());
            case CONVEX -> {
                UnaryOperator<Var> area = step.area();
                yield ssb -> area.apply(ssb).minus(ssb.times(1 + atFirst));
            }
        };
    }
}
