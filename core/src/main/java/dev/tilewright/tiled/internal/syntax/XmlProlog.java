package dev.tilewright.tiled.internal.syntax;

import java.io.IOException;

/**
 * What stands before the root of an XML file. The parser never gets to see it, so that it cannot act on a DOCTYPE, nor
 * print its own complaints about a damaged one.
 */
final class XmlProlog {
    private XmlProlog() {}

    static void skip(TextFile text) throws IOException {
        while (skipAside(text) || skipDoctype(text)) {
            text.skipBlanks();
        }
    }

    private static boolean skipAside(TextFile text) throws IOException {
        return text.skip("<?") ? text.skipPast("?>") : text.skip("<!--") && text.skipPast("-->");
    }

    private static boolean skipDoctype(TextFile text) throws IOException {
        if (!text.skip("<!DOCTYPE")) {
            return false;
        }
        for (int open = 1; open > 0 && text.peek() >= 0; ) {
            if (!skipAside(text)) {
                switch (text.skip()) {
                    case '<' -> open++;
                    case '>' -> open--;
                    case '"' -> text.skipPast("\"");
                    case '\'' -> text.skipPast("'");
                    default -> {}
                }
            }
        }
        return true;
    }
}
