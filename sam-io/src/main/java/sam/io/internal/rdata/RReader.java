package sam.io.internal.rdata;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sam.io.internal.rdata.RValue.Kind;
import sam.io.internal.rdata.XdrInput.Refusal;

/**
 * Reads one object in R's serialisation, as "R Internals" describes it. Each method takes whether its object is kept
 * or only walked. An environment is read even within an object that is walked, since a later one may refer to it.
 */
final class RReader {
    private static final int DEEPEST = 500;
    private static final int LONGEST_TEXT = 10_000;
    private static final int MOST_MEGABYTES = 250;
    /** What an object costs in memory, beyond its values. */
    private static final int OBJECT_BYTES = 64;

    private static final int SYMBOL = 1;
    private static final int PAIRS = 2;
    private static final int CLOSURE = 3;
    private static final int ENVIRONMENT = 4;
    private static final int PROMISE = 5;
    private static final int CALL = 6;
    private static final int SPECIAL = 7;
    private static final int BUILTIN = 8;
    private static final int CHARACTERS = 9;
    private static final int LOGICALS = 10;
    private static final int INTEGERS = 13;
    private static final int REALS = 14;
    private static final int COMPLEX = 15;
    private static final int TEXTS = 16;
    private static final int DOTS = 17;
    private static final int LIST = 19;
    private static final int EXPRESSIONS = 20;
    private static final int BYTE_CODE = 21;
    private static final int POINTER = 22;
    private static final int WEAK_REFERENCE = 23;
    private static final int RAW = 24;
    private static final int S4 = 25;
    private static final int ALTREP = 238;
    private static final int ATTRIBUTED_PAIRS = 239;
    private static final int ATTRIBUTED_CALL = 240;
    private static final int BASE_ENVIRONMENT = 241;
    private static final int EMPTY_ENVIRONMENT = 242;
    private static final int REPEATED_CELL = 243;
    private static final int CELL_TO_REPEAT = 244;
    private static final int PERSISTENT = 247;
    private static final int PACKAGE = 248;
    private static final int NAMESPACE = 249;
    private static final int BASE_NAMESPACE = 250;
    private static final int MISSING_ARGUMENT = 251;
    private static final int UNBOUND = 252;
    private static final int GLOBAL_ENVIRONMENT = 253;
    private static final int NIL = 254;
    private static final int REFERENCE = 255;

    private static final int HAS_ATTRIBUTES = 1 << 9;
    private static final int HAS_TAG = 1 << 10;
    private static final Set<Integer> CELLS = Set.of(PAIRS, CLOSURE, PROMISE, CALL, DOTS);
    private static final Set<Integer> CODE_CELLS = Set.of(PAIRS, CALL, ATTRIBUTED_PAIRS, ATTRIBUTED_CALL);

    private final XdrInput in;
    private final Wanted wanted;
    private final List<RValue> references = new ArrayList<>();
    private int depth;
    /** The bytes that are kept, and those among them that the references hold. */
    private long kept;

    private long referred;

    RReader(XdrInput in, Wanted wanted) {
        this.in = in;
        this.wanted = wanted;
    }

    RValue read(boolean keep) throws IOException {
        return read(in.integer(), keep);
    }

    private RValue read(int flags, boolean keep) throws IOException {
        descend();
        int type = flags & 0xff;
        RValue value = switch (type) {
            case NIL -> RValue.NULL;
            case BASE_ENVIRONMENT, EMPTY_ENVIRONMENT, GLOBAL_ENVIRONMENT, BASE_NAMESPACE, MISSING_ARGUMENT, UNBOUND ->
                RValue.OPAQUE;
            case REFERENCE -> reference(flags >>> 8 == 0 ? in.integer() : flags >>> 8);
            case SYMBOL -> symbol();
            case PERSISTENT, PACKAGE, NAMESPACE -> namedEnvironment();
            case ENVIRONMENT -> environment();
            case PROMISE -> promise(flags, keep);
            case PAIRS, CLOSURE, CALL, DOTS -> {
                Map<String, RValue> cells = new LinkedHashMap<>();
                cells(flags, name -> keep && type == PAIRS, cells);
                yield keep && type == PAIRS ? RValue.ofNamed(cells) : RValue.OPAQUE;
            }
            case ALTREP -> alternative(keep);
            default -> vector(flags, keep);
        };
        depth--;
        return value;
    }

    private void descend() throws Refusal {
        if (++depth > DEEPEST) {
            throw new Refusal("the objects in this R file are nested more deeply than the limit of " + DEEPEST);
        }
    }

    private void charge(long bytes) throws Refusal {
        kept += bytes;
        if (kept > (long) MOST_MEGABYTES << 20) {
            throw new Refusal("the objects in this R file take more memory than the limit of " + MOST_MEGABYTES
                    + " MB. Save the one fit alone, with saveRDS");
        }
    }

