package sam.integration;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.observation.StockYear;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.Sam;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;

/** A plugin that misbehaves while the model is built is named, with its jar. */
class FaultyPluginsTest {
    private static final String THROW = "throw new IllegalStateException(\"out of fish\");";
    private static final String NAN = "Var.of(Double.NaN)";

    /** Not a constant, so its value shows only when the formula is evaluated. */
    private static final String ROOT_OF_NEGATIVE = "Var p = c.parameter(\"p\", Scale.REAL, -1).sqrt(); ";

    private static final Stock STOCK =
            new Simulator(1).index(StockYear::ssb).run().stock();

    private static Path jar;
    private static Sam sam;

    static List<OutsidePlugin> plugins() {
        String walk = "return MultivariateNormal.independent(previous, List.of(Var.ONE));";
        return List.of(
                OutsidePlugin.smoother("SmootherThrows", THROW),
                OutsidePlugin.smoother("SmootherRecurses", "return basis(o, c);"),
                OutsidePlugin.smoother(
                        "SmootherLacksALibrary", "throw new NoClassDefFoundError(\"org/absent/Library\");"),
                OutsidePlugin.smoother("SmootherGivesNull", "return null;"),
                OutsidePlugin.smoother("SmootherHasTooFewRows", "return Basis.of(Matrix.identity(n - 1));"),
                OutsidePlugin.smoother("SmootherHasTooManyRows", "return Basis.of(Matrix.identity(n + 1));"),
                OutsidePlugin.smoother("SmootherGivesNan", "return Basis.of(Matrix.identity(n).times(Double.NaN));"),
                OutsidePlugin.smoother(
                        "SmootherHasANanOffset",
                        "return Basis.of(Matrix.identity(n)).withOffset(Collections.nCopies(n, Double.NaN));"),
                OutsidePlugin.smoother(
                        "SmootherHasASmallPenalty",
                        "return Basis.of(Matrix.identity(n)).withPenalty(Penalty.fixed(Matrix.identity(2)));"),
                OutsidePlugin.smoother(
                        "SmootherHasANegativePenalty",
                        "return Basis.of(Matrix.identity(n)).withPenalty(Penalty.estimated(Matrix.identity(n).times(-1)));"),
                recruitment("RecruitmentThrows", THROW),
                recruitment(
                        "RecruitmentThrowsInALateYear",
                        "return s -> { if (s.year() < 2020) { return s.previousLogRecruits(); } " + THROW + " };"),
                recruitment("RecruitmentGivesNull", "return s -> null;"),
                recruitment("RecruitmentGivesNan", "return s -> " + NAN + ";"),
                recruitment("RecruitmentComputesNan", ROOT_OF_NEGATIVE + "return s -> p;"),
                recruitment(
                        "RecruitmentStartsOutOfRange",
                        "Var p = c.parameter(\"p\", Scale.POSITIVE, -1); return s -> p;"),
                variance("VarianceThrows", "return x -> { " + THROW + " };"),
                variance("VarianceGivesNan", "return x -> " + NAN + ";"),
                variance("VarianceComputesNan", ROOT_OF_NEGATIVE + "return x -> p;"),
                variance("VarianceIsNegative", "return x -> Var.of(-0.2);"),
                fishing("FishingThrows", "c.caughtAges()", "-1", "states.get(0)", THROW),
                fishing(
                        "FishingHasTooManyStates",
                        "c.caughtAges()",
                        "-1",
                        "states.get(0)",
                        "return MultivariateNormal.independent(List.of(Var.ONE, Var.ONE), List.of(Var.ONE, Var.ONE));"),
                fishing("FishingHasOtherAges", "List.of(1, 99)", "-1", "states.get(0)", walk),
                fishing("FishingStartsAtNan", "c.caughtAges()", "Double.NaN", "states.get(0)", walk),
                fishing("FishingGivesNan", "c.caughtAges()", "-1", "states.get(0).log()", walk),
                fishing("FishingHasANanSd", "c.caughtAges()", "-1", "states.get(0)", walk.replace("Var.ONE", NAN)),
                measure("MeasureThrows", THROW),
                measure("MeasureGivesNan", "return " + NAN + ";"),
                measure("MeasureIsNegative", "return y.ssb().negate();"));
    }

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        jar = Toolchain.jar(
                folder.resolve("plugins/faulty.jar"),
                OutsidePlugin.compile(plugins(), folder),
                plugins().stream().map(OutsidePlugin::qualifiedName).collect(Collectors.joining("\n")));
        sam = Sam.create(jar.getParent());
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void theErrorNamesThePluginAndItsJar(OutsidePlugin plugin) {
        Choice choice = Choice.of(plugin.name());
        ModelSettings.Builder settings = SimulatedStock.settings();
        FleetSettings.Builder fleet = FleetSettings.builder();
        switch (plugin.extensionPoint()) {
            case "Recruitment" -> settings.recruitment(choice);
            case "FishingProcess" ->
                settings.fleet(Simulator.CATCH, fleet.fishing(choice).build());
            case "ObservationVariance" ->
                settings.fleet(
                        Simulator.SURVEY, fleet.observationVariance(choice).build());
            case "IndexMeasure" ->
                settings.fleet(Simulator.INDEX, fleet.measures(choice).build());
            default ->
                settings.fleet(Simulator.SURVEY, fleet.catchability(choice).build());
        }
        assertThatThrownBy(() -> sam.fit(new Assessment(STOCK, settings.build())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(plugin.name(), jar.toString())
                .hasMessageContaining(plugin.members().contains(THROW) ? "out of fish" : "");
    }

    private static OutsidePlugin recruitment(String name, String body) {
        return OutsidePlugin.of(name, "Recruitment", "public Curve define(NoOptions o, Context c) { " + body + " }");
    }

    private static OutsidePlugin variance(String name, String body) {
        return OutsidePlugin.of(
                name, "ObservationVariance", "public Spread define(NoOptions o, Context c) { " + body + " }");
    }

    private static OutsidePlugin measure(String name, String body) {
        return OutsidePlugin.of(
                name, "IndexMeasure", "public Var value(NoOptions o, StockYear y, double time) { " + body + " }");
    }

    private static OutsidePlugin fishing(String name, String ages, String start, String logF, String next) {
        return OutsidePlugin.of(name, "FishingProcess", """
                public Dynamics define(NoOptions o, Context c) {
                    return new Dynamics() {
                        public List<Integer> ages() { return %s; }
                        public double[] start(IntToDoubleFunction rough) { return new double[] {%s}; }
                        public Var logF(int age, List<Var> states) { return %s; }
                        public MultivariateNormal next(int year, List<Var> previous) { %s }
                    };
                }
                """.formatted(ages, start, logF, next));
    }
}
