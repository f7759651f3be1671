package sam.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.checks.Ranges;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.data.TagRecapture;
import sam.api.settings.ModelSettings;

/** The part of a stock's data that the settings ask for: its fleets, its years and its plus group. */
public final class Selection {
    private Selection() {}

    public static Stock of(Assessment assessment, Warnings warnings) {
        Stock all = assessment.stock();
        ModelSettings settings = assessment.settings();
        for (String name : settings.fleetNames()) {
            if (all.fleets().stream().noneMatch(fleet -> fleet.name().equals(name))) {
                throw new InputException(
                        "there are settings for a fleet named " + name + ", but the fleets are " + all.fleets());
            }
        }
        settings.check(all);
        Range years = settings.years().orElse(all.years());
        if (!all.years().contains(years)) {
            throw new InputException("the years " + years + " are not among those of the data, " + all.years());
        }
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : all.fleets()) {
            boolean within = fleet.years().first() <= years.last()
                    && years.first() <= fleet.years().last();
            if (fleet.kind() == Fleet.Kind.CATCH
                    && !(within && settings.fleet(fleet.name()).used())) {
                throw new InputException("the catch fleet " + fleet
                        + " cannot be left out, since its catches were taken from the stock");
            }
            if (!within) {
                warnings.add(fleet + " has no data in " + years + ", and is left out");
            } else if (settings.fleet(fleet.name()).used()) {
                fleets.add(ClosedYears.withWeights(cut(fleet, years), settings, warnings));
            }
        }
        List<TagRecapture> tags = all.tags().stream()
                .filter(row -> settings.years().isEmpty()
                        || (years.contains(row.releaseYear()) && years.contains(row.recaptureYear())))
                .toList();
        Stock stock = new Stock(all.name(), fleets, all.biology(), tags, all.covariates());
        if (stock.years().size() < 2 || stock.ages().size() < 2) {
            throw new InputException(
                    "a model needs at least two years and two ages, not " + stock.years() + " and " + stock.ages());
        }
        if (!stock.ages().equals(all.ages())) {
            warnings.add("the fleets in use cover ages " + stock.ages()
                    + " only, so recruitment and the plus group are not those of ages " + all.ages());
        }
        for (Fleet fleet : stock.catchFleets()) {
            if (fleet.ages().last() < settings.plusGroup().orElse(stock.ages().last())
                    && settings.fleet(fleet.name()).plusGroup().orElse(stock.number(fleet) == 1)) {
                warnings.add("the catch of " + fleet + " at its last age, "
                        + fleet.ages().last()
                        + ", is taken to hold no older fish. If it does, set 'plusGroup' to that age");
            }
        }
        Ranges.check(stock, settings);
        return settings.plusGroup()
                .map(age -> new PlusGroup(stock, age).gather(settings, warnings))
                .orElse(stock);
    }

    private static Fleet cut(Fleet fleet, Range years) {
        Range kept = new Range(
                Math.max(years.first(), fleet.years().first()),
                Math.min(years.last(), fleet.years().last()));
        return kept.equals(fleet.years())
                ? fleet
                : fleet.withObservations(Table.of(kept, fleet.ages(), fleet.observations()::get));
    }
}