    private RValue register(RValue value) throws Refusal {
        charge(4L * OBJECT_BYTES);
        referred += 4L * OBJECT_BYTES;
        references.add(value);
        return value;
    }

    private RValue reference(int number) throws Refusal {
        if (number < 1 || number > references.size()) {
            throw Refusal.damaged("it refers to an object that it does not hold");
        }
        return references.get(number - 1);
    }

    private RValue symbol() throws IOException {
        long before = kept;
        RValue name = RValue.ofTexts(List.of(text(true)));
        referred += kept - before;
        return register(name);
    }

    private RValue namedEnvironment() throws IOException {
        in.integer();
        for (long left = length(); left > 0; left--) {
            text(false);
        }
        return register(RValue.OPAQUE);
    }

    /** Its lock, its parent, its variables as one chain or as a table of chains, and its attributes. */
    private RValue environment() throws IOException {
        long before = kept - referred;
        RValue environment = register(RValue.empty(Kind.ENVIRONMENT));
        Map<String, RValue> variables = new LinkedHashMap<>();
        in.integer();
        read(false);
        cells(in.integer(), wanted.variables()::contains, variables);
        int table = in.integer();
        if ((table & 0xff) == LIST) {
            for (long left = length(); left > 0; left--) {
                cells(in.integer(), wanted.variables()::contains, variables);
            }
            attributes(table, false);
        } else {
            read(table, false);
        }
        read(false);
        environment.fill(variables);
        referred = kept - before;
        return environment;
    }

    /** A function's argument: its environment, its value if R has worked that out, and its expression. */
    private RValue promise(int flags, boolean keep) throws IOException {
        attributes(flags, false);
        if ((flags & HAS_TAG) != 0) {
            read(false);
        }
        RValue value = read(keep);
        read(false);
        return value;
    }

    /** A chain of cells. One with no tag goes by its position. */
    private void cells(int first, Predicate<String> keeps, Map<String, RValue> values) throws IOException {
        int flags = first;
        while (CELLS.contains(flags & 0xff)) {
            attributes(flags, false);
            List<String> tag = (flags & HAS_TAG) == 0 ? List.of() : read(false).texts();
            String name = tag.isEmpty() ? Integer.toString(values.size() + 1) : tag.get(0);
            boolean keep = keeps.test(name);
            RValue value = read(keep);
            if (keep) {
                charge(OBJECT_BYTES);
                values.put(name, value);
            }
            flags = in.integer();
        }
        RValue end = read(flags, keeps.test(""));
        if (!end.isNull() && keeps.test("")) {
            values.put("", end);
        }
    }

    private Map<String, RValue> attributes(int flags, boolean keep) throws IOException {
        return (flags & HAS_ATTRIBUTES) == 0 ? Map.of() : read(keep).named();
    }

    private long length() throws IOException {
        long length = in.integer();
        if (length == -1) {
            length = ((long) in.integer() << 32) + Integer.toUnsignedLong(in.integer());
        }
        if (length < 0) {
            throw Refusal.damaged("a length is negative");
        }
        in.expect(length);
        return length;
    }

    /** An object whose attributes follow its content. */
    private RValue vector(int flags, boolean keep) throws IOException {
        int type = flags & 0xff;
        if (type == LIST) {
            return list(flags, keep);
        }
        RValue value = RValue.OPAQUE;
        switch (type) {
            case LOGICALS, INTEGERS, REALS -> value = numbers(type == REALS, keep);
            case TEXTS -> value = texts(keep);
            case EXPRESSIONS -> {
                for (long left = length(); left > 0; left--) {
                    read(false);
                }
            }
            case RAW, SPECIAL, BUILTIN -> in.skip(length());
            case CHARACTERS -> characters(false);
            case COMPLEX -> in.skip(length() * 2 * Double.BYTES);
            case WEAK_REFERENCE -> register(RValue.OPAQUE);
            case POINTER -> {
                register(RValue.OPAQUE);
                read(false);
                read(false);
            }
            case BYTE_CODE -> {
                in.integer();
                byteCode();
            }
            case S4 -> {}
            default -> throw Refusal.damaged("it holds an object of the unknown type " + type);
        }
        Map<String, RValue> attributes = attributes(flags, keep);
        charge(keep ? OBJECT_BYTES : 0);
        return attributes.isEmpty() ? value : value.with(attributes);
    }

    private RValue numbers(boolean real, boolean keep) throws IOException {
        long length = length();
        if (!keep || length > RValue.LONGEST) {
            in.skip(length * (real ? Double.BYTES : Integer.BYTES));
            return keep ? RValue.empty(Kind.TOO_LONG) : RValue.OPAQUE;
        }
        charge(length * Double.BYTES);
        double[] values = new double[(int) length];
        for (int i = 0; i < values.length; i++) {
            values[i] = real ? in.real() : whole(in.integer());
        }
        return RValue.ofNumbers(values);
    }

