package sam.io.internal.joint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.plugin.Catalogue;
import sam.io.internal.data.Problems;
import sam.io.internal.settings.JointKey;
import sam.io.internal.settings.JointValues;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.settings.ParameterRules;
import sam.io.internal.settings.RelativePaths;
import sam.io.internal.settings.Section;
import sam.io.internal.settings.StockFolder;
import sam.io.internal.settings.Values;
import sam.io.internal.stock.StockReader;
import sam.io.internal.text.TextFile;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlReader;

/** Reads a joint model's YAML file, and the stocks' models and the samples that it names. */
public final class JointReader {
    private final Catalogue catalogue;
    private final ModelReader models;
    private final RelativePaths paths;

    private JointReader(Path folder, Catalogue catalogue, @Nullable String smoother) {
        this.catalogue = catalogue;
        models = new ModelReader(catalogue, smoother);
        paths = new RelativePaths(folder);
    }

    /**
     * Reads a model of several stocks, or of one.
     *
     * @param smoother if given, it is set for every stock's catchability and observation sd
     */
    public static AssessmentModel read(Path model, boolean joint, Catalogue catalogue, @Nullable String smoother) {
        if (!joint) {
            return AssessmentModel.of(new ModelReader(catalogue, smoother).read(model));
        }
        Path file = yaml(model)
                .orElseThrow(() -> InputException.at(
                        model.toString(),
                        Files.exists(model)
                                ? "this is neither a YAML file nor a folder with a model.yaml"
                                : "there is no such file or folder"));
        return new JointReader(Objects.requireNonNullElse(file.getParent(), Path.of("")), catalogue, smoother)
                .read(file);
    }

    /** The model that a file with these keys would be in this folder. */
    static AssessmentModel bind(Path folder, Node root, Catalogue catalogue) {
        ModelReader.checkVersion(root);
        return new JointReader(folder, catalogue, null).bind(root);
    }

    /** Whether the path leads to a YAML file with the key {@code stocks}. One that cannot be read is left to its reader. */
    public static boolean isJoint(Path model) {
        try {
            return yaml(model)
                    .filter(file -> TextFile.read(file).text().contains(JointKey.STOCKS.key()))
                    .filter(file ->
                            YamlReader.read(file, new Problems()).entries().containsKey(JointKey.STOCKS.key()))
                    .isPresent();
        } catch (InputException e) {
            return false;
        }
    }

    private static Optional<Path> yaml(Path model) {
        return Files.isDirectory(model)
                ? StockFolder.yaml(model)
                : Optional.of(model).filter(file -> Files.isRegularFile(file) && !StockReader.isWholeStock(file));
    }

    private AssessmentModel read(Path file) {
        Problems problems = new Problems();
        Node root = YamlReader.read(file, problems);
        ModelReader.checkVersion(root);
        Optional<AssessmentModel> joint = problems.attempt(() -> bind(root));
        problems.throwIfAny();
        return joint.orElseThrow();
    }

    private AssessmentModel bind(Node root) {
        Section section = new Section(root, JointKey.keys());
        AssessmentModel.Builder joint =
                AssessmentModel.builder(section.get(JointKey.NAME.key(), node -> node.text("a name"))
                        .orElseGet(() -> StockFolder.stockName(paths.base())));
        Map<String, Node> given =
                section.required(JointKey.STOCKS.key(), JointReader::stocks).orElse(Map.of());
        if (given.isEmpty()) {
            section.finish();
        }
        Map<String, Assessment> stocks = new LinkedHashMap<>();
        given.forEach((name, node) -> section.check(() -> stocks.put(name, stock(node))));
        stocks.forEach(joint::stock);
        Optional<JointValues> values = stocks.size() < given.size()
                ? Optional.empty()
                : section.get(JointKey.STOCKS.key(), node -> values(node, joint, List.copyOf(stocks.values())));
        // Without the stocks, the other keys are still checked as far as they can be. The result is then not used.
        Links links = new Links(
                List.copyOf(given.keySet()),
                node -> values.map(each -> each.smoother(node)).orElse(Links.CONSTANT));
        section.get(JointKey.CORRELATIONS.key(), links::correlations).ifPresent(joint::correlations);
        section.get(JointKey.SHARED.key(), links::shared).ifPresent(joint::shared);
        section.get(JointKey.SUMS.key(), links::sums).ifPresent(joint::sums);
        section.get(JointKey.SCALED_FISHING.key(), links::scaledFishing).ifPresent(joint::scaledFishing);
        section.get(JointKey.COMPOSITION.key(), node -> links.composition(node, paths))
                .ifPresent(joint::composition);
        section.get(JointKey.PARAMETERS.key(), ParameterRules::read).ifPresent(joint::parameterRules);
        values.flatMap(each -> section.get(JointKey.FORECAST.key(), each::forecast))
                .ifPresent(joint::forecast);
        section.finish();
        return joint.build();
    }

    private static Map<String, Node> stocks(Node node) {
        if (!(node instanceof Node.Mapping) || node.entries().size() < 2) {
            throw node.error(
                    "give two or more stocks, each as its name and the path of its model, as in {cod: cod, whiting: whiting/model.yaml}");
        }
        return node.entries();
    }

    private Assessment stock(Node node) {
        Path model = paths.existing(node);
        if (isJoint(model)) {
            throw node.error(model + " is a model of several stocks, and one stock's is needed");
        }
        return models.readMember(model);
    }

    private JointValues values(Node node, AssessmentModel.Builder joint, List<Assessment> stocks) {
        try {
            joint.build();
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
        List<Range> years = stocks.stream().map(JointValues::years).toList();
        Range common = years.get(0);
        for (Range own : years) {
            common = Values.common(common, own)
                    .orElseThrow(() -> node.error("the stocks have no year in common: their years are " + years));
        }
        return new JointValues(catalogue, paths, stocks.get(0).stock(), common);
    }
}
