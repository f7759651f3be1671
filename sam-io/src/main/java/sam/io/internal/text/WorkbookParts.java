package sam.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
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
    private int bytesLeft = MAX_MEGABYTES << 20;

    WorkbookParts(ZipFile zip, String name) {
        this.zip = zip;
        this.name = name;
    }

    /** Visits a part's elements in order, and tells whether the part exists. */
    boolean visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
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
