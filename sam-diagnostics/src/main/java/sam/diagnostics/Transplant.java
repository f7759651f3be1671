package sam.diagnostics;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Draw;
import sam.api.result.Fit;
import sam.api.result.SimulatedModel;
import sam.core.FittedModel;
import sam.diagnostics.internal.DataSource;
import sam.diagnostics.internal.Preconditions;
import sam.multistock.settings.Composition;
import sam.multistock.settings.Haul;

/** Gives one model the data that another has simulated. It keeps its settings, its gaps, and any biology that is not simulated. */
final class Transplant {
    private record Datum(String fleet, int year, int age, float value) {}

    private final FittedModel source;
    private final FittedModel target;

    /** The target in the form that takes simulated data. Only the places of its observations count. */
    private final AssessmentModel form;

    /** Throws an {@link InputException} if the target uses data that the source does not simulate. */
    Transplant(FittedModel source, FittedModel target) {
        this.source = source;
        this.target = target;
        Preconditions.converged(target);
        if ((source.model().isJoint() || target.model().isJoint())
                && !List.copyOf(source.stocks().keySet())
                        .equals(List.copyOf(target.stocks().keySet()))) {
            throw new InputException("it must have the stocks of the simulating model, in the same order");
        }
        Set<Datum> simulated = data(source).collect(Collectors.toSet());
        data(target).filter(each -> !simulated.contains(each)).findFirst().ifPresent(each -> {
            throw new InputException("it may use only data that the simulating model uses too, but its value of "
                    + each.fleet() + " in " + each.year() + (each.age() == Fleet.NO_AGE ? "" : " at age " + each.age())
                    + " is not among them");
        });
        target.stocks().forEach((name, own) -> {
            Stock real = source.stock(inSource(name)).stock();
            require(
                    real.years().contains(own.stock().years())
                            && real.ages().equals(own.stock().ages()),
                    "years or ages");
            require(own.stock().tags().isEmpty() || own.stock().tags().equals(real.tags()), "tags");
        });
        require(target.model().composition().isEmpty() || samples(target).equals(samples(source)), "samples");
        form = target.simulate(true, Batch.random(0, 0)).model();
    }

    /** The target with these data of the source, and their truth by the target's stocks. */
    SimulatedModel of(SimulatedModel data) {
        Map<String, Draw> truth = new LinkedHashMap<>();
        AssessmentModel.Builder model = form.toBuilder();
        form.stocks().forEach((name, own) -> {
            String from = inSource(name);
            truth.put(name, Objects.requireNonNull(data.truth().get(from)));
            Stock drawn =
                    Objects.requireNonNull(data.model().stocks().get(from)).stock();
            Stock tables = withTables(target.stock(name).stock(), source.stock(from), drawn);
            List<Fleet> fleets = tables.fleets().stream()
                    .map(fleet -> fleet.withObservations(
                            filled(observations(own.stock(), fleet), observations(drawn, fleet))))
                    .toList();
            Stock stock = new Stock(
                    tables.name(),
                    fleets,
                    tables.biology(),
                    tables.tags().isEmpty() ? List.of() : drawn.tags(),
                    tables.covariates());
            model.stock(name, new Assessment(stock, own.settings()));
        });
        form.composition().ifPresent(own -> {
            Composition drawn = data.model().composition().orElseThrow();
            model.composition(own.withSamples(drawn.baseline(), drawn.hauls()));
        });
        return new SimulatedModel(model.build(), truth);
    }

    /** One stock may go by another name in each model. */
    private String inSource(String stock) {
        return source.model().isJoint() ? stock : source.nameOf(source.first());
    }

    /** Takes those tables that the source's random fields observe, and so simulate. */
    private static Stock withTables(Stock own, Fit source, Stock drawn) {
        if (source.fields().isEmpty()) {
            return own;
        }
        require(tables(own).size() == tables(drawn).size(), "catch fleets");
        Iterator<Table> before = tables(source.stock()).iterator();
        Iterator<Table> after = tables(drawn).iterator();
        return own.withTables(table -> {
            Table real = before.next();
            Table simulated = after.next();
            require(real.equals(simulated) || real.equals(table), "tables of biology that a random field simulates");
            return real.equals(simulated) ? table : simulated;
        });
    }

    private static List<Table> tables(Stock stock) {
        List<Table> tables = new ArrayList<>();
        stock.withTables(table -> {
            tables.add(table);
            return table;
        });
        return tables;
    }

    private static Table observations(Stock stock, Fleet like) {
        return stock.fleet(like.name())
                .orElseThrow(() -> new InputException("the simulating model does not use " + like))
                .observations();
    }

    private static Table filled(Table places, Table values) {
        return Table.of(
                places.years(),
                places.ages(),
                (year, age) -> Double.isNaN(places.get(year, age)) ? Double.NaN : values.get(year, age));
    }

    private static Stream<Datum> data(FittedModel fit) {
        return DataSource.of(fit).stream()
                .flatMap(source -> source.cells().stream()
                        .filter(cell -> !Double.isNaN(cell.observed()))
                        .map(cell -> new Datum(source.name(), cell.year(), cell.age(), (float) cell.observed())));
    }

    /** The sampled fish, without the settings or the files that they came with. */
    private static Optional<List<?>> samples(FittedModel fit) {
        return fit.model()
                .composition()
                .map(all -> List.of(
                        all.loci(),
                        all.measurements(),
                        all.baseline(),
                        all.hauls().stream()
                                .map(haul -> new Haul(haul.name(), haul.fleet(), haul.year(), haul.fish(), ""))
                                .toList()));
    }

    private static void require(boolean same, String what) {
        if (!same) {
            throw new InputException("it differs from the simulating model in its " + what);
        }
    }
}
