package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.result.ModelOutline;
import sam.api.settings.FleetSettings;

/** What {@code sam check} prints about a model. */
final class OutlineReport {
    private OutlineReport() {}

    static List<String> lines(Assessment assessment, ModelOutline outline) {
        List<String> lines = fleets(assessment.stock().name(), assessment, outline);
        lines.add(size(outline.parameters(), outline.latents()));
        return lines;
    }

    static String size(int parameters, int latents) {
        return "The model is valid. It has " + parameters + " parameters and " + latents + " latent variables.";
    }

    static List<String> warnings(Assessment assessment, ModelOutline outline) {
        return Stream.concat(assessment.warnings().stream(), outline.warnings().stream())
                .distinct()
                .toList();
    }

    /** One stock's heading and table, and a blank line. */
    static List<String> fleets(String name, Assessment assessment, ModelOutline outline) {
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
            case SURVEY -> "survey";
            case INDEX -> "index of " + settings.measures().name();
            case CATCH_SUM -> "sum of " + String.join(", ", fleet.parts());
        };
        return fleet.weights().isPresent() ? kind + ", weighted" : kind;
    }
}
