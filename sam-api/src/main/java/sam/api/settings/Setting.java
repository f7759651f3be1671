package sam.api.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.data.Stock;

/**
 * The one declaration of a setting: its key, type, default and meaning. YAML, model.cfg, the schema, validation,
 * equality and the reference page follow from it. It is complete once its table's class is loaded.
 */
public final class Setting<T> {
    /** What sets a setting apart from the usual one. */
    public enum Mark {
        /** It is written even at its default. Results are told apart by their saved text, so a new setting is not. */
        ALWAYS_WRITTEN,
        /** It says where the data are, so a file has it and {@link Settings} do not. */
        OF_FILES,
        /** The R package counts it as data, so it stays in the YAML file beside a model.cfg. */
        OF_DATA,
        /** It plays no part in the fit. */
        AFTER_FIT,
        /** It applies even to an index that has no catchability, power or sd of its own. */
        EVEN_IF_ABSOLUTE,
        /** A group takes at most one of the keys that have this mark. */
        EXCLUSIVE,
        /** Its one key of model.cfg holds it as it is: a number, a range's ends, or a word's position from 0. */
        PLAIN_CFG
    }

    /**
     * The value that another setting must have for this one to apply.
     *
     * @param equal false if it must have any other value
     * @param refusal the error for a file that gives this one anyway; empty if it may
     */
    public record Condition(Setting<?> other, Object value, boolean equal, String refusal) {}

    private final String table;
    private final String path;
    private final ValueType<T> type;
    private final Optional<T> byDefault;
    private final String meaning;
    private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    private final List<Setting<?>> inner = new ArrayList<>();
    private String slot;
    private String absence = "";
    private String page = "";
    private Optional<T> yamlDefault = Optional.empty();
    private Optional<Condition> condition = Optional.empty();
    private Optional<Setting<T>> forEveryFleet = Optional.empty();
    private Function<Stock, String> example = stock -> "";
    private BiConsumer<T, Scope> dataCheck = (value, scope) -> {};
    private List<String> cfgKeys = List.of();
    private List<Fleet.Kind> fleets = List.of(Fleet.Kind.values());

    Setting(String table, String path, ValueType<T> type, Optional<T> byDefault, String meaning) {
        this.table = table;
        this.path = path;
        this.slot = path;
        this.type = type;
        this.byDefault = byDefault;
        this.meaning = meaning;
    }

    /** Its key, after those above it in its table, as in {@code survival.sd}. */
    public String path() {
        return path;
    }

    public String key() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    public ValueType<T> type() {
        return type;
    }

    /** Its value where none is given; empty if it is required, or holds no value of its own. */
    public Optional<T> byDefault() {
        return byDefault;
    }

    /** Its value in a YAML file that gives none. */
    public Optional<T> yamlDefault() {
        return yamlDefault.or(() -> byDefault);
    }

    Setting<T> yamlDefault(T value) {
        yamlDefault = Optional.of(value);
        return this;
    }

    public String meaning() {
        return meaning;
    }

    /** In words, what holds without it, or the error if it is required; empty if its default says it. */
    public String absence() {
        return absence;
    }

    Setting<T> absence(String words) {
        absence = words;
        return this;
    }

    public boolean isRequired() {
        return byDefault.isEmpty() && !absence.isEmpty();
    }

    /** The page of the manual that says more; may be empty. */
    public String page() {
        return page;
    }

    Setting<T> see(String link) {
        page = link;
        return this;
    }

    /** A value in YAML that suits this stock; may be empty. */
    public String example(Stock stock) {
        return example.apply(stock);
    }

    Setting<T> example(Function<Stock, String> yaml) {
        example = yaml;
        return this;
    }

    Setting<T> example(String yaml) {
        return example(stock -> yaml);
    }

    public boolean is(Mark mark) {
        return marks.contains(mark);
    }

    Setting<T> marked(Mark... more) {
        marks.addAll(List.of(more));
        return this;
    }

    Setting<T> always() {
        return marked(Mark.ALWAYS_WRITTEN);
    }

    /** The keys of the R package's model.cfg that it follows from. */
    public List<String> cfgKeys() {
        return cfgKeys;
    }

    /** Names the key of model.cfg that it maps to one to one. */
    Setting<T> cfg(String key) {
        return fromCfg(key).marked(Mark.PLAIN_CFG);
    }

    /** Names the keys of model.cfg that need code of their own to give it. */
    Setting<T> fromCfg(String... keys) {
        cfgKeys = List.of(keys);
        return this;
    }

    public boolean appliesTo(Fleet.Kind kind) {
        return fleets.contains(kind);
    }

    Setting<T> onlyFor(Fleet.Kind... kinds) {
        fleets = List.of(kinds);
        return this;
    }

    public Optional<Condition> condition() {
        return condition;
    }

    <U> Setting<T> onlyWith(Setting<U> other, U value, String refusal) {
        condition = Optional.of(new Condition(other, value, true, refusal));
        return this;
    }

    <U> Setting<T> notWith(Setting<U> other, U value, String refusal) {
        condition = Optional.of(new Condition(other, value, false, refusal));
        return this;
    }

    /** The fleet's setting that this top-level key gives to every fleet. */
    public Optional<Setting<T>> forEveryFleet() {
        return forEveryFleet;
    }

    Setting<T> forEveryFleet(Setting<T> fleetSetting) {
        forEveryFleet = Optional.of(fleetSetting);
        return see(fleetSetting.page);
    }

    /** The settings under this heading, or among this component's options. */
    public List<Setting<?>> inner() {
        return Collections.unmodifiableList(inner);
    }

    Setting<T> under(Setting<?> outer) {
        outer.inner.add(this);
        return this;
    }

    /** Makes this key change the value of another. */
    Setting<T> sharing(Setting<T> other) {
        slot = other.slot;
        return this;
    }

    /** Refuses a value that does not suit the data, with an IllegalArgumentException. */
    public void check(T value, Scope scope) {
        dataCheck.accept(value, scope);
    }

    /** Adds a check against the data. A file's value meets it when read, and a model's or a fleet's before each fit. */
    Setting<T> suiting(BiConsumer<T, Scope> check) {
        dataCheck = check;
        return this;
    }

    T check(T value) {
        try {
            return type.check(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(path + ": " + e.getMessage(), e);
        }
    }

    String table() {
        return table;
    }

    /** The name under which its value is kept. */
    String slot() {
        return slot;
    }

    @Override
    public String toString() {
        return path;
    }
}
