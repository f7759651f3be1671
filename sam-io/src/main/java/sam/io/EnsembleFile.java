package sam.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import sam.api.InputException;
import sam.api.Weighting;
import sam.io.internal.data.Problems;
import sam.io.internal.joint.JointReader;
import sam.io.internal.result.StudyFiles;
import sam.io.internal.settings.EnsembleKeys;
import sam.io.internal.settings.ModelReader;
import sam.io.internal.settings.RelativePaths;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;
import sam.io.internal.yaml.YamlReader;

/**
 * A YAML file that states several models of one stock, and how they are weighted.
 *
 * @param models each one's path by its name, in order
 */
public record EnsembleFile(Map<String, Path> models, Weighting weighting) {
    /** The name of the file in an ensemble's result folder. */
    public static final String SAVED = "ensemble.yaml";

    private static final int USUAL_YEARS = 8;

    public EnsembleFile {
        models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
    }

    /**
     * Reads a file with the key {@code ensemble}, a folder whose model.yaml is one, or an ensemble's result; empty for any other path.
     *
     * @throws InputException if the file is wrong
     */
    public static Optional<EnsembleFile> read(Path model) {
        boolean result = Files.isDirectory(model.resolve(StudyFiles.member(1))) && Files.exists(model.resolve(SAVED));
        return JointReader.withKey(result ? model.resolve(SAVED) : model, EnsembleKeys.ENSEMBLE)
                .map(EnsembleFile::bind);
    }

    /** The text of the file in a result folder: the models' folders there, with the weights that they got. */
    public static String saved(List<String> names, List<Double> weights) {
        Map<String, Node> folders = new LinkedHashMap<>();
        Map<String, Node> shares = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            folders.put(names.get(k), Node.of(StudyFiles.member(k + 1)));
            shares.put(names.get(k), Node.number(weights.get(k)));
        }
        return EnsembleKeys.ENSEMBLE + ": " + YamlPrinter.flow(Node.map(folders)) + "\n" + EnsembleKeys.WEIGHTS + ": "
                + YamlPrinter.flow(Node.map(shares)) + "\n";
    }

    private static EnsembleFile bind(Path file) {
        Problems problems = new Problems();
        Node root = YamlReader.read(file, problems);
        problems.throwIfAny();
        ModelReader.checkVersion(root);
        root.entries(EnsembleKeys.ALL);
        Node named = root.get(EnsembleKeys.ENSEMBLE).orElseThrow();
        if (!(named instanceof Node.Mapping) || named.entries().size() < 2) {
            throw named.error(
                    "give two or more models, each as a name and its path, as in {splines: model.yaml, groups: groups.yaml}");
        }
        RelativePaths paths = new RelativePaths(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        Map<String, Path> models = new LinkedHashMap<>();
        named.entries().forEach((name, node) -> {
            Path path = paths.existing(node);
            if (ModelFiles.isJoint(path)) {
                throw node.error(path + " is a model of several stocks, and an ensemble takes models of one");
            }
            if (models.containsValue(path)) {
                throw node.error(path + " is named twice, and would count twice in the weights");
            }
            models.put(name, path);
        });
        Weighting weighting = weighting(root, List.copyOf(models.keySet()));
        root.get(EnsembleKeys.STACKING_YEARS)
                .filter(years -> !(weighting instanceof Weighting.Stacked))
                .ifPresent(years -> {
                    throw years.error("this applies only with 'weights: stacked'");
                });
        return new EnsembleFile(models, weighting);
    }

    private static Weighting weighting(Node root, List<String> names) {
        Node node = root.get(EnsembleKeys.WEIGHTS).orElse(Node.of("equal"));
        if (node instanceof Node.Mapping) {
            node.entries(names);
            List<Double> given = names.stream()
                    .map(name -> node.get(name)
                            .orElseThrow(() -> node.error("the model '" + name + "' has no weight"))
                            .number())
                    .toList();
            return at(node, () -> new Weighting.Given(given));
        }
        int years = root.get(EnsembleKeys.STACKING_YEARS).map(Node::integer).orElse(USUAL_YEARS);
        return switch (node.oneOf(EnsembleKeys.WEIGHTINGS)) {
            case 0 -> new Weighting.Given(Collections.nCopies(names.size(), 1.0));
            case 1 -> new Weighting.Akaike();
            default -> at(root.get(EnsembleKeys.STACKING_YEARS).orElse(node), () -> new Weighting.Stacked(years));
        };
    }

    private static Weighting at(Node node, Supplier<Weighting> make) {
        try {
            return make.get();
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }
}
