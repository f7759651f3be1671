package sam.io.internal.joint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.plugin.Catalogue;
import sam.api.settings.JointKeys;
import sam.api.settings.Setting;
import sam.io.internal.settings.StockFolder;
import sam.io.internal.stock.StockReader;
import sam.io.internal.text.FileLookup;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;
import sam.io.internal.yaml.YamlPrinter;
import sam.io.internal.yaml.YamlReader;

/** Writes the YAML file of several stocks for a person to edit: the stocks, and each thing that they can share. */
public final class CommentedJointFile {
    private CommentedJointFile() {}

    /** The text for a folder that has a joint model, whose keys it keeps. Empty for any other folder. */
    public static Optional<String> ofModel(Path folder, Catalogue catalogue) {
        return StockFolder.yaml(folder)
                .filter(JointReader::isJoint)
                .map(file -> write(folder, YamlReader.read(file), catalogue));
    }

    /** The text for a folder of two or more stocks' folders, which then share nothing. Empty for any other folder. */
    public static Optional<String> ofFolders(Path folder, Catalogue catalogue) {
        if (!Files.isDirectory(folder) || holdsData(folder)) {
            return Optional.empty();
        }
        Map<String, Node> stocks = new TreeMap<>();
        try (Stream<Path> inside = Files.list(folder)) {
            inside.filter(each -> Files.isDirectory(each) && isStock(each))
                    .map(each -> String.valueOf(each.getFileName()))
                    .forEach(name -> stocks.put(name, Node.of(name)));
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be read", e);
        }
        Node root = Node.map(Map.of(JointKeys.STOCKS.key(), Node.map(stocks)));
        return stocks.size() < 2
                ? Optional.empty()
                : Optional.of(write(folder, root.at(new Origin(folder.toString(), "")), catalogue));
    }

    /** A result has a stock's files too, but is no further stock. */
    private static boolean isStock(Path folder) {
        return !String.valueOf(folder.getFileName()).startsWith(".")
                && !Files.exists(folder.resolve("optimum.txt"))
                && (holdsData(folder) || StockFolder.yaml(folder).isPresent());
    }

    private static boolean holdsData(Path folder) {
        return StockReader.holdsData(folder)
                || FileLookup.inAnyCase(folder.resolve("data"))
                        .filter(Files::isDirectory)
                        .filter(StockReader::holdsData)
                        .isPresent();
    }

    private static String write(Path folder, Node given, Catalogue catalogue) {
        AssessmentModel model = JointReader.bind(folder, given, catalogue);
        YamlPrinter out = new YamlPrinter();
        out.comment(0, "This file fits several stocks in one model. Paths are relative to this file.");
        out.comment(0, "Each stock's own settings are in its own model; 'sam init' on its folder writes them out.");
        for (Setting<?> key : JointKeys.TABLE.settings()) {
            out.blankLine();
            out.comment(0, key.meaning() + ".");
            Node value = given.entries().get(key.key());
            if (value == null) {
                out.comment(0, key.key() + ": " + example(key, model));
            } else {
                out.entry(0, key.key(), value);
            }
        }
        return out.text();
    }

    private static String example(Setting<?> key, AssessmentModel model) {
        List<String> names =
                model.stocks().keySet().stream().map(YamlPrinter::string).toList();
        if (key == JointKeys.NAME) {
            return YamlPrinter.string(model.name());
        } else if (key == JointKeys.SUMS) {
            return "{"
                    + YamlPrinter.string(model.first().stock().fleets().get(0).name()) + ": {parts: true}}";
        } else if (key == JointKeys.SCALED_FISHING) {
            return "{" + names.get(1) + ": {leader: " + names.get(0) + ", walk: true}}";
        }
        return key.example(model.first().stock());
    }
}
