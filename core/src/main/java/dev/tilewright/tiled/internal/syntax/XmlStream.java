package dev.tilewright.tiled.internal.syntax;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.internal.Limits;
import java.io.IOException;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The JDK's streaming parser, which never looks at a DTD or an external entity here, and its errors as problems. */
final class XmlStream {
    private static final int CDATA_PIECE = 1 << 14;

    private final Source source;
    private final TextFile text;
    private final XMLStreamReader xml;
    private int depth;

    /** Where the last event ended, which is where the next one starts. */
    private int line = 1;

    XmlStream(XMLInputFactory factory, Source source, TextFile text) throws IOException {
        this.source = source;
        this.text = text;
        XmlProlog.skip(text);
        try {
            this.xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw problem(e);
        }
    }

    static XMLInputFactory newFactory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs set these lower than our own limits, and count each &amp; as an entity.
        for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
            factory.setProperty("jdk.xml." + limit, "0");
        }
        factory.setProperty("jdk.xml.cdataChunkSize", String.valueOf(CDATA_PIECE));
        return factory;
    }

    Element root() {
        Element root = nextChild(0, null);
        if (root == null) {
            throw source.cutShort(line + text.skippedLines());
        }
        return root;
    }

    /** The next child of the open element at that depth, past whatever is left of the child before it. */
    @Nullable
    Element nextChild(int parentDepth, Element.@Nullable TextSink sink) {
        try {
            while (depth >= parentDepth && xml.hasNext()) {
                int start = line;
                text.allow(Limits.VALUE);
                int event = xml.next();
                line = xml.getLocation().getLineNumber();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > Limits.NESTING) {
                        throw source.nestedTooDeeply(line + text.skippedLines());
                    } else if (depth == parentDepth + 1) {
                        return element(start);
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.CHARACTERS && depth == parentDepth) {
                    if (sink != null) {
                        sink.accept(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    } else if (!xml.isWhiteSpace() && Scans.holdsMarker(xml.getText())) {
                        // Without its first marker, what is left of a conflict is well-formed.
                        throw source.conflict(line + text.skippedLines());
                    }
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw problem(e);
        }
    }

    /** Whether anything but blanks and comments comes after the root. */
    boolean hasRemains() {
        try {
            while (xml.hasNext()) {
                xml.next();
            }
            return false;
        } catch (XMLStreamException e) {
            return true;
        }
    }

    private Element element(int start) {
        String[] attributes = new String[2 * xml.getAttributeCount()];
        for (int i = 0; i < attributes.length; i += 2) {
            attributes[i] = xml.getAttributeLocalName(i / 2);
            attributes[i + 1] = xml.getAttributeValue(i / 2);
        }
        return new XmlElement(this, source, xml.getLocalName(), start + text.skippedLines(), attributes, depth);
    }

    private ProblemException problem(XMLStreamException e) {
        if (e.getNestedException() instanceof TextFile.TooLong) {
            return source.tooLong(line + text.skippedLines());
        } else if (e.getNestedException() instanceof IOException cause) {
            return source.file().unreadable(cause);
        }
        int at = Math.max(line, e.getLocation() == null ? 0 : e.getLocation().getLineNumber()) + text.skippedLines();
        if (text.exhausted()) {
            return source.cutShort(at);
        }
        String message = String.valueOf(e.getMessage());
        String label = "Message: ";
        String reason = message.contains(label) ? message.substring(message.indexOf(label) + label.length()) : message;
        return source.broken(at, "this is not well-formed XML: " + reason.strip());
    }
}
