package sam.mse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.multistock.settings.SummedFleet;

/** Which stocks of a model are observed together, and which are fished together, in the simulated years. */
final class Mixing {
    private final List<String> names;
    private final List<SummedFleet> sums = new ArrayList<>();
    private final List<SummedFleet> goingOn = new ArrayList<>();
    private final List<Set<Integer>> fisheries = new ArrayList<>();

    /** Takes a model as it was given, and each stock's continuation in its order. */
    Mixing(AssessmentModel given, List<Continuation> stocks) {
        names = List.copyOf(given.stocks().keySet());
        IntStream.range(0, names.size()).forEach(place -> fisheries.add(Set.of(place)));
        given.sums().forEach(sum -> add(sum, given, stocks));
        given.scaledFishing().forEach(scaled -> join(List.of(scaled.leader(), scaled.stock())));
    }

    /** A model of the stocks' continuations, in which a sum that holds for a fleet's last observations goes on. */
    AssessmentModel continued(AssessmentModel model) {
        return sums.isEmpty() ? model : model.toBuilder().sums(sums).build();
    }

    /** The places of the stocks that one quota is taken from. Every stock is in one such fishery, most often alone. */
    List<Set<Integer>> fisheries() {
        return fisheries;
    }

    /** The stocks that one stock's fleet sums, in the model's order; none if it observes that stock alone. */
    List<String> summed(String stock, String fleet) {
        return goingOn.stream()
                .filter(sum -> sum.fleet().equals(fleet) && sum.stocks().contains(stock))
                .flatMap(sum -> sum.stocks().stream())
                .toList();
    }

    /** Refuses an assessment whose sums this operating model cannot simulate. Takes each stock's sampling. */
    void checkServes(Mixing assessed, List<Sampling> sampling) {
        if (!outline().equals(assessed.outline())) {
            throw new InputException("the operating model and the assessment must have the same sums, but have "
                    + outline() + " and " + assessed.outline());
        }
        for (SummedFleet sum : goingOn) {
            long kinds = sum.stocks().stream()
                    .map(stock -> sampling.get(names.indexOf(stock)).plans().stream()
                            .filter(plan -> plan.fleet().name().equals(sum.fleet()))
                            .map(plan -> List.of(plan.last(), plan.interval(), plan.ages()))
                            .toList())
                    .distinct()
                    .count();
            if (kinds > 1) {
                throw InputException.at(
                        sum.place(),
                        "to simulate the summed fleet " + sum.fleet()
                                + ", its stocks need the same last year of it, recent ages and mse.surveyIntervals");
            }
        }
    }

    /** What the user should know of one true stock, by its place. */
    Optional<String> warning(int place) {
        return fisheries.stream()
                .filter(fishery -> fishery.size() > 1 && fishery.contains(place))
                .map(fishery ->
                        String.join(" and ", fishery.stream().map(names::get).toList())
                                + " are fished together, so their quotas are added and taken with one factor on F. A stock's"
                                + " catch can then lie above or below its own quota")
                .findFirst();
    }

    private Set<String> outline() {
        return new TreeSet<>(goingOn.stream()
                .map(sum -> sum.fleet() + " of " + sum.stocks() + (sum.parts() ? " in parts" : ""))
                .toList());
    }

    /** With its fleet by name, since a continuation has only the fleets in use and so numbers them anew. */
    private void add(SummedFleet sum, AssessmentModel given, List<Continuation> stocks) {
        List<String> own = names.stream()
                .filter(name -> sum.stocks().isEmpty() || sum.stocks().contains(name))
                .toList();
        List<String> fleets = own.stream()
                .map(name -> Objects.requireNonNull(given.stocks().get(name)).stock())
                .map(stock -> stock.fleet(sum.fleet()).orElseThrow().name())
                .distinct()
                .toList();
        if (fleets.size() > 1) {
            throw InputException.at(
                    sum.place(),
                    "an evaluation needs a summed fleet to have one name in all its stocks, not " + fleets);
        }
        Continuation lead = stocks.get(names.indexOf(own.get(0)));
        Fleet fleet = lead.assessment().stock().fleet(fleets.get(0)).orElseThrow();
        boolean goesOn = sum.years()
                .map(years -> years.last() >= Continuation.lastObserved(fleet))
                .orElse(true);
        Optional<Range> years = sum.years().map(span -> goesOn ? span.span(Range.of(lead.lastYear() + 1)) : span);
        SummedFleet named = new SummedFleet(fleet.name(), own, years, sum.parts(), sum.availability(), sum.place());
        sums.add(named);
        if (goesOn) {
            goingOn.add(named);
            if (fleet.isCatch()) {
                join(own);
            }
        }
    }

    private void join(List<String> stocks) {
        Set<Integer> places = new TreeSet<>(stocks.stream().map(names::indexOf).toList());
        List<Set<Integer>> joined = fisheries.stream()
                .filter(other -> !Collections.disjoint(other, places))
                .toList();
        joined.forEach(places::addAll);
        fisheries.removeAll(joined);
        fisheries.add(places);
    }
}
