package sam.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.distribution.Normal;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.Basis;
import sam.autodiff.Var;

/** A model of ages 1 to 4 in which parameters are constants: the given values, or else their starts. */
public final class StubContext implements Recruitment.Context, FishingProcess.Context {
    private static final Range YEARS = new Range(2000, 2001);
    private static final Range AGES = new Range(1, 4);

    private final Map<String, Var> values;
    private final List<String> declared = new ArrayList<>();

    public StubContext(Map<String, Var> values) {
        this.values = values;
    }

    /** Reads values such as {@code "a=2 b=0.5"}. */
    public static Map<String, Var> values(String text) {
        return Stream.of(text.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Var.of(Double.parseDouble(pair[1]))));
    }

    public List<String> declared() {
        return declared;
    }

    @Override
    public Stock stock() {
        Table ones = Table.filled(YEARS, AGES, 1);
        Fishery fishery = new Fishery(ones, ones, ones, ones, ones);
        return new Stock(
                "stub",
                List.of(Fleet.catches("trawl", ones, fishery), Fleet.catches("net", ones, fishery)),
                new Biology(ones, ones, ones, ones));
    }

    @Override
    public Var parameter(String name, Scale scale, double start) {
        declared.add(name);
        return values.getOrDefault(name, scale.toNatural(Var.of(scale.toWorking(start))));
    }

    @Override
    public Var latent(String name, Normal distribution) {
        throw new UnsupportedOperationException();
    }

    @Override
    public AgeCurve byAge(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale, double start) {
        return age -> Var.of(start);
    }

    @Override
    public Basis basis(String quantity, Smoothing smoothing, List<Integer> ages) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double typicalRecruits() {
        return 3e6;
    }

    @Override
    public double typicalSsb() {
        return 2e5;
    }

    @Override
    public Fleet fleet() {
        return stock().fleets().get(0);
    }

    @Override
    public List<Integer> caughtAges() {
        return AGES.toList();
    }
}
