package dev.tilewright.tiled.internal.syntax;

import org.jspecify.annotations.Nullable;

/** An element that is read from the file as it is asked for. */
final class XmlElement extends Element {
    private final XmlStream stream;
    private final String[] attributes;
    private final int depth;
    private boolean ended;

    /** The attributes are names and values in turn. */
    XmlElement(XmlStream stream, SourceFile source, String name, int line, String[] attributes, int depth) {
        super(source, name, line);
        this.stream = stream;
        this.attributes = attributes;
        this.depth = depth;
    }

    @Override
    public @Nullable String attribute(String key) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(key)) {
                return attributes[i + 1];
            }
        }
        return null;
    }

    @Override
    public @Nullable Element next(@Nullable TextSink text) {
        Element child = ended ? null : stream.nextChild(depth, text);
        ended = child == null;
        return child;
    }
}