    private static double whole(int value) {
        return value == Integer.MIN_VALUE ? Double.NaN : value;
    }

    private RValue texts(boolean keep) throws IOException {
        long length = length();
        boolean fits = keep && length <= RValue.LONGEST;
        List<String> texts = new ArrayList<>();
        String last = "";
        for (long left = length; left > 0; left--) {
            long before = kept;
            String text = text(fits);
            if (fits) {
                // The names of a long vector come in runs.
                kept = text.equals(last) ? before : kept;
                last = text.equals(last) ? last : text;
                charge(Long.BYTES);
                texts.add(last);
            }
        }
        return fits ? RValue.ofTexts(texts) : RValue.empty(Kind.TOO_LONG);
    }

    private String text(boolean keep) throws IOException {
        if ((in.integer() & 0xff) != CHARACTERS) {
            throw Refusal.damaged("a text is not one");
        }
        return characters(keep);
    }

    /** Text that is not UTF-8 is taken for Latin-1, as R on Windows wrote it. A very long one is cut. */
    private String characters(boolean keep) throws IOException {
        int length = in.integer();
        if (length < 0) {
            return "NA";
        }
        byte[] bytes = in.bytes(keep ? Math.min(length, LONGEST_TEXT) : 0);
        in.skip(length - bytes.length);
        if (bytes.length == 0) {
            return "";
        }
        charge(OBJECT_BYTES + 2L * bytes.length);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** The names come last, so an item that is not wanted is read, and then let go. */
    private RValue list(int flags, boolean keep) throws IOException {
        List<RValue> items = new ArrayList<>();
        List<Long> costs = new ArrayList<>();
        for (long left = length(); left > 0; left--) {
            long before = kept - referred;
            RValue item = read(keep);
            if (keep) {
                costs.add(kept - referred - before);
                items.add(item);
                charge(OBJECT_BYTES);
            }
        }
        RValue list = RValue.ofItems(items).with(attributes(flags, keep));
        for (int i = 0; i < Math.min(items.size(), list.names().size()); i++) {
            if (wanted.bulk().contains(list.names().get(i))
                    && items.get(i).className().isEmpty()) {
                items.set(i, RValue.OPAQUE);
                kept -= costs.get(i);
            }
        }
        return keep ? list : RValue.OPAQUE;
    }

    /** A vector in a compact form: its class, its state and its attributes. */
    private RValue alternative(boolean keep) throws IOException {
        String form = String.join("", read(true).get("1").texts());
        RValue state = read(keep);
        Map<String, RValue> attributes = read(keep).named();
        RValue inner = state.items().isEmpty() ? RValue.OPAQUE : state.items().get(0);
        RValue value = RValue.OPAQUE;
        if (form.matches("compact_(int|real)seq") && state.number(0) >= 0) {
            int length = state.number(0) > RValue.LONGEST ? 0 : (int) state.number(0);
            charge((long) length * Double.BYTES);
            value = state.number(0) > RValue.LONGEST
                    ? RValue.empty(Kind.TOO_LONG)
                    : RValue.ofNumbers(IntStream.range(0, length)
                            .mapToDouble(i -> state.number(1) + i * state.number(2))
                            .toArray());
        } else if (form.startsWith("wrap_")) {
            value = inner;
        } else if (form.equals("deferred_string") && inner.kind() == Kind.NUMBERS) {
            charge((long) inner.length() * OBJECT_BYTES);
            value = RValue.ofTexts(IntStream.range(0, inner.length())
                    .mapToObj(i -> RValue.text(inner.number(i)))
                    .toList());
        }
        return value.with(attributes);
    }

    /** The instructions, and then the constants, each after its type. */
    private void byteCode() throws IOException {
        descend();
        read(false);
        for (long left = length(); left > 0; left--) {
            int type = in.integer();
            if (type == BYTE_CODE) {
                byteCode();
            } else {
                codeCells(type);
            }
        }
        depth--;
    }

    /** A constant of byte code. Calls have a form of their own there, in which cells can be repeated. */
    private void codeCells(int first) throws IOException {
        descend();
        int type = first;
        while (type == CELL_TO_REPEAT || CODE_CELLS.contains(type)) {
            if (type == CELL_TO_REPEAT) {
                in.integer();
                type = in.integer();
            }
            if (type == ATTRIBUTED_CALL || type == ATTRIBUTED_PAIRS) {
                read(false);
            }
            read(false);
            codeCells(in.integer());
            type = in.integer();
        }
        if (type == REPEATED_CELL) {
            in.integer();
        } else {
            read(false);
        }
        depth--;
    }
}
