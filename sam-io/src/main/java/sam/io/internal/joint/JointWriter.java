package sam.io.internal.joint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.plugin.Catalogue;
import sam.api.settings.CompositionKeys;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.io.internal.settings.SettingWriter;
import sam.io.internal.tree.Node;
import sam.io.internal.yaml.YamlPrinter;
import sam.multistock.settings.Composition;

/** Writes a joint model as files that {@link JointReader} reads back. Defaults are spelled out, to outlive a change. */
public record JointWriter(AssessmentModel joint, Catalogue catalogue) {
    /** The folder of the stocks' folders. */
    public static final String STOCKS = "stocks";

    private static final String BASELINE = "data/baseline.csv";
    private static final String HAULS = "data/hauls.csv";

    /** A name that any file system takes for a folder's. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?!(?:con|prn|aux|nul|com\\d|lpt\\d|data|stock-\\d+)$)[a-z\\d][\\w-]{0,59}");

    /** A stock's folder within the model's: after its name, or after its number where the name will not do. */
    public static String folder(AssessmentModel joint, String stock) {
        List<String> names = List.copyOf(joint.stocks().keySet());
        if (!names.contains(stock)) {
            throw new IllegalArgumentException("there is no stock named '" + stock + "' among " + names);
        }
        boolean plain = PLAIN.matcher(stock).matches()
                && names.stream().filter(stock::equalsIgnoreCase).count() == 1;
        return STOCKS + "/" + (plain ? stock : "stock-" + (names.indexOf(stock) + 1));
    }

    /** The files of the samples, by their paths from the YAML file. */
    public Map<String, String> samples() {
        return joint.composition()
                .map(samples -> Map.of(BASELINE, SampleWriter.baseline(samples), HAULS, SampleWriter.hauls(samples)))
                .orElse(Map.of());
    }

    public String yaml() {
        Assessment first = joint.first();
        SettingWriter writer = new SettingWriter(first.settings().scope(first.stock()), catalogue);
        Map<String, Node> stocks = new LinkedHashMap<>();
        joint.stocks().keySet().forEach(name -> stocks.put(name, Node.of(folder(joint, name))));
        Map<Setting<?>, Optional<Node>> ofFiles = Map.of(
                JointKeys.FORMAT_VERSION, Optional.of(Node.literal(ModelKeys.VERSION)),
                JointKeys.NAME, Optional.of(Node.of(joint.name())),
                JointKeys.STOCKS, Optional.of(Node.map(stocks)),
                JointKeys.COMPOSITION,
                        writer.write(
                                JointKeys.COMPOSITION.type(),
                                joint.composition().map(JointWriter::keys)));
        YamlPrinter out = new YamlPrinter();
        for (Setting<?> setting : JointKeys.TABLE.settings()) {
            ofFiles.getOrDefault(setting, writer.write(setting, joint.values()))
                    .ifPresent(value -> out.entry(0, setting.key(), value));
        }
        return out.text();
    }

    private static Settings keys(Composition samples) {
        return CompositionKeys.TABLE
                .defaults()
                .with(CompositionKeys.BASELINE, BASELINE)
                .with(CompositionKeys.HAULS, HAULS)
                .with(CompositionKeys.LOCI, Optional.of(samples.loci()))
                .with(CompositionKeys.MEASUREMENTS, samples.measurements())
                .with(CompositionKeys.GROUPS, samples.groups())
                .with(CompositionKeys.UNASSESSED, samples.unassessed())
                .with(CompositionKeys.HAUL_EFFECT, samples.haulEffect())
                .with(CompositionKeys.FIXED_BASELINE, samples.fixedBaseline());
    }
}
