package sam.io.internal.joint;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import sam.api.Range;
import sam.api.Spelling;
import sam.api.settings.Choice;
import sam.io.internal.data.Problems;
import sam.io.internal.settings.JointKey;
import sam.io.internal.settings.RelativePaths;
import sam.io.internal.settings.Section;
import sam.io.internal.settings.Values;
import sam.io.internal.tree.Node;
import sam.multistock.settings.Composition;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/**
 * Reads what the stocks share. The model checks it against their data.
 *
 * @param names those of the stocks, in their order
 */
record Links(List<String> names, Function<Node, Choice> smoother) {
    static final Choice CONSTANT = Choice.of("constant");

    private static final String TYPE = "type";
    private static final String STOCKS = "stocks";

    List<ErrorCorrelation> correlations(Node node) {
        return Problems.map(items(node), this::correlation);
    }

    private ErrorCorrelation correlation(Node item) {
        Node node = item instanceof Node.Scalar ? Node.map(Map.of(TYPE, item)).at(item.origin()) : item;
        Node type = node.entries().get(TYPE);
        if (type == null) {
            throw node.error("give the 'type' of the correlation: " + String.join(", ", JointKey.CORRELATION_TYPES));
        }
        return switch (type.oneOf(JointKey.CORRELATION_TYPES)) {
            case 0 -> recruits(node);
            case 1 -> survivors(node);
            default -> between(node);
        };
    }

    private ErrorCorrelation recruits(Node node) {
        Section section = new Section(node, List.of(TYPE, STOCKS, "by"));
        List<String> stocks = stocks(section);
        boolean byYearClass =
                section.get("by", word -> word.oneOf(JointKey.PAIRINGS) == 1).orElse(false);
        section.finish();
        return new ErrorCorrelation.Recruits(stocks, byYearClass, node.place());
    }

    private ErrorCorrelation survivors(Node node) {
        Section section = new Section(node, List.of(TYPE, STOCKS, "ages", "byAge"));
        List<String> stocks = stocks(section);
        Optional<Range> ages = section.get("ages", Node::range);
        Choice byAge = section.get("byAge", smoother).orElse(CONSTANT);
        section.finish();
        return new ErrorCorrelation.Survivors(stocks, ages, byAge, node.place());
    }

    private ErrorCorrelation between(Node node) {
        Section section = new Section(node, List.of(TYPE, "ages"));
        Optional<Map<String, Integer>> ages = section.required("ages", all -> byStock(all, Node::integer));
        section.finish();
        return new ErrorCorrelation.Between(ages.orElseThrow(), node.place());
    }

    List<SharedParameter> shared(Node node) {
        return Problems.map(items(node), item -> new SharedParameter(sharedNames(item), item.place()));
    }

    private Map<String, String> sharedNames(Node node) {
        Function<Node, String> name = value -> value.text("a parameter's name");
        if (!(node instanceof Node.Mapping)) {
            return SharedParameter.of(name.apply(node), names).names();
        }
        if (node.entries().containsKey("names")) {
            Section section = new Section(node, List.of("names"));
            Optional<Map<String, String>> own = section.get("names", all -> byStock(all, name));
            section.finish();
            return own.orElseThrow();
        }
        Section section = new Section(node, List.of("name", STOCKS, "names"));
        Optional<String> common = section.required("name", name);
        List<String> stocks = stocks(section);
        section.finish();
        return SharedParameter.of(common.orElseThrow(), stocks.isEmpty() ? names : stocks)
                .names();
    }

    List<SummedFleet> sums(Node node) {
        return Problems.map(node.entries().entrySet(), entry -> {
            Section section = new Section(entry.getValue(), List.of(STOCKS, "years", "parts", "availability"));
            SummedFleet sum = new SummedFleet(
                    entry.getKey(),
                    stocks(section),
                    section.get("years", Node::range),
                    section.get("parts", Node::truth).orElse(false),
                    section.get("availability", smoother),
                    entry.getValue().place());
            section.finish();
            return sum;
        });
    }

