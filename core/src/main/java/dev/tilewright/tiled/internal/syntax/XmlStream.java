package dev.tilewright.tiled.internal.syntax;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.internal.MapLimits;
import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A streaming parser, which never looks at a DTD or an external entity here, and its errors as problems. */
final class XmlStream {
    private final SourceFile source;
    private final TextFile text;
    private final XMLStreamReader xml;
    private int depth;

    XmlStream(XMLInputFactory factory, SourceFile source, TextFile text) throws IOException {
        this.source = source;
        this.text = text;
        XmlProlog.skip(text);
        try {
            this.xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw problem(e, text.skippedLines() + 1);
        }
    }

    static XMLInputFactory newFactory() {
        WstxInputFactory factory = new WstxInputFactory();
        ReaderConfig config = factory.getConfig();
        config.doSupportDTDs(false);
        config.doSupportExternalEntities(false);
        config.doSupportNamespaces(false);
        config.doParseLazily(false);
        // Our own limit is higher, and has a better message.
        config.setMaxAttributeSize(Integer.MAX_VALUE);
        return factory;
    }

    Element root() {
        Element root = nextChild(0, null);
        if (root == null) {
            throw source.cutShort(line());
        }
        return root;
    }

    /** The next child of the open element at that depth, past whatever is left of the child before it. */
    @Nullable
    Element nextChild(int parentDepth, Element.@Nullable TextSink sink) {
        try {
            while (depth >= parentDepth && xml.hasNext()) {
                text.allow(MapLimits.VALUE);
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > MapLimits.NESTING) {
                        throw source.nestedTooDeeply(line());
                    } else if (depth == parentDepth + 1) {
                        return element();
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                        && depth == parentDepth) {
                    if (sink != null) {
                        sink.accept(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                    } else if (!xml.isWhiteSpace() && LineFinder.holdsMarker(xml.getText())) {
                        // Without its first marker, what is left of a conflict is well-formed.
                        throw source.conflict(line());
                    }
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw problem(e, line());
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

    private Element element() {
        String[] attributes = new String[2 * xml.getAttributeCount()];
        for (int i = 0; i < attributes.length; i += 2) {
            attributes[i] = xml.getAttributeLocalName(i / 2);
            attributes[i + 1] = xml.getAttributeValue(i / 2);
        }
        return new XmlElement(this, source, xml.getLocalName(), line(), attributes, depth);
    }

    /** Where the current event starts. */
    private int line() {
        return xml.getLocation().getLineNumber() + text.skippedLines();
    }

    private ProblemException problem(XMLStreamException e, int lineOfEvent) {
        if (e.getCause() instanceof TextFile.TooLong) {
            return source.tooLong(lineOfEvent);
        } else if (e.getCause() instanceof IOException cause) {
            return source.file().unreadable(cause);
        }
        int at = e.getLocation() == null ? lineOfEvent : e.getLocation().getLineNumber() + text.skippedLines();
        if (text.exhausted()) {
            return source.cutShort(at);
        }
        // The parser adds the place in a second line.
        String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return source.broken(at, "this is not well-formed XML: " + reason.strip());
    }
}
