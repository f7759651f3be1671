package sam.core.internal.declare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.numeric.Spectrum;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.api.smoothing.NonlinearSmoother;
import sam.autodiff.Var;
import sam.core.internal.law.Realiser;

/** The quantities that vary by age. Each goes through an age smoother, or takes another fleet's values. */
public final class Curves {
    /**
     * One quantity of one fleet.
     *
     * @param fleet its name; empty for the population
     * @param working by age, on the working scale
     * @param level whether it is the same at all ages, whatever its coefficients
     */
    public record Curve(String quantity, String fleet, Scale scale, Map<Integer, Var> working, boolean level)
            implements AgeCurve {
        public String name() {
            return Parameters.name(quantity, fleet);
        }

        /** The working value that another fleet or stock can take at an age. */
        public Optional<Var> offered(int age) {
            return level ? working.values().stream().findFirst() : Optional.ofNullable(working.get(age));
        }

        @Override
        public Var at(int age) {
            Var value = working.get(age);
            if (value == null) {
                throw new IllegalArgumentException(
                        quantity + " was declared for ages " + working.keySet() + ", not " + age);
            }
            return scale.toNatural(value);
        }
    }

    private record Subject(List<Integer> ages, String quantity, Scale scale) implements AgeSmoother.Context {}

    private static final Set<String> SHARED_ALONE = Set.of(AgeSmoother.Context.CATCHABILITY, "power");

    private final Function<String, Optional<Fleet>> fleets;
    private final Catalogue catalogue;
    private final Parameters parameters;
    private final Penalties penalties;
    private final Map<List<String>, Curve> curves = new LinkedHashMap<>();
    private final Map<String, String> quantityByLabel = new HashMap<>();
    /** The penalties of fleets with no observations. Each counts only once another fleet takes its curve. */
    private final Map<List<String>, Runnable> waiting = new LinkedHashMap<>();

    private final Map<List<String>, DoubleConsumer> restarts = new HashMap<>();

    public Curves(Stock stock, Catalogue catalogue, Parameters parameters, Penalties penalties) {
        this(stock::fleet, catalogue, parameters, penalties);
    }

    private Curves(
            Function<String, Optional<Fleet>> fleets, Catalogue catalogue, Parameters parameters, Penalties penalties) {
        this.fleets = fleets;
        this.catalogue = catalogue;
        this.parameters = parameters;
        this.penalties = penalties;
    }

    /** For a model that has no stock. */
    public static Curves withoutFleets(Catalogue catalogue, Realiser realiser, Parameters parameters) {
        return new Curves(name -> Optional.empty(), catalogue, parameters, new Penalties(realiser, parameters));
    }

    Catalogue catalogue() {
        return catalogue;
    }

    public List<Curve> all() {
        return List.copyOf(curves.values());
    }

    /** Declares a curve, with a start by age on the working scale. */
    public Curve declare(
            Owner owner,
            String quantity,
            Smoothing smoothing,
            List<Integer> ages,
            Scale scale,
            IntToDoubleFunction start) {
        return declare(owner, quantity, smoothing, ages, scale, start, Optional.empty());
    }

    /** The same, with a change to the smoother's basis, such as a constraint. */
    public Curve declare(
            Owner owner,
            String quantity,
            Smoothing smoothing,
            List<Integer> ages,
            Scale scale,
            IntToDoubleFunction start,
            UnaryOperator<Basis> change) {
        return declare(owner, quantity, smoothing, ages, scale, start, Optional.of(change));
    }

