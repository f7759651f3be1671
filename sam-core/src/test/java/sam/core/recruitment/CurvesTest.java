package sam.core.recruitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.plugin.NoOptions;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Derivatives;
import sam.autodiff.Var;
import sam.core.StubContext;

class CurvesTest {
    private static final Map<String, Recruitment<CurveOptions>> CURVES = Stream.<Recruitment<CurveOptions>>of(
                    new Ricker(),
                    new BevertonHolt(),
                    new LogisticHockeyStick(),
                    new HockeyStick(),
                    new BentHyperbola(),
                    new Shepherd(),
                    new Hassell(),
                    new SailaLorda(),
                    new SigmoidBevertonHolt())
            .collect(Collectors.toMap(curve -> curve.describe().name(), curve -> curve));

    /** The last rows of each curve are where its textbook form overflows or cancels. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ricker                | a=3 b=0.5          | 2     | 2.207276647028654
            beverton-holt         | a=3 b=0.5          | 2     | 3
            hockey-stick          | level=10 b=4       | 1     | 2.5
            hockey-stick          | level=10 b=4       | 4     | 10
            hockey-stick          | level=10 b=4       | 1e20  | 10
            logistic-hockey-stick | a=3 u=2 v=0.5      | 2     | 4.883465895827021
            logistic-hockey-stick | a=3 u=2 v=0.5      | 9e-4  | 0.002699855135355267
            logistic-hockey-stick | a=3 u=2 v=0.5      | 1e-20 | 3e-20
            logistic-hockey-stick | a=3 u=2 v=1e-6     | 1     | 3
            logistic-hockey-stick | a=3 u=2 v=1e-6     | 1e9   | 6
            bent-hyperbola        | h=2 b=4 g=6        | 4     | 12
            bent-hyperbola        | h=2 b=4 g=6        | 8     | 16
            bent-hyperbola        | h=2 b=4 g=6        | 1e-20 | 3.6e-20
            shepherd              | a=5 b=2 g=2        | 4     | 4
            shepherd              | a=5 b=2 g=2        | 1e200 | 2e-199
            hassell               | a=8 b=0.5 g=2      | 3     | 1.5
            saila-lorda           | a=3 b=0.5 g=2      | 2     | 4.414553294057308
            sigmoid-beverton-holt | a=3 b=0.5 g=2      | 2     | 4
            sigmoid-beverton-holt | a=3 b=0.5 g=100    | 1e6   | 6
            power                 | a=3 b=0.5          | 16    | 12
            """)
    void givesTheWorkedValue(String name, String parameters, double ssb, double recruits) {
        Map<String, Var> values = StubContext.values(parameters);
        StubContext context = new StubContext(values);
        assertThat(at(define(name, Depensation.NONE, context), ssb)).isCloseTo(Math.log(recruits), within(1e-12));
        assertThat(context.declared()).containsExactlyInAnyOrderElementsOf(values.keySet());
    }

    static Stream<String> names() {
        return Stream.concat(CURVES.keySet().stream().sorted(), Stream.of("power"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void depensationMultipliesTheCurve(String name) {
        Map<String, Var> values = Map.of("d", Var.of(3e4), "l", Var.of(Math.log(9) / 2e4));
        double plain = at(define(name, Depensation.NONE, new StubContext(values)), 1e4);
        assertThat(at(define(name, Depensation.HYPERBOLIC, new StubContext(values)), 1e4) - plain)
                .isCloseTo(Math.log(0.25), within(1e-12));
        assertThat(at(define(name, Depensation.LOGISTIC, new StubContext(values)), 1e4) - plain)
                .isCloseTo(Math.log(0.1), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("names")
    void startsNearTheTypicalStock(String name) {
        for (Depensation depensation : Depensation.values()) {
            StubContext context = new StubContext(Map.of());
            assertThat(at(define(name, depensation, context), context.typicalSsb()))
                    .isCloseTo(Math.log(context.typicalRecruits()), within(0.5));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasExactDerivatives(String name) {
        for (Depensation depensation : Depensation.values()) {
            StubContext names = new StubContext(Map.of());
            define(name, depensation, names);
            List<String> declared = names.declared();
            double[] point = IntStream.rangeClosed(0, declared.size())
                    .mapToDouble(i -> 0.4 - 0.3 * i)
                    .toArray();
            Derivatives.check(
                    logs -> {
                        Map<String, Var> values = new HashMap<>();
                        declared.forEach(key -> values.put(
                                key, logs.get(1 + declared.indexOf(key)).exp()));
                        return define(name, depensation, new StubContext(values))
                                .logRecruits(new Parents(2001, logs.get(0).exp(), Var.ZERO));
                    },
                    1,
                    point);
        }
    }

    @Test
    void powerStartsOnItsSideOfOne() {
        for (PowerRecruitment.Exponent side : PowerRecruitment.Exponent.values()) {
            Recruitment.Curve curve = new PowerRecruitment()
                    .define(new PowerRecruitment.Options(side, Depensation.NONE), new StubContext(Map.of()));
            assertThat(at(curve, Math.E) - at(curve, 1) > 1).isEqualTo(side == PowerRecruitment.Exponent.ABOVE_ONE);
        }
    }

    @Test
    void ar1MovesPartOfTheWayToItsLevel() {
        Recruitment.Curve curve =
                new Ar1Recruitment().define(new NoOptions(), new StubContext(StubContext.values("level=100 phi=0.25")));
        assertThat(curve.logRecruits(new Parents(2001, Var.ONE, Var.of(1600).log()))
                        .exp()
                        .value())
                .isCloseTo(200, within(1e-10));
    }

    private static Recruitment.Curve define(String name, Depensation depensation, StubContext context) {
        return name.equals("power")
                ? new PowerRecruitment()
                        .define(new PowerRecruitment.Options(PowerRecruitment.Exponent.BELOW_ONE, depensation), context)
                : Objects.requireNonNull(CURVES.get(name)).define(new CurveOptions(depensation), context);
    }

    private static double at(Recruitment.Curve curve, double ssb) {
        return curve.logRecruits(new Parents(2001, Var.of(ssb), Var.ZERO)).value();
    }

    private record Parents(int year, Var ssb, Var previousLogRecruits) implements Recruitment.Spawning {}
}
