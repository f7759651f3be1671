package sam.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sam.api.InputException;

/** The XML parts of a workbook. What is unpacked is counted, since the sizes that an archive declares may be false. */
final class WorkbookParts {
    private static final int MAX_MEGABYTES = 16;
    private static final int DEEPEST = 40;

    /** Is called at each start tag. It may read the element's text. */
    interface Visitor {
        void at(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final String name;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private int bytesLeft = MAX_MEGABYTES << 20;

    WorkbookParts(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
        zip.stream().forEach(entry -> entries.putIfAbsent(key(entry.getName()), entry));
    }

    /** The parts that a part refers to, under each relationship's id and under its type, such as {@code /styles}. */
    Map<String, String> related(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = attribute(element, "Target").replace('\\', '/');
            String path = target.startsWith("/") ? target : folder + target;
            String type = attribute(element, "Type");
            targets.put(attribute(element, "Id"), path);
            targets.put("/" + type.substring(type.lastIndexOf('/') + 1), path);
        });
        return targets;
    }

    /** A part's name in one spelling, since neither its letter case nor the way to it counts. */
    private static String key(String part) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : part.replace("%20", " ").split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps).toLowerCase(Locale.ROOT);
    }

    /** Visits a part's elements in order, and tells whether the part exists. */
    boolean visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            return false;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
        // Given bytes that it cannot decode, the parser would print to standard error.
        String text = new String(unpack(entry), StandardCharsets.UTF_8).replace("\uFEFF", "");
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                visitor.at(xml);
            }
        }
        return true;
    }

    /** The attribute in any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** The text of a string element, which may be in several runs, without its phonetic hints. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (!(xml.isEndElement() && xml.getLocalName().equals(element))) {
            xml.next();
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic) {
                text.append(xml.getElementText());
            }
        }
        return text.toString();
    }

    private byte[] unpack(ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(bytesLeft + 1);
            if (bytes.length > bytesLeft) {
                throw InputException.at(
                        name, "the workbook unpacks to more than the limit of " + MAX_MEGABYTES + " MB");
            }
            bytesLeft -= bytes.length;
            // ZipFile does not compare checksums, and a damaged digit would pass for another.
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
            }
            return bytes;
        }
    }
}
