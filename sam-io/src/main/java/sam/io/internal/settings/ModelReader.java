package sam.io.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Covariate;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.FleetSettings;
import sam.api.settings.JointKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.api.settings.Scope;
import sam.io.internal.cfg.Configuration;
import sam.io.internal.data.DataRole;
import sam.io.internal.data.Problems;
import sam.io.internal.rdata.RFile;
import sam.io.internal.result.OtherResults;
import sam.io.internal.saved.SavedAssessment;
import sam.io.internal.saved.SavedFile;
import sam.io.internal.stock.DataSense;
import sam.io.internal.stock.DataSources;
import sam.io.internal.stock.Gap;
import sam.io.internal.stock.StockData;
import sam.io.internal.stock.StockReader;
import sam.io.internal.tree.Node;
import sam.io.internal.tree.Origin;
import sam.io.internal.yaml.YamlReader;

/** Reads the data and the settings of one model: the defaults, then model.cfg, then model.yaml, then a smoother. */
public final class ModelReader {
    static final String FOLDER = "folder";

    private final Catalogue catalogue;
    private final @Nullable String smoother;

    /** A reader that, given a smoother's name, sets it for every catchability and observation sd. */
    public ModelReader(Catalogue catalogue, @Nullable String smoother) {
        this.catalogue = catalogue;
        this.smoother = smoother;
    }

    /** Reads a YAML file, or a folder with or without one. */
    public Assessment read(Path model) {
        OtherResults.refuseMember(model);
        return readMember(model);
    }

