package sam.core.internal.joint;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.plugin.Scale;
import sam.api.settings.ModelSettings;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;
import sam.core.internal.declare.Curves;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Parameters;
import sam.core.internal.model.Observed;
import sam.core.internal.model.Processes;
import sam.core.internal.model.Statement;
import sam.core.internal.model.YearState;
import sam.multistock.settings.SummedFleet;

/** One fleet whose observations are sums over stocks. */
public final class Sum {
    /** How far two stocks' copies of a sum may differ, as a share of it. */
    private static final double ROUNDING = 1e-6;

    private final SummedFleet setting;
    private final Roster roster;
    private final Map<String, Fleet> fleets = new LinkedHashMap<>();
    private final String lead;
    private final Range years;
    private final Fleet sums;
    private final Map<String, AgeCurve> availability = new HashMap<>();
    private List<Observed> observed = List.of();

    /** Checks that the stocks agree on the fleet. */
    Sum(SummedFleet setting, Roster roster) {
        this.setting = setting;
        this.roster = roster;
        List<String> stocks = roster.several(setting.stocks(), setting.place());
        for (String stock : stocks) {
            Stock used = roster.used(stock);
            fleets.put(
                    stock,
                    roster.assessment(stock)
                            .stock()
                            .fleet(setting.fleet())
                            .flatMap(named -> used.fleets().stream()
                                    .filter(each -> each.name().equals(named.name()))
                                    .findFirst())
                            .orElseThrow(() ->
                                    mistake("is no fleet in use of " + stock + ", whose fleets are " + used.fleets())));
        }
        lead = stocks.get(0);
        agree("kind", (stock, fleet) -> fleet.kind().name().toLowerCase(Locale.ROOT));
        agree("ages", (stock, fleet) -> fleet.ages() + (gathers(stock, fleet) ? "+" : ""));
        agree("time of year", (stock, fleet) -> Double.toString(fleet.time()));
        agree("years", (stock, fleet) -> within(fleet).map(Range::toString).orElse("none"));
        Fleet first = fleet(lead);
        if (first.kind() == Fleet.Kind.INDEX) {
            agree(
                    "measure",
                    (stock, fleet) -> roster.assessment(stock)
                            .settings()
                            .fleet(fleet.name())
                            .measures()
                            .name());
        }
        if (first.kind() == Fleet.Kind.CATCH_SUM) {
            throw mistake("is a sum of fleets, and cannot also be a sum over stocks");
        }
        if (first.kind() == Fleet.Kind.CATCH && setting.availability().isPresent()) {
            throw mistake("is a catch fleet, and only a survey has an availability");
        }
        years = within(first)
                .orElseThrow(() -> mistake("has the years " + first.years() + ", and none within "
                        + setting.years().orElseThrow()));
        sums = first.withObservations(Table.of(years, first.ages(), this::total));
    }

    public SummedFleet setting() {
        return setting;
    }

    /** The first is the stock whose parameters the sum takes. */
    public List<String> stocks() {
        return List.copyOf(fleets.keySet());
    }

    /** The first stock's fleet, with the sums as its observations. */
    public Fleet sums() {
        return sums;
    }

    /** What {@link #state} stated. */
    public List<Observed> observed() {
        return observed;
    }

    public Map<String, Fleet> fleets() {
        return Collections.unmodifiableMap(fleets);
    }

    /** The fleet as one of the stocks has it. */
    public Fleet fleet(String stock) {
        return Objects.requireNonNull(fleets.get(stock));
    }

    public boolean isOf(String stock, Fleet fleet) {
        return fleets.containsKey(stock) && fleet(stock).name().equals(fleet.name());
    }

    /** A stock's fleet, with an equal part of each sum where it has no part of its own. */
    Fleet guessed(String stock) {
        Fleet own = fleet(stock);
        return own.withObservations(Table.of(
                own.years(),
                own.ages(),
                (year, age) -> years.contains(year) && !setting.parts()
                        ? sums.observations().get(year, age) / fleets.size()
                        : own.observations().get(year, age)));
    }