    List<ScaledFishing> scaledFishing(Node node) {
        return Problems.map(node.entries().entrySet(), entry -> {
            Section section = new Section(entry.getValue(), List.of("leader", "byAge", "byYear", "trend", "walk"));
            section.check(() -> known(entry.getKey(), entry.getValue()));
            ScaledFishing scaled = new ScaledFishing(
                    entry.getKey(),
                    section.required("leader", this::stock).orElse(""),
                    section.get("byAge", smoother).orElse(CONSTANT),
                    section.get("byYear", smoother),
                    section.get("trend", smoother),
                    section.get("walk", Node::truth).orElse(false),
                    entry.getValue().place());
            section.finish();
            return scaled;
        });
    }

    Composition composition(Node node, RelativePaths paths) {
        Section section = new Section(
                node,
                List.of(
                        "baseline",
                        "hauls",
                        "loci",
                        "measurements",
                        "groups",
                        "unassessed",
                        "haulEffect",
                        "fixedBaseline"));
        Optional<Path> baseline = section.required("baseline", paths::file);
        Optional<Path> hauls = section.required("hauls", paths::file);
        Optional<List<String>> loci = section.get("loci", all -> texts(all, "a column's name"));
        List<String> measurements = section.get("measurements", all -> texts(all, "a column's name"))
                .orElse(List.of());
        Map<String, Map<String, Double>> groups =
                section.get("groups", all -> byStock(all, Links::groups)).orElse(Map.of());
        List<String> unassessed =
                section.get("unassessed", all -> texts(all, "a group's name")).orElse(List.of());
        boolean haulEffect = section.get("haulEffect", Node::truth).orElse(true);
        boolean fixedBaseline = section.get("fixedBaseline", Node::truth).orElse(false);
        section.finish();
        SampleReader.Samples samples =
                SampleReader.read(baseline.orElseThrow(), hauls.orElseThrow(), loci, measurements);
        return new Composition(
                samples.loci(),
                measurements,
                samples.baseline(),
                samples.hauls(),
                groups,
                unassessed,
                haulEffect,
                fixedBaseline,
                node.place());
    }

    /** A group's name alone is short for all of the stock. */
    private static Map<String, Double> groups(Node node) {
        if (!(node instanceof Node.Mapping)) {
            return Map.of(node.text("a group's name, or shares such as {inshore: 0.7, fjord: 0.3}"), 1.0);
        }
        Map<String, Double> shares = new LinkedHashMap<>();
        Problems.each(node.entries(), (group, share) -> shares.put(group, Values.share(share)));
        return shares;
    }

    /** Empty for all. */
    private List<String> stocks(Section section) {
        return section.get(STOCKS, node -> {
                    List<String> stocks = Problems.map(node.items(), this::stock);
                    if (stocks.size() < 2 || Set.copyOf(stocks).size() < stocks.size()) {
                        throw node.error("give two or more different stocks, or leave the key out for all");
                    }
                    return stocks;
                })
                .orElse(List.of());
    }

    private <T> Map<String, T> byStock(Node node, Function<Node, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        Problems.each(node.entries(), (stock, value) -> values.put(known(stock, value), reader.apply(value)));
        if (values.isEmpty()) {
            throw node.expected("a value for each stock, by its name");
        }
        return values;
    }

    private String stock(Node node) {
        return known(node.text("a stock's name"), node);
    }

    private String known(String name, Node node) {
        if (!names.contains(name)) {
            throw node.error(Spelling.unknown("stock", name, names));
        }
        return name;
    }

    private static List<String> texts(Node node, String what) {
        return Problems.map(items(node), item -> item.text(what));
    }

    /** A key whose items are all commented out has none. */
    private static List<Node> items(Node node) {
        return node instanceof Node.Empty ? List.of() : node.items();
    }
}
