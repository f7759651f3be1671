package sam.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Trait;
import sam.api.result.AgeParameter;
import sam.api.result.Fit;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.internal.model.Field;
import sam.core.internal.model.Observed;
import sam.core.internal.model.StockModel;
import sam.core.internal.model.YearState;

/** The derivative of Mohn's rho in every datum, which Earl proposed (ICES 2022, section 11.15). */
final class RhoSlopes {
    private record Datum(String name, String input, int fleet, int year, int age) {}

    private final Fit full;
    private final List<Datum> data = new ArrayList<>();
    private final Shifts shifts;

    RhoSlopes(Fit full) {
        this.full = full;
        shifts = new Shifts(full);
        StockModel model = shifts.model();
        Stock all = full.assessment().stock();
        Map<String, Integer> numbers = all.fleets().stream().collect(Collectors.toMap(Fleet::name, all::number));
        for (Observed cell : model.observed()) {
            if (!Double.isNaN(cell.site().value())) {
                data.add(new Datum(
                        cell.site().name(),
                        "observation",
                        numbers.getOrDefault(cell.fleet(), all.tagNumber()),
                        cell.year(),
                        cell.age()));
            }
        }
        for (Trait trait : Trait.values()) {
            String input = trait.name().toLowerCase(Locale.ROOT).replace('_', '-');
            List<String> fleets = trait == Trait.CATCH_WEIGHT
                    ? model.stock().catchFleets().stream().map(Fleet::name).toList()
                    : List.of("");
            for (String fleet : fleets) {
                for (int year : model.stock().years()) {
                    model.stock()
                            .ages()
                            .forEach(age -> data.add(new Datum(
                                    Field.name(trait, fleet, year, age),
                                    input,
                                    numbers.getOrDefault(fleet, AgeParameter.NO_FLEET),
                                    year,
                                    age)));
                }
            }
        }
    }

    /**
     * Rho is the mean of ratio - 1, so its slope is the mean of ratio × (slope of the peel's log - slope of the full fit's).
     *
     * Each peel's part is a job of the batch.
     */
    List<RhoSlope> of(Retro.Rho rho, Batch batch) {
        List<Integer> years = rho.years();
        List<String> names = data.stream()
                .flatMap(datum -> Stream.of(datum.name(), Field.OBSERVED + datum.name()))
                .distinct()
                .toList();
        List<Outcome> parts = batch.run(
                "Slopes of the peels",
                rho.peels() + " " + years,
                years.size(),
                new Parts(full, rho.peels(), years, names));
        parts.stream().flatMap(part -> part.failure().stream()).findFirst().ifPresent(why -> {
            throw new InputException("the slopes of rho cannot be found: " + why);
        });
        List<Iterator<Double>> values =
                parts.stream().map(part -> part.values().iterator()).toList();
        Map<Quantity, Map<String, Double>> sums = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            Map<String, Double> sum = new HashMap<>();
            Var weighted = Var.ZERO;
            for (int i = 0; i < years.size(); i++) {
                Iterator<Double> part = values.get(i);
                double share = part.next();
                weighted = share == 0
                        ? weighted
                        : weighted.minus(log(shifts, quantity, years.get(i)).times(share));
                for (int left = part.next().intValue(); left > 0; left--) {
                    sum.merge(names.get(part.next().intValue()), part.next(), Double::sum);
                }
            }
            shifts.slopes(weighted).forEach((name, slope) -> sum.merge(name, slope, Double::sum));
            sums.put(quantity, sum);
        }
        List<RhoSlope> slopes = new ArrayList<>();
        for (Datum datum : data) {
            Map<Quantity, Double> own = new EnumMap<>(Quantity.class);
            sums.forEach((quantity, sum) -> Stream.of(datum.name(), Field.OBSERVED + datum.name())
                    .map(sum::get)
                    .filter(Objects::nonNull)
                    .forEach(slope -> own.put(quantity, slope)));
            if (!own.isEmpty()) {
                Stream.of(Quantity.values()).forEach(quantity -> own.putIfAbsent(quantity, 0.0));
                slopes.add(new RhoSlope(datum.input(), datum.fleet(), datum.year(), datum.age(), own));
            }
        }
        return slopes;
    }

    private static Var log(Shifts stated, Quantity quantity, int year) {
        List<YearState> years = stated.model().years();
        return quantity.of(years.get(year - years.get(0).year())).log();
    }

    /** Gives for each quantity the peel's share of rho, a count, and so many pairs of a name's place and its slope. */
    private record Parts(Fit full, List<Integer> numbers, List<Integer> years, List<String> names)
            implements Batch.Task {
        @Override
        public Batch.Job prepare(Sam shared) {
            return (index, sam) -> {
                Fit peel = Retro.peel(full, numbers.get(index), sam);
                Shifts stated = new Shifts(peel);
                int year = years.get(index);
                List<Double> values = new ArrayList<>();
                for (Quantity quantity : Quantity.values()) {
                    IntToDoubleFunction whole =
                            each -> quantity.of(full.year(each)).value();
                    if (whole.applyAsDouble(year) == 0) {
                        Collections.addAll(values, 0.0, 0.0);
                        continue;
                    }
                    double share = quantity.of(peel.year(year)).value()
                            / whole.applyAsDouble(year)
                            / years.stream()
                                    .filter(each -> whole.applyAsDouble(each) > 0)
                                    .count();
                    Map<String, Double> slopes =
                            stated.slopes(log(stated, quantity, year).times(share));
                    List<Integer> places = IntStream.range(0, names.size())
                            .filter(k -> slopes.containsKey(names.get(k)))
                            .boxed()
                            .toList();
                    Collections.addAll(values, share, (double) places.size());
                    places.forEach(k -> Collections.addAll(values, (double) k, slopes.get(names.get(k))));
                }
                return new Outcome(values, peel.failure());
            };
        }
    }
}