    private Curve declare(
            Owner owner,
            String quantity,
            Smoothing smoothing,
            List<Integer> ages,
            Scale scale,
            IntToDoubleFunction start,
            Optional<UnaryOperator<Basis>> change) {
        Optional<Curve> lent = parameters.sharing().curve(Parameters.name(quantity, owner.name()), scale, ages);
        Curve curve;
        if (ages.isEmpty()) {
            curve = new Curve(quantity, owner.name(), scale, Map.of(), false);
        } else if (lent.isPresent()) {
            Map<Integer, Var> working = new LinkedHashMap<>();
            ages.forEach(age -> working.put(age, lent.get().offered(age).orElseThrow()));
            curve = new Curve(quantity, owner.name(), scale, working, lent.get().level());
        } else if (smoothing instanceof Choice choice) {
            Plugin plugin = new Plugin(catalogue, ExtensionPoint.AGE_SMOOTHER, choice);
            if (change.isEmpty() && plugin.component() instanceof NonlinearSmoother<?> formula) {
                Map<Integer, Var> working = new CurveScope(
                                parameters, owner.name(), quantity, scale, List.copyOf(ages), start)
                        .define(formula, plugin);
                curve = new Curve(quantity, owner.name(), scale, working, ages.size() == 1);
            } else {
                Basis basis = change.orElse(UnaryOperator.identity()).apply(basis(quantity, choice, ages, scale));
                curve = smooth(owner.name(), choice, basis, new Subject(List.copyOf(ages), quantity, scale), start);
            }
        } else {
            curve = borrow(owner, (Smoothing.SameAs) smoothing, new Subject(ages, quantity, scale));
        }
        if (curves.put(List.of(quantity, owner.name()), curve) != null) {
            throw new IllegalArgumentException("the quantity " + quantity + " is declared twice");
        }
        return curve;
    }

    /** Notes that another fleet or stock takes a curve's values, so that data bear on it. */
    public void lend(Curve curve) {
        Optional.ofNullable(waiting.remove(List.of(curve.quantity(), curve.fleet())))
                .ifPresent(Runnable::run);
    }

    /** The penalised curves so far. */
    public List<Penalties.Penalised> penalised() {
        return penalties.all();
    }

    /** Asks the fit to try a second start, with a declared curve level at this working value. */
    public void secondStart(Owner owner, String quantity, double value) {
        restarts.getOrDefault(List.of(quantity, owner.name()), none -> {}).accept(value);
    }

    /** A smoother's basis, checked. */
    public Basis basis(String quantity, Smoothing smoothing, List<Integer> ages, Scale scale) {
        if (!(smoothing instanceof Choice choice)) {
            throw Plugin.mistake(smoothing.place(), quantity + " needs a smoother of its own, and cannot take sameAs");
        }
        Plugin plugin = new Plugin(catalogue, ExtensionPoint.AGE_SMOOTHER, choice);
        Subject subject = new Subject(List.copyOf(ages), quantity, scale);
        Basis basis = plugin.call(() -> basis((AgeSmoother<?>) plugin.component(), plugin, subject));
        if (basis.design().rows() != ages.size()) {
            throw plugin.fault("returned " + basis.design().rows() + " rows for " + ages.size() + " ages");
        }
        boolean finite = Arrays.stream(basis.design().toArray())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
        if (!finite || !basis.offset().stream().allMatch(Double::isFinite)) {
            throw plugin.fault("returned a basis that holds NaN or an infinity");
        }
        if (!basis.penalties().stream()
                .allMatch(penalty -> Spectrum.of(penalty.matrix()).isNonNegative())) {
            throw plugin.fault("returned a penalty that can be negative");
        }
        return basis;
    }

    private static <O extends Record> Basis basis(AgeSmoother<O> smoother, Plugin plugin, Subject subject) {
        return smoother.basis(plugin.options(smoother), subject);
    }

