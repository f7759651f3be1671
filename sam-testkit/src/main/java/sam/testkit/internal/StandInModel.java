package sam.testkit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.distribution.Normal;
import sam.api.fishing.FishingProcess;
import sam.api.observation.IndexMeasure;
import sam.api.observation.ObservationVariance;
import sam.api.observation.StockYear;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Scale;
import sam.api.process.Drift;
import sam.api.recruitment.Recruitment;
import sam.api.result.Estimate;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.Prior;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;

/** The context of a component under test. It checks what is declared, and gives it values of the test's choosing. */
public final class StandInModel
        implements Recruitment.Context,
                FishingProcess.Context,
                ObservationVariance.Context,
                IndexMeasure.Context,
                Drift.Context,
                NonlinearSmoother.Context {
    private static final Stock STOCK =
            new Simulator(0).index(StockYear::ssb).run().stock();

    /** A quantity by age as it was declared. */
    public record Curve(String quantity, Scale scale, Map<Integer, Var> working) {}

    private final Catalogue catalogue;
    private final Fleet fleet;
    private final Function<Unknown, Var> values;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();

    private final Map<String, Var> latents = new HashMap<>();
    private final Function<String, Map<Integer, Estimate>> fitted;

    private List<Integer> ages;
    private int firstYear = Simulator.YEARS.first();

    /** The values are on the working scale. */
    public StandInModel(Catalogue catalogue, String fleet, Function<Unknown, Var> values) {
        this(catalogue, fleet, values, quantity -> Map.of());
    }

    /** With a fit's estimates of the quantities by age, where it has any. */
    public StandInModel(
            Catalogue catalogue,
            String fleet,
            Function<Unknown, Var> values,
            Function<String, Map<Integer, Estimate>> fitted) {
        this.fitted = fitted;
        this.catalogue = catalogue;
        this.fleet = STOCK.fleet(fleet).orElseThrow();
        this.values = values;
        ages = this.fleet.ages().toList();
    }

    /** Changes the ages and the first year that a component is asked for. */
    public StandInModel over(List<Integer> chosenAges, int chosenYear) {
        ages = chosenAges;
        firstYear = chosenYear;
        return this;
    }

    /** In the order in which they were declared. */
    public List<Unknown> unknowns() {
        return List.copyOf(unknowns);
    }

    public List<Curve> curves() {
        return List.copyOf(curves);
    }

    /** Declares a state of the stock, for a formula to be differentiated by. */
    public Var state(String name, double start) {
        return declare(new Unknown(Unknown.Kind.STATE, name, Scale.REAL, start));
    }

    @Override
    public Var parameter(String name, Scale scale, double start) {
        return scale.toNatural(declare(new Unknown(Unknown.Kind.PARAMETER, name, scale, scale.toWorking(start))));
    }

    @Override
    public Var parameter(String name, Scale scale, double start, Prior prior) {
        return parameter(name, scale, start);
    }

    @Override
    public Var coefficient(String name) {
        return declare(new Unknown(Unknown.Kind.LATENT, name, Scale.REAL, 0));
    }

    @Override
    public double start(int age) {
        return Simulator.dome(age);
    }

    @Override
    public String quantity() {
        return CATCHABILITY;
    }

    @Override
    public Scale scale() {
        return Scale.POSITIVE;
    }

    @Override
    public int firstYear() {
        return firstYear;
    }

    @Override
    public Var latent(String name, Normal distribution) {
        return latents.computeIfAbsent(
                name,
                first -> distribution
                        .mean()
                        .plus(distribution.sd().times(declare(new Unknown(Unknown.Kind.LATENT, name, Scale.REAL, 0)))));
    }

    /** The curve is that of the smoother's which is nearest to one level at all ages. */
    @Override
    public AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double start) {
        Map<Integer, Estimate> estimates = fitted.apply(quantity);
        if (!estimates.isEmpty()) {
            return age -> Var.of(Objects.requireNonNull(estimates.get(age)).value());
        }
        Basis basis = basis(smoothing, new Smoothed(ages, quantity, scale));
        Var level = declare(new Unknown(Unknown.Kind.LEVEL, quantity, scale, scale.toWorking(start)));
        double[] atZero = Bases.nearest(basis, row -> 0);
        double[] atOne = Bases.nearest(basis, row -> 1);
        Map<Integer, Var> working = new TreeMap<>();
        for (int i = 0; i < ages.size(); i++) {
            working.put(ages.get(i), level.times(atOne[i] - atZero[i]).plus(atZero[i]));
        }
        curves.add(new Curve(quantity, scale, working));
        return age -> {
            assertThat(ages).as("the ages that %s was declared for", quantity).contains(age);
            return scale.toNatural(Objects.requireNonNull(working.get(age)));
        };
    }

    @Override
    public Basis basis(String quantity, Smoothing smoothing, List<Integer> ages) {
        return basis(smoothing, new Smoothed(ages, quantity, Scale.REAL));
    }

    @Override
    public Stock stock() {
        return STOCK;
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public List<Integer> ages() {
        return ages;
    }

    @Override
    public List<Integer> caughtAges() {
        return ages();
    }

    @Override
    public Smoothing sd() {
        return FleetSettings.builder().build().sd();
    }

    @Override
    public double typicalRecruits() {
        return Simulator.RECRUITS;
    }

    @Override
    public double typicalSsb() {
        return Simulator.SSB;
    }

    private Var declare(Unknown unknown) {
        assertThat(unknowns)
                .as("what was declared before '%s'", unknown.name())
                .noneMatch(earlier ->
                        earlier.kind() == unknown.kind() && earlier.name().equals(unknown.name()));
        unknowns.add(unknown);
        return values.apply(unknown);
    }

    private Basis basis(Smoothing smoothing, Smoothed smoothed) {
        if (!(smoothing instanceof Choice choice)) {
            throw new IllegalArgumentException("a contract tests one fleet, so its options cannot use sameAs");
        }
        return smoothed.basis(catalogue, choice);
    }
}
