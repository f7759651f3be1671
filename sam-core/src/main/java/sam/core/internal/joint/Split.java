package sam.core.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.autodiff.Optimum;
import sam.autodiff.Var;
import sam.core.internal.model.StockModel;

/** Whether the data tell how a sum divides between its stocks. */
public final class Split {
    /** Above this standard error in the logit of a share, the limits of an even split are wider than 27% to 73%. */
    private static final double VAGUE = 0.5;

    private static final String REMEDY =
            "Add composition samples or a survey of one stock alone, or share more between the stocks";

    private Split() {}

    /** Refuses two stocks that are only ever observed together. */
    public static void requireEvidence(StatedModel model) {
        AssessmentModel assessment = model.assessment();
        List<String> unseen = model.stocks().keySet().stream()
                .filter(name -> model.stock(name).observed().stream()
                        .allMatch(cell -> Double.isNaN(cell.site().value())))
                .toList();
        for (int i = 0; i < unseen.size(); i++) {
            for (String other : unseen.subList(0, i)) {
                String one = unseen.get(i);
                List<Sum> sums = model.sums().stream()
                        .filter(sum ->
                                sum.stocks().contains(one) || sum.stocks().contains(other))
                        .toList();
                if (!sums.isEmpty()
                        && sums.stream().allMatch(sum -> sum.stocks().containsAll(List.of(one, other)))
                        && !samplesDiffer(model, assessment, one, other)) {
                    throw InputException.at(
                            sums.get(0).setting().place(),
                            "the data cannot identify the split between " + other + " and " + one
                                    + ": they are only observed together, and no sample tells them apart. Add composition samples, or a survey of one stock alone");
                }
            }
        }
    }

    /** Says which shares of the summed stocks' SSB have wide limits, or none. */
    public static List<String> warnings(StatedModel model, Optimum optimum) {
        List<String> warnings = new ArrayList<>();
        for (List<String> names :
                model.sums().stream().map(Sum::stocks).distinct().toList()) {
            String split = "the split between " + String.join(" and ", names);
            if (optimum.failure().isPresent()) {
                warnings.add("the data may not identify " + split + ". " + REMEDY);
                continue;
            }
            List<StockModel> stocks = names.stream().map(model::stock).toList();
            names.stream()
                    .flatMap(name -> vague(name, model.stock(name), stocks, optimum).stream())
                    .findFirst()
                    .ifPresent(evidence ->
                            warnings.add("the data do not identify " + split + " well: " + evidence + ". " + REMEDY));
        }
        return warnings;
    }

    /** The year with the median uncertainty stands for them all. */
    private static Optional<String> vague(String name, StockModel own, List<StockModel> stocks, Optimum optimum) {
        Map<Integer, Var> logits = new TreeMap<>();
        StockTotals.years(stocks).forEach(year -> logits.put(year, StockTotals.logitShare(own, stocks, year)));
        List<Map.Entry<Integer, Double>> sds = logits.entrySet().stream()
                .map(logit -> Map.entry(logit.getKey(), optimum.sd(logit.getValue())))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        int year = sds.get(sds.size() / 2).getKey();
        double sd = sds.get(sds.size() / 2).getValue();
        if (sd <= VAGUE) {
            return Optional.empty();
        }
        double logit = optimum.value(Objects.requireNonNull(logits.get(year)));
        String limits = Double.isNaN(sd)
                ? "has no limits"
                : String.format(
                        Locale.ROOT,
                        "lies between %.0f%% and %.0f%%",
                        100 / (1 + Math.exp(2 * sd - logit)),
                        100 / (1 + Math.exp(-2 * sd - logit)));
        return Optional.of("the share of " + name + " in their SSB of " + year + " " + limits);
    }

    private static boolean samplesDiffer(StatedModel model, AssessmentModel assessment, String one, String other) {
        return assessment
                        .composition()
                        .filter(samples -> samples.hauls().stream()
                                .anyMatch(haul -> !haul.fish().isEmpty()))
                        .isPresent()
                && assessment.composition().orElseThrow().baseline().keySet().stream()
                        .anyMatch(group -> model.mixture().orElseThrow().map().share(one, group)
                                != model.mixture().orElseThrow().map().share(other, group));
    }
}
