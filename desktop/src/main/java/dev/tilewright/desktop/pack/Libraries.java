package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.internal.compile.CompiledClass;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Merges a class path into one jar, and gathers its licence notices in one folder there. */
final class Libraries {
    static final String LICENSES = "licenses/";

    /** The notices of the engine's own libraries, most of which carry none. */
    private static final String ENGINE_NOTICES = "META-INF/tilewright-licenses/";

    private static final String FONT_NOTICE = "dev/tilewright/render/text/LICENSE";
    private static final String SERVICES = "META-INF/services/";
    private static final Pattern NOTICE =
            Pattern.compile("(?i)(META-INF/)?([\\w-]+-)?(licen[sc]e|notice|copying)(-[\\w.-]+|\\.txt|\\.md)?");

    /** What speaks of one jar, and would be false of the merged one. */
    private static final Pattern OF_ONE_JAR = Pattern.compile(
            "(?i)(.*/)?module-info\\.class|META-INF/(INDEX\\.LIST|[^/]+\\.(MF|SF|RSA|DSA|EC)|maven/.*|tilewright/.*)");

    /** The debugger, and the library of its protocol. */
    private static final Pattern OF_DEBUGGER =
            Pattern.compile("dev/tilewright/desktop/(debug/|command/DebugCommand).*|org/eclipse/lsp4j/.*");

    /** Only the debugger needs Gson, unless the game or a library of its own does. */
    // It is spelt with dots here, or this class would count as one that does.
    private static final String GSON = "com.google.gson.".replace('.', '/');

    private final Map<String, String> services = new TreeMap<>();
    private final GameJar jar;
    private boolean needsGson;

    private Libraries(GameJar jar) {
        this.jar = jar;
    }

    static void copy(List<Path> classPath, List<CompiledClass> own, GameJar jar) throws IOException {
        Libraries libraries = new Libraries(jar);
        own.forEach(compiled -> libraries.noteUses(compiled.bytes()));
        List<Path> gson = new ArrayList<>();
        for (Path root : classPath) {
            String name = String.valueOf(root.getFileName());
            if (name.matches("gson-[\\d.]+\\.jar")) {
                gson.add(root);
            } else if (Files.isRegularFile(root)) {
                if (!name.startsWith("org.eclipse.lsp4j")) {
                    libraries.copyJar(root);
                }
            } else if (!Files.exists(root.resolve("scripts/game.lua"))) {
                // A game's folder is on the class path only by way of ".", and has much that must not ship.
                libraries.copyFolder(root);
            }
        }
        for (Path root : libraries.needsGson ? gson : List.<Path>of()) {
            libraries.copyJar(root);
        }
        for (Map.Entry<String, String> service : libraries.services.entrySet()) {
            jar.add(service.getKey(), service.getValue().getBytes(UTF_8));
        }
    }

    private void copyJar(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    copy(file, entry.getName(), zip.getInputStream(entry));
                }
            }
        }
    }

    private void copyFolder(Path folder) throws IOException {
        for (GameFile file : GameFiles.in(folder).walk("")) {
            copy(folder, file.path(), file.open());
        }
    }

    private void copy(Path library, String name, InputStream contents) throws IOException {
        try (contents) {
            if (name.startsWith(SERVICES)) {
                services.merge(name, new String(contents.readAllBytes(), UTF_8) + "\n", String::concat);
            } else if (!OF_ONE_JAR.matcher(name).matches()
                    && !OF_DEBUGGER.matcher(name).matches()) {
                if (name.endsWith(".class")) {
                    byte[] compiled = contents.readAllBytes();
                    noteUses(compiled);
                    jar.add(name, compiled);
                } else {
                    jar.addUnlessForeign(placeOf(library, name), contents);
                }
            }
        }
    }

    private void noteUses(byte[] compiled) {
        needsGson |= new String(compiled, StandardCharsets.ISO_8859_1).contains(GSON);
    }

    private static String placeOf(Path library, String name) {
        if (name.startsWith(ENGINE_NOTICES)) {
            return LICENSES + name.substring(ENGINE_NOTICES.length());
        } else if (name.equals(FONT_NOTICE)) {
            return LICENSES + "DejaVu.txt";
        } else if (NOTICE.matcher(name).matches()) {
            return LICENSES + GamePaths.baseName(String.valueOf(library.getFileName())) + "/"
                    + GamePaths.fileName(name);
        }
        return name;
    }
}