    /** Reads one stock of a joint model. It may be a stock's folder in a joint result. */
    public Assessment readMember(Path model) {
        if (Files.isDirectory(model)) {
            return StockFolder.yaml(model).map(this::readYaml).orElseGet(() -> readFolder(DataSources.of(model)));
        }
        Optional<SavedFile> saved = SavedFile.at(model);
        if (saved.isPresent()) {
            return readSaved(saved.get());
        }
        if (!Files.exists(model)) {
            throw new InputException(model + ": there is no such file or folder");
        }
        if (model.toString().toLowerCase(Locale.ROOT).endsWith(".cfg")) {
            throw new InputException(model + ": a configuration does not say where the data are. Give the stock's"
                    + " folder, or a model.yaml that names this file under 'config'");
        }
        if (StockReader.isWholeStock(model)) {
            return readData(
                    DataSources.ofFile(model, ""),
                    String.valueOf(model.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        }
        return readYaml(model);
    }

    /** Reads what R saved. Another smoother makes another model, to which the saved fit does not belong. */
    private Assessment readSaved(SavedFile file) {
        SavedAssessment saved = SavedAssessment.read(file);
        if (smoother != null && !saved.fit().unread().isEmpty()) {
            throw InputException.at(
                    saved.fit().place(),
                    "only the saved model itself can show that "
                            + String.join(", ", saved.fit().unread())
                            + " had no effect. Write it out with 'sam init', and give that folder");
        }
        RelativePaths paths = new RelativePaths(file.file().resolveSibling(""));
        return bind(saved.data(), null, saved.tree(), paths, new Problems())
                .withImported(Optional.of(saved.fit()).filter(fit -> smoother == null));
    }

    /** Reads a stock from one file, with the default settings. */
    private Assessment readData(DataSources sources, String name) {
        StockData data = StockReader.read(name, sources);
        List<String> warnings = new ArrayList<>();
        StockFolder.yaml(sources.folder())
                .or(() -> StockFolder.config(sources.folder()))
                .ifPresent(file ->
                        warnings.add(file + " is not used, since a data file was given in place of its folder"));
        return bind(
                data.warned(warnings), null, Node.map(Map.of()), new RelativePaths(sources.folder()), new Problems());
    }

    /** Reads the data, and reports their mistakes together with those found so far and those in the keys of model.cfg. */
    private static StockData readStock(String name, DataSources sources, Optional<Path> config, Problems problems) {
        Optional<StockData> data = problems.attempt(() -> StockReader.read(name, sources));
        if (data.isEmpty()) {
            config.ifPresent(path -> problems.check(() -> Configuration.checkSyntax(path)));
            problems.throwIfAny();
        }
        return data.orElseThrow();
    }

    /** Reads the data files of a folder and its model.cfg, whether or not it has a model.yaml. */
    Assessment readFolder(DataSources sources) {
        Path folder = sources.folder();
        OtherResults.refuse(folder);
        Optional<Path> config = StockFolder.config(folder);
        StockData data = readStock(StockFolder.stockName(folder), sources, config, new Problems());
        List<String> warnings = new ArrayList<>(RScripts.warnings(folder));
        if (config.isEmpty()) {
            StockFolder.unusedSettings(folder)
                    .forEach(file -> warnings.add(file + " is not used: a stock folder's"
                            + " settings are in model.yaml or model.cfg, and any other file must be named"));
        }
        return bind(
                data.warned(warnings),
                config.orElse(null),
                Node.map(Map.of()),
                new RelativePaths(folder),
                new Problems());
    }

    private Assessment readYaml(Path file) {
        Problems problems = new Problems();
        Node root = YamlReader.read(file, problems);
        checkVersion(root);
        if (root.entries().containsKey(JointKeys.STOCKS.key())) {
            throw InputException.at(file.toString(), "this is a model of several stocks, and one stock's is needed");
        }
        Map<String, Node> given = root.entries();
        problems.check(() -> root.entries(ModelKeys.TABLE.keys()));
        RelativePaths paths = new RelativePaths(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        Node data = given.get(ModelKeys.DATA.key());
        if (data == null) {
            problems.throwIfAny();
            throw InputException.at(file.toString(), ModelKeys.DATA.absence());
        }
        Optional<DataSources> located = problems.attempt(() -> sources(data, paths));
        if (located.isEmpty()) {
            problems.throwIfAny();
        }
        // A mistake in the years is reported once the data are read.
        DataSources sources = located.orElseThrow()
                .withYears(root.get(ModelKeys.YEARS.key()).flatMap(node -> new Problems().attempt(node::range)));
        Optional<String> name =
                root.get(ModelKeys.NAME.key()).flatMap(node -> problems.attempt(() -> node.text("a name")));
        Optional<Path> config =
                root.get(ModelKeys.CONFIG.key()).flatMap(node -> problems.attempt(() -> paths.file(node)));
        StockData read =
                readStock(name.orElseGet(() -> StockFolder.stockName(sources.folder())), sources, config, problems);
        Stock stock = read.stock();
        Optional<List<Covariate>> covariates = root.get(ModelKeys.COVARIATES.key())
                .flatMap(node -> problems.attempt(() -> StockReader.readCovariates(paths.file(node))));
        if (covariates.isPresent()) {
            stock = new Stock(stock.name(), stock.fleets(), stock.biology(), stock.tags(), covariates.get());
        }
        return bind(read.with(stock), config.orElse(null), root, paths, problems);
    }

    /** Refuses a file of another format. */
    public static void checkVersion(Node root) {
        Node version = root.entries().get(ModelKeys.FORMAT_VERSION.key());
        if (version != null && version.integer() != ModelKeys.VERSION) {
            throw version.error("this program reads version " + ModelKeys.VERSION + ", not " + version.integer());
        }
    }

    private static DataSources sources(Node data, RelativePaths paths) {
        if (!(data instanceof Node.Mapping)) {
            if (paths.isFile(data) && RFile.isOne(paths.file(data))) {
                throw data.error("an R file holds settings as well as data. 'sam init " + paths.file(data)
                        + "' writes both out as a folder, with a model.yaml to edit");
            }
            return paths.isFile(data)
                    ? DataSources.ofFile(paths.file(data), data.place())
                    : new DataSources(paths.folder(data), Map.of(), data.place());
        }
        Map<String, Node> given = new LinkedHashMap<>(data.entries(dataKeys()));
        Node folder = Objects.requireNonNullElse(given.remove(FOLDER), Node.of("."));
        Map<String, String> files = new LinkedHashMap<>();
        given.forEach((key, value) -> files.put(key, value.text("a file's name")));
        return new DataSources(paths.folder(folder), files, data.place());
    }

    /** Gives the data's own sample sizes to each fleet whose distribution needs some, unless its settings have them. */
    private Assessment withSampleSizes(Assessment given, StockData data) {
        ModelSettings.Builder settings = given.settings().toBuilder();
        data.sampleSizes().forEach((fleet, sizes) -> {
            FleetSettings own = given.settings().fleet(fleet);
            Choice choice = own.distribution();
            ObservationModel<?> model = (ObservationModel<?>) catalogue
                    .find(ExtensionPoint.OBSERVATION_MODEL, choice.name(), choice.place())
                    .component();
            if (own.sampleSizes().isEmpty() && model.features().contains(ObservationModel.Feature.SAMPLE_SIZES)) {
                settings.fleet(
                        fleet,
                        own.toBuilder().set(FleetKeys.SAMPLE_SIZES, sizes).build());
            }
        });
        return new Assessment(given.stock(), settings.build(), given.warnings());
    }

    /** The keys of the {@code data} map. */
    public static List<String> dataKeys() {
        return Stream.concat(Stream.of(FOLDER), DataRole.keys().stream()).toList();
    }

    /** The surveys that a file marks, which decides how their rows of model.cfg are read. */
    private static List<Fleet> spawningComponents(Node yaml, Stock stock) {
        List<Fleet> marked = new ArrayList<>();
        if (yaml.entries().get(ModelKeys.FLEETS.key()) instanceof Node.Mapping fleets) {
            fleets.entries().forEach((name, keys) -> {
                Node mark =
                        keys instanceof Node.Mapping ? keys.entries().get(FleetKeys.SPAWNING_COMPONENT.key()) : null;
                if (mark != null && mark.truth()) {
                    stock.fleet(name).ifPresent(marked::add);
                }
            });
        }
        return stock.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY && marked.contains(fleet))
                .toList();
    }

    private Assessment bind(StockData data, @Nullable Path config, Node yaml, RelativePaths paths, Problems problems) {
        Stock stock = data.stock();
        List<String> warnings = new ArrayList<>(data.warnings());
        SettingsBinder binder = new SettingsBinder(yaml, stock, catalogue, paths, problems);
        Scope cut = binder.scope();
        Node own = yaml;
        if (config != null) {
            if (!binder.hasPlusGroup() && yaml.entries().containsKey(ModelKeys.PLUS_GROUP.key())) {
                // Without the ages, every row would seem too short.
                problems.check(() -> Configuration.checkSyntax(config));
            } else {
                Optional<Configuration> translated = problems.attempt(() -> Configuration.read(
                        config, stock, cut.years(), cut.ages(), spawningComponents(yaml, stock), problems));
                if (translated.isPresent()) {
                    warnings.addAll(translated.get().warnings());
                    problems.check(() -> binder.apply(translated.get().tree()));
                    own = problems.attempt(() -> PartialPowers.restrict(
                                    yaml, translated.get().partialPowers(), stock))
                            .orElse(yaml);
                }
            }
        }
        Node layer = own;
        problems.check(() -> binder.apply(layer));
        if (smoother != null) {
            Node name = Node.of(smoother).at(new Origin("--smoother", ""));
            problems.check(() -> {
                binder.forEveryFleet(FleetKeys.CATCHABILITY, name);
                binder.forEveryFleet(FleetKeys.SD, name);
            });
        }
        Optional<Assessment> bound = problems.attempt(() -> binder.assessment(warnings));
        problems.throwIfAny();
        Assessment assessment = Gap.close(data.gaps(), withSampleSizes(bound.orElseThrow(), data));
        List<String> all = new ArrayList<>(assessment.warnings());
        data.plusMarks()
                .forEach(mark -> mark.unheeded(stock, assessment.settings()).ifPresent(all::add));
        all.addAll(DataSense.warnings(stock, assessment.settings()));
        all.addAll(data.slips().warnings(assessment));
        return new Assessment(assessment.stock(), assessment.settings(), all);
    }
}
