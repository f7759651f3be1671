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
import sam.api.ImportedFit;
import sam.api.InputException;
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

/** Reads the data and the settings of one model: the defaults, then a preset, then model.cfg, then model.yaml, then a smoother. */
public final class ModelReader {
    static final String FOLDER = "folder";
    private static final int MOST_BASES = 10;

    private final Catalogue catalogue;
    private final @Nullable String smoother;
    /** How many files lead to this one by their bases. */
    private final int depth;

    /** A reader that, given a smoother's name, sets it for every catchability and observation sd. */
    public ModelReader(Catalogue catalogue, @Nullable String smoother) {
        this(catalogue, smoother, 0);
    }

    private ModelReader(Catalogue catalogue, @Nullable String smoother, int depth) {
        this.depth = depth;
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

    /** What a YAML file, or a folder's, names as its base. */
    public static Optional<Path> base(Path model) {
        Optional<Path> yaml = Files.isDirectory(model) ? StockFolder.yaml(model) : Optional.of(model);
        return yaml.filter(file -> SavedFile.at(file).isEmpty())
                .flatMap(file -> new Problems()
                        .attempt(() -> YamlReader.read(file, new Problems())
                                .get(ModelKeys.BASE.key())
                                .map(pathsOf(file)::existing)))
                .flatMap(found -> found);
    }

    private static RelativePaths pathsOf(Path file) {
        return new RelativePaths(Objects.requireNonNullElse(file.getParent(), Path.of("")));
    }

    private Assessment readSaved(SavedFile file) {
        SavedAssessment saved = SavedAssessment.read(file);
        return withImported(
                bind(saved.data(), null, saved.tree(), pathsOf(file.file()), new Problems()),
                Optional.of(saved.fit()),
                smoother == null);
    }

    /** A saved fit does not belong to a model that has been changed. */
    private static Assessment withImported(Assessment model, Optional<ImportedFit> saved, boolean unchanged) {
        if (!unchanged && saved.isPresent() && !saved.get().unread().isEmpty()) {
            throw InputException.at(
                    saved.get().place(),
                    "only the saved model itself can show that "
                            + String.join(", ", saved.get().unread())
                            + " had no effect. Write it out with 'sam init', and give that folder");
        }
        return model.withImported(saved.filter(fit -> unchanged));
    }

    /** Lays a file's keys over the model that it names. */
    private Assessment readOverBase(Node root, Node named, RelativePaths paths, Problems problems) {
        Stream.of(ModelKeys.DATA, ModelKeys.CONFIG)
                .flatMap(setting -> root.get(setting.key()).stream())
                .forEach(node -> problems.add(node.error("this cannot stand beside 'base', whose model has its own")));
        if (depth == MOST_BASES) {
            throw named.error("the bases go round in a circle, or are more than " + MOST_BASES + " deep");
        }
        Optional<Assessment> read =
                problems.attempt(() -> new ModelReader(catalogue, null, depth + 1).read(paths.existing(named)));
        problems.throwIfAny();
        Assessment base = read.orElseThrow();
        Stock stock = withOwn(root, base.stock(), paths, problems);
        SettingsBinder binder =
                new SettingsBinder(root, stock, Optional.of(base.settings()), catalogue, paths, problems);
        Assessment model =
                finish(binder, Preset.applied(root, stock, binder, problems), root, base.warnings(), problems);
        List<String> warnings = Stream.concat(
                        model.warnings().stream(), DataSense.warnings(stock, model.settings()).stream())
                .distinct()
                .toList();
        return withImported(
                new Assessment(model.stock(), model.settings(), warnings),
                base.imported(),
                model.settings().forFit().equals(base.settings().forFit())
                        && model.stock().fleets().equals(base.stock().fleets()));
    }

    /** The stock with the name and the covariates that a file gives it. */
    private static Stock withOwn(Node root, Stock stock, RelativePaths paths, Problems problems) {
        return new Stock(
                root.get(ModelKeys.NAME.key())
                        .flatMap(node -> problems.attempt(() -> node.text("a name")))
                        .orElse(stock.name()),
                stock.fleets(),
                stock.biology(),
                stock.tags(),
                root.get(ModelKeys.COVARIATES.key())
                        .flatMap(node -> problems.attempt(() -> StockReader.readCovariates(paths.file(node))))
                        .orElse(stock.covariates()));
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
        if (root.entries().containsKey(EnsembleKeys.ENSEMBLE)) {
            throw InputException.at(
                    file.toString(),
                    "this is an ensemble, and one model is needed. Only fit, forecast, refpoints, assess and validate take an"
                            + " ensemble; give the other commands one of its models");
        }
        Map<String, Node> given = root.entries();
        problems.check(() -> root.entries(ModelKeys.TABLE.keys()));
        RelativePaths paths = pathsOf(file);
        Node base = given.get(ModelKeys.BASE.key());
        if (base != null) {
            return readOverBase(root, base, paths, problems);
        }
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
                root.get(ModelKeys.NAME.key()).flatMap(node -> new Problems().attempt(() -> node.text("a name")));
        Optional<Path> config =
                root.get(ModelKeys.CONFIG.key()).flatMap(node -> problems.attempt(() -> paths.file(node)));
        StockData read =
                readStock(name.orElseGet(() -> StockFolder.stockName(sources.folder())), sources, config, problems);
        return bind(
                read.with(withOwn(root, read.stock(), paths, problems)), config.orElse(null), root, paths, problems);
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
                throw data.error("an R file holds settings as well as data. Name it under 'base' instead, or 'sam init "
                        + paths.file(data) + "' writes both out as a folder, with a model.yaml to edit");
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
        SettingsBinder binder = new SettingsBinder(yaml, stock, Optional.empty(), catalogue, paths, problems);
        Scope cut = binder.scope();
        Node own = yaml;
        Optional<Preset> preset = Preset.applied(yaml, stock, binder, problems);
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
        Assessment assessment =
                Gap.close(data.gaps(), withSampleSizes(finish(binder, preset, own, warnings, problems), data));
        List<String> all = new ArrayList<>(assessment.warnings());
        data.plusMarks()
                .forEach(mark -> mark.unheeded(stock, assessment.settings()).ifPresent(all::add));
        all.addAll(DataSense.warnings(stock, assessment.settings()));
        all.addAll(data.slips().warnings(assessment));
        return new Assessment(assessment.stock(), assessment.settings(), all);
    }

    /** Applies the file's own keys, and then the smoother. */
    private Assessment finish(
            SettingsBinder binder, Optional<Preset> preset, Node layer, List<String> warnings, Problems problems) {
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
        return Preset.explained(preset, bound.orElseThrow());
    }
}