    private Curve smooth(String fleet, Choice choice, Basis basis, Subject subject, IntToDoubleFunction start) {
        List<Integer> ages = subject.ages();
        double[] starts = leastSquares(
                basis, ages.stream().mapToDouble(start::applyAsDouble).toArray());
        double[][] design = basis.design().toArray();
        // Where each age has one coefficient as it is, the coefficients are values of the quantity.
        boolean plain = IntStream.range(0, design.length)
                .allMatch(i -> isIndicator(design[i], basis.offset().get(i)));
        Scale scale = plain ? subject.scale() : Scale.REAL;
        List<Var> coefficients = new ArrayList<>();
        for (int j = 0; j < starts.length; j++) {
            String name =
                    Parameters.name(subject.quantity(), fleet, basis.names().get(j));
            double value = starts[j];
            checkLabel(basis.shared().get(j), subject.quantity(), choice);
            coefficients.add(parameters.shared(
                    basis.shared().get(j),
                    () -> basis.isLatent()
                            ? parameters.flat(name, scale, value)
                            : parameters.working(name, scale, value, Double.POSITIVE_INFINITY)));
        }
        restarts.put(List.of(subject.quantity(), fleet), value -> {
            double[] others =
                    leastSquares(basis, ages.stream().mapToDouble(age -> value).toArray());
            for (int j = 0; j < others.length; j++) {
                parameters.secondStart(
                        Parameters.name(subject.quantity(), fleet, basis.names().get(j)), others[j]);
            }
        });
        Runnable penalise = () -> penalties.add(subject.quantity(), fleet, choice.name(), basis, coefficients);
        if (fleets.apply(fleet).map(Fleet::hasObservations).orElse(true)) {
            penalise.run();
        } else {
            waiting.put(List.of(subject.quantity(), fleet), penalise);
        }
        Map<Integer, Var> working = new LinkedHashMap<>();
        IntStream.range(0, ages.size()).forEach(i -> working.put(ages.get(i), basis.value(i, coefficients)));
        boolean level = Arrays.stream(design).allMatch(row -> Arrays.equals(row, design[0]))
                && Set.copyOf(basis.offset()).size() == 1;
        return new Curve(subject.quantity(), fleet, subject.scale(), working, level);
    }

    /** Different sds can share a value. A catchability or a power that is also something else is a slip of the pen. */
    private void checkLabel(String label, String quantity, Choice choice) {
        String first = label.isEmpty() ? quantity : quantityByLabel.computeIfAbsent(label, unused -> quantity);
        if (!first.equals(quantity) && (SHARED_ALONE.contains(first) || SHARED_ALONE.contains(quantity))) {
            throw Plugin.mistake(
                    choice.place(),
                    "the label '" + label + "' would make a " + first + " equal to a value of " + quantity
                            + "; give them different labels");
        }
    }

    private static boolean isIndicator(double[] row, double offset) {
        double[] used = Arrays.stream(row).filter(entry -> entry != 0).toArray();
        return used.length == 0 || (used.length == 1 && used[0] == 1 && offset == 0);
    }

    /** The coefficients nearest the target. The penalties cope with a nearly singular design. */
    private static double[] leastSquares(Basis basis, double[] target) {
        Matrix design = basis.design();
        Matrix gram = design.transpose().times(design);
        Matrix penalised = Matrix.of(
                gram.rows(),
                gram.rows(),
                (i, j) -> gram.get(i, j)
                        + basis.penalties().stream()
                                .mapToDouble(penalty -> penalty.matrix().get(i, j))
                                .sum());
        Matrix right = design.transpose()
                .times(Matrix.of(
                        target.length, 1, (i, j) -> target[i] - basis.offset().get(i)));
        return Spectrum.of(penalised).solve(right.transpose().toArray()[0]);
    }

    private Curve borrow(Owner owner, Smoothing.SameAs sameAs, Subject subject) {
        String what = "sameAs " + sameAs.fleet() + ": ";
        // A number would change its meaning when a fleet is left out.
        Fleet other = fleets.apply(sameAs.fleet())
                .filter(fleet -> fleet.name().equals(sameAs.fleet()))
                .orElseThrow(() -> Plugin.mistake(sameAs.place(), what + "no fleet in use has that name"));
        owner.sibling().accept(other);
        Curve source = curves.get(List.of(subject.quantity(), other.name()));
        if (source == null || source.working().isEmpty() || owner.fleet() == null) {
            throw Plugin.mistake(sameAs.place(), what + "that fleet has no " + subject.quantity() + " of its own");
        }
        lend(source);
        Map<Integer, Var> working = new LinkedHashMap<>();
        for (int age : subject.ages()) {
            Var value = source.offered(age).orElse(null);
            if (value == null) {
                String needed = age == Fleet.NO_AGE ? "a single value" : "a value at age " + age;
                throw Plugin.mistake(
                        sameAs.place(),
                        what + owner.name() + " needs " + needed + ", but that " + subject.quantity()
                                + " varies over ages " + source.working().keySet());
            }
            working.put(age, value);
        }
        return new Curve(subject.quantity(), owner.name(), subject.scale(), working, source.level());
    }
}
