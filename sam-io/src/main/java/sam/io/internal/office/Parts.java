package sam.io.internal.office;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts of an Office file, with their types and relationships. The same parts always give the same bytes. */
final class Parts {
    static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";

    /** The owner of the main part. */
    static final String ROOT = "";

    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, byte[]> contents = new TreeMap<>();
    private final Map<String, List<String>> relationships = new TreeMap<>();
    private final StringBuilder types = new StringBuilder();

    /** Text as it can stand in an element or an attribute. A character that XML cannot hold is replaced. */
    static String escaped(String text) {
        return text.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Adds a part of XML, and gives the id by which its owner refers to it. */
    String add(String owner, String role, String name, String type, String xml) {
        return add(owner, role, name, type + "+xml", bytes(xml));
    }

    /** Adds a part, which must lie in or under its owner's folder. */
    String add(String owner, String role, String name, String type, byte[] content) {
        contents.put(name, content);
        types.append("<Override PartName=\"/" + name + "\" ContentType=\"application/vnd.openxmlformats-officedocument."
                + type + "\"/>");
        int folder = owner.lastIndexOf('/') + 1;
        List<String> own = relationships.computeIfAbsent(
                owner.substring(0, folder) + "_rels/" + owner.substring(folder) + ".rels", key -> new ArrayList<>());
        String id = "rId" + (own.size() + 1);
        own.add("<Relationship Id=\"" + id + "\" Type=\"" + RELATIONSHIPS + "/" + role + "\" Target=\""
                + name.substring(folder) + "\"/>");
        return id;
    }

    byte[] zipped() {
        Map<String, byte[]> all = new TreeMap<>(contents);
        all.put(
                "[Content_Types].xml",
                bytes("<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\"><Default Extension=\"rels\""
                        + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>"));
        relationships.forEach((name, own) -> all.put(
                name,
                bytes("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + String.join("", own)
                        + "</Relationships>")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part : all.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(NO_DATE);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] bytes(String xml) {
        return (HEAD + xml).getBytes(StandardCharsets.UTF_8);
    }
}
