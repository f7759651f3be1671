package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.ModelOutline;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.multistock.result.JointOutline;
import sam.multistock.settings.Composition;

/** What {@code sam check} prints about a model. */
final class OutlineReport {
    private OutlineReport() {}

    /** Prints what was read for each stock, sum and sample. */
    static void print(AssessmentModel model, JointOutline outline, Terminal terminal) {
        List<String> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        outline.stocks().forEach((name, own) -> {
            Assessment assessment = Objects.requireNonNull(model.stocks().get(name));
            lines.addAll(fleets(name, assessment, own));
            Stream.concat(assessment.warnings().stream(), own.warnings().stream())
                    .distinct()
                    .forEach(warning -> warnings.add(model.qualified(name, warning)));
        });
        if (!outline.sums().isEmpty()) {
            TextTable table = new TextTable("llrrr", "Summed fleet", "Years", "Used", "Missing", "Dropped");
            outline.sums()
                    .forEach((name, use) -> table.add(
                            name,
                            use.fleet().years().toString(),
                            Integer.toString(use.used()),
                            Integer.toString(use.missing()),
                            Integer.toString(use.dropped())));
            lines.addAll(table.lines());
            lines.addAll(List.of("Summed cells count as dropped in each stock's own table.", ""));
        }
        model.composition().ifPresent(samples -> lines.addAll(samples(samples)));
        lines.add("The model is valid. It has " + outline.parameters() + " parameters and " + outline.latents()
                + " latent variables.");
        lines.addAll(FitReport.preset(model));
        terminal.report(lines);
        terminal.warn(warnings);
    }

    private static List<String> samples(Composition samples) {
        return List.of(
                "Loci: " + samples.loci().size() + ". Measurements: "
                        + samples.measurements().size() + ".",
                "Baseline fish: "
                        + samples.baseline().entrySet().stream()
                                .map(group -> group.getValue().size() + " " + group.getKey())
                                .collect(Collectors.joining(", "))
                        + ".",
                "Hauls: " + samples.hauls().size() + ", with "
                        + samples.hauls().stream()
                                .mapToInt(haul -> haul.fish().size())
                                .sum() + " fish.",
                "");
    }

    /** One stock's heading and table, and a blank line. */
    private static List<String> fleets(String name, Assessment assessment, ModelOutline outline) {
        Stock stock = assessment.stock();
        TextTable table = new TextTable(
                "rllllrrrr", "Fleet", "Name", "Kind", "Years", "Ages", "Time", "Used", "Missing", "Dropped");
        for (ModelOutline.FleetUse use : outline.fleets()) {
            Fleet fleet = use.fleet();
            table.add(
                    Integer.toString(stock.number(fleet)),
                    fleet.name(),
                    kind(fleet, assessment.settings().fleet(fleet.name())),
                    fleet.years().toString(),
                    fleet.kind() == Fleet.Kind.INDEX ? "-" : fleet.ages().toString(),
                    fleet.kind() == Fleet.Kind.CATCH || fleet.kind() == Fleet.Kind.CATCH_SUM
                            ? "-"
                            : Numbers.fixed(fleet.time(), 3),
                    Integer.toString(use.used()),
                    Integer.toString(use.missing()),
                    Integer.toString(use.dropped()));
        }
        List<String> lines = new ArrayList<>();
        lines.add(name + ": years " + stock.years() + ", ages " + stock.ages() + ", Fbar over ages "
                + outline.fbarAges());
        lines.add("");
        lines.addAll(table.lines());
        lines.add("");
        return lines;
    }

    private static String kind(Fleet fleet, FleetSettings settings) {
        String kind = switch (fleet.kind()) {
            case CATCH -> "catch";
            case SURVEY -> settings.get(FleetKeys.SPAWNING_COMPONENT) ? "spawning component" : "survey";
            case INDEX -> "index of " + settings.measures().name();
            case CATCH_SUM -> "sum of " + String.join(", ", fleet.parts());
        };
        return fleet.weights().isPresent() ? kind + ", weighted" : kind;
    }
}
