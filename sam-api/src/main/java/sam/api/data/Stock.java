package sam.api.data;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.Range;

/** A stock's data. Its fleets are numbered from 1, in the order given: catch fleets, surveys, sums, and then the tags. */
public record Stock(
        String name, List<Fleet> fleets, Biology biology, List<TagRecapture> tags, List<Covariate> covariates) {
    public Stock {
        fleets = List.copyOf(fleets);
        tags = List.copyOf(tags);
        covariates = List.copyOf(covariates);
        if (covariates.stream().map(Covariate::name).distinct().count() < covariates.size()) {
            throw new InputException("two covariates have the same name");
        }
        if (fleets.isEmpty() || fleets.get(0).kind() != Fleet.Kind.CATCH) {
            throw new InputException("a stock's first fleet must be a catch fleet");
        }
        Set<String> names = new HashSet<>();
        for (Fleet fleet : fleets) {
            if (!names.add(fleet.name())) {
                throw new InputException("two fleets are named " + fleet.name());
            }
        }
    }

    /** A stock with no tags and no covariates. */
    public Stock(String name, List<Fleet> fleets, Biology biology) {
        this(name, fleets, biology, List.of(), List.of());
    }

    public Stock withFleets(List<Fleet> fleets) {
        return new Stock(name, fleets, biology, tags, covariates);
    }

    /** This stock with each table of its biology and its fisheries replaced. */
    public Stock withTables(UnaryOperator<Table> change) {
        List<Fleet> changed = fleets.stream()
                .map(fleet -> fleet.kind() != Fleet.Kind.CATCH
                        ? fleet
                        : fleet.withFishery(new Fishery(
                                change.apply(fleet.fishery().catchWeight()),
                                change.apply(fleet.fishery().landingWeight()),
                                change.apply(fleet.fishery().discardWeight()),
                                change.apply(fleet.fishery().landedFraction()),
                                change.apply(fleet.fishery().fBeforeSpawning()))))
                .toList();
        return new Stock(
                name,
                changed,
                new Biology(
                        change.apply(biology.naturalMortality()),
                        change.apply(biology.stockWeight()),
                        change.apply(biology.maturity()),
                        change.apply(biology.mBeforeSpawning())),
                tags,
                covariates);
    }

    /** The number that the tags go by in results. */
    public int tagNumber() {
        return fleets.size() + 1;
    }

    /** From the first to the last year that any fleet covers. */
    public Range years() {
        return span(fleets.stream().map(Fleet::years));
    }

    /** From the first to the last year that any catch fleet or sum of them covers. */
    public Range catchYears() {
        return span(fleets.stream().filter(Fleet::isCatch).map(Fleet::years));
    }

    /** From the youngest to the oldest age that any fleet covers. */
    public Range ages() {
        return span(fleets.stream()
                .filter(fleet -> fleet.kind() != Fleet.Kind.INDEX)
                .map(Fleet::ages));
    }

    public List<Fleet> catchFleets() {
        return fleets.stream().filter(fleet -> fleet.kind() == Fleet.Kind.CATCH).toList();
    }

    /** The fleet's number, from 1. */
    public int number(Fleet fleet) {
        for (int i = 0; i < fleets.size(); i++) {
            if (fleets.get(i).name().equals(fleet.name())) {
                return i + 1;
            }
        }
        throw new IllegalArgumentException(fleet + " is not a fleet of " + name);
    }

    /** The name of the fleet with this number, or "Tags" for {@link #tagNumber}. */
    public String fleetName(int number) {
        return number == tagNumber() ? "Tags" : fleets.get(number - 1).name();
    }

    /** The fleet with this name or, failing that, this number. */
    public Optional<Fleet> fleet(String nameOrNumber) {
        return fleets.stream()
                .filter(fleet -> fleet.name().equals(nameOrNumber))
                .findFirst()
                .or(() -> fleets.stream()
                        .filter(fleet -> Integer.toString(number(fleet)).equals(nameOrNumber))
                        .findFirst());
    }

    private static Range span(Stream<Range> ranges) {
        return ranges.reduce(Range::span).orElseThrow();
    }
}