    /** States the sums, once all the populations are stated. */
    void state(Curves curves) {
        Statement first = roster.statement(lead);
        if (first.isAbsolute(sums)) {
            throw mistake("has an sd that follows from one stock's catches, so it cannot be a sum over stocks");
        }
        List<Integer> ages = first.ages(fleet(lead));
        for (String stock : stocks().subList(1, fleets.size())) {
            List<Integer> own = roster.statement(stock).ages(fleet(stock));
            if (!ages.containsAll(own)) {
                throw mistake("differs between the stocks in the ages that have an F: " + ages + " in " + lead
                        + ", but " + own + " in " + stock);
            }
            setting.availability()
                    .ifPresent(smoother -> availability.put(
                            stock,
                            curves.declare(
                                    Owner.POPULATION,
                                    Parameters.name("availability", setting.fleet(), stock),
                                    smoother,
                                    ages,
                                    Scale.POSITIVE,
                                    age -> 0)));
        }
        observed = roster.model().naming(lead, () -> first.observeSums(sums, this::abundance));
    }

    /** What the fleet samples of one stock. */
    public Var abundance(String stock, int year, int age) {
        return abundance(stock, roster.statement(stock).year(year), age);
    }

    /** The same in a year that may lie beyond the model's own. */
    public Var abundance(String stock, YearState year, int age) {
        Var own = roster.statement(stock).abundance(fleet(stock), year, age);
        AgeCurve relative = availability.get(stock);
        return relative == null ? own : own.times(relative.at(age));
    }

    /** What it samples of them all. */
    public Var abundance(int year, int age) {
        return Var.sum(fleets.keySet().stream()
                .map(stock -> abundance(stock, year, age))
                .toList());
    }

    private Optional<Range> within(Fleet fleet) {
        Range asked = setting.years().orElse(fleet.years());
        int first = Math.max(asked.first(), fleet.years().first());
        int last = Math.min(asked.last(), fleet.years().last());
        return first <= last ? Optional.of(new Range(first, last)) : Optional.empty();
    }

    /** Whether the fleet's last age holds all older fish of a stock. */
    private boolean gathers(String stock, Fleet fleet) {
        Stock used = roster.used(stock);
        ModelSettings settings = roster.assessment(stock).settings();
        return fleet.ages().last() == used.ages().last()
                ? Processes.hasPlusGroup(used, settings)
                : fleet.kind() == Fleet.Kind.SURVEY
                        && settings.fleet(fleet.name()).plusGroup().orElse(false);
    }

    private void agree(String what, BiFunction<String, Fleet, String> property) {
        String first = property.apply(lead, fleet(lead));
        fleets.forEach((stock, fleet) -> {
            String own = property.apply(stock, fleet);
            if (!own.equals(first)) {
                throw mistake("differs between the stocks in its " + what + ": " + first + " in " + lead + ", but "
                        + own + " in " + stock);
            }
        });
    }

    private double total(int year, int age) {
        double[] values = fleets.values().stream()
                .mapToDouble(fleet -> fleet.observations().get(year, age))
                .toArray();
        if (setting.parts()) {
            return Arrays.stream(values).anyMatch(value -> value < 0)
                    ? Double.NaN
                    : Arrays.stream(values).sum();
        }
        for (int i = 1; i < values.length; i++) {
            if ((values[0] > 0 || values[i] > 0) && !(Math.abs(values[i] - values[0]) <= ROUNDING * values[0])) {
                throw mistake(
                        "differs between the stocks in " + year + (age == Fleet.NO_AGE ? "" : " at age " + age) + ": "
                                + values[0] + " in "
                                + lead + ", but " + values[i] + " in " + stocks().get(i)
                                + ". Each stock's table must hold the whole sum, unless 'parts' says that they are to be added");
            }
        }
        return values[0];
    }

    private InputException mistake(String cause) {
        return InputException.at(setting.place(), "the summed fleet " + setting.fleet() + " " + cause);
    }
}
