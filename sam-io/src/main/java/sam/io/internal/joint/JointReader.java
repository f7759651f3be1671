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
import sam.api.data.Stock;
import sam.api.plugin.Catalogue;
import sam.api.settings.CompositionKeys;
import sam.api.settings.JointKeys;
import sam.api.settings.Scope;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.RFile;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.settings.RelativePaths;
import sam.io.internal.settings.SettingReader;
import sam.io.internal.settings.StockFolder;
import sam.io.internal.stock.StockReader;
import sam.io.internal.text.TextFile;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlReader;
import sam.multistock.settings.Composition;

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
        return withKey(model, JointKeys.STOCKS.key()).isPresent();
    }

    /** The YAML file that the path leads to, if it can be read and has this key at its top. */
    public static Optional<Path> withKey(Path model, String key) {
        try {
            return yaml(model)
                    .filter(file -> TextFile.read(file).text().contains(key))
                    .filter(file ->
                            YamlReader.read(file, new Problems()).entries().containsKey(key));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> yaml(Path model) {
        return Files.isDirectory(model)
                ? StockFolder.yaml(model)
                : Optional.of(model)
                        .filter(file ->
                                Files.isRegularFile(file) && !RFile.isOne(file) && !StockReader.isWholeStock(file));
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
        Problems problems = new Problems();
        problems.check(() -> root.entries(JointKeys.TABLE.keys()));
        AssessmentModel.Builder joint = AssessmentModel.builder(root.get(JointKeys.NAME.key())
                .flatMap(node -> problems.attempt(() -> node.text("a name")))
                .orElseGet(() -> StockFolder.stockName(paths.base())));
        Map<String, Node> given = problems.attempt(() -> stocks(root)).orElse(Map.of());
        Map<String, Assessment> stocks = new LinkedHashMap<>();
        given.forEach((name, node) -> problems.check(() -> stocks.put(name, stock(node))));
        if (stocks.isEmpty()) {
            problems.throwIfAny();
        }
        stocks.forEach(joint::stock);
        Optional<Range> years = stocks.size() < given.size()
                ? Optional.empty()
                : root.get(JointKeys.STOCKS.key()).flatMap(node -> problems.attempt(() -> commonYears(node, joint)));
        // Without all the stocks, the other keys are still checked as far as they can be. The result is then not used.
        Stock first = stocks.values().iterator().next().stock();
        Scope scope = new Scope(
                first, years.orElse(first.years()), first.ages(), Optional.empty(), List.copyOf(given.keySet()));
        SettingReader reader = new SettingReader(scope, catalogue, paths);
        Settings values = JointKeys.TABLE.defaults();
        for (Setting<?> setting : JointKeys.TABLE.settings()) {
            Settings before = values;
            values = root.get(setting.key())
                    .filter(node ->
                            !setting.is(Setting.Mark.OF_FILES) && (years.isPresent() || setting != JointKeys.FORECAST))
                    .flatMap(node -> problems.attempt(() -> reader.apply(setting, node, before)))
                    .orElse(before);
        }
        root.get(JointKeys.COMPOSITION.key())
                .ifPresent(node -> problems.check(
                        () -> joint.composition(composition(reader.read(CompositionKeys.TABLE, node), node.place()))));
        problems.throwIfAny();
        return joint.values(values).build();
    }

    private static Map<String, Node> stocks(Node root) {
        Node node = root.get(JointKeys.STOCKS.key()).orElseThrow(() -> root.error(JointKeys.STOCKS.absence()));
        if (!(node instanceof Node.Mapping) || node.entries().size() < 2) {
            throw node.error(JointKeys.TOO_FEW);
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

    private static Range commonYears(Node node, AssessmentModel.Builder joint) {
        List<Range> years;
        try {
            years = joint.build().stocks().values().stream()
                    .map(own -> own.settings().scope(own.stock()).years())
                    .toList();
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
        Range common = years.get(0);
        for (Range own : years) {
            common = common.intersection(own)
                    .orElseThrow(() -> node.error("the stocks have no year in common: their years are " + years));
        }
        return common;
    }

    private static Composition composition(Settings keys, String place) {
        SampleReader.Samples samples = SampleReader.read(
                Path.of(keys.get(CompositionKeys.BASELINE)),
                Path.of(keys.get(CompositionKeys.HAULS)),
                keys.get(CompositionKeys.LOCI),
                keys.get(CompositionKeys.MEASUREMENTS));
        return new Composition(
                samples.loci(),
                keys.get(CompositionKeys.MEASUREMENTS),
                samples.baseline(),
                samples.hauls(),
                keys.get(CompositionKeys.GROUPS),
                keys.get(CompositionKeys.UNASSESSED),
                keys.get(CompositionKeys.HAUL_EFFECT),
                keys.get(CompositionKeys.FIXED_BASELINE),
                place);
    }
}
