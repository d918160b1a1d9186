package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.desktop.launch.Host;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What makes a folder an application of macOS. */
final class MacBundle {
    private MacBundle() {}

    /** Adds the launcher, the icon and the property list to a bundle's {@code Contents}. */
    static void complete(Path contents, String name, byte[] launcher, Settings settings, @Nullable AppIcon icon)
            throws IOException {
        AppFolder.put(contents.resolve("MacOS/" + name), launcher).toFile().setExecutable(true, false);
        if (icon != null) {
            AppFolder.put(contents.resolve("Resources/" + name + ".icns"), icns(icon.png(AppIcon.LARGEST)));
        }
        AppFolder.put(
                contents.resolve("Info.plist"), propertyList(name, settings).getBytes(UTF_8));
        if (Host.current().isMac()) {
            // Apple's processors want a signature, if only one that names nobody. Only macOS has the tool.
            new ProcessBuilder("codesign", "--force", "--deep", "--sign", "-", String.valueOf(contents.getParent()))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        }
    }

    static String propertyList(String name, Settings settings) {
        String version = settings.version().matches("\\d{1,9}(\\.\\d{1,9}){0,2}") ? settings.version() : "1.0";
        Map<String, String> texts = new TreeMap<>(Map.of(
                "CFBundleIdentifier",
                identifier(name, settings),
                "CFBundleExecutable",
                name,
                "CFBundleName",
                settings.title(),
                "CFBundleDisplayName",
                settings.title(),
                "CFBundleIconFile",
                name + ".icns",
                "CFBundlePackageType",
                "APPL",
                "CFBundleInfoDictionaryVersion",
                "6.0",
                "CFBundleShortVersionString",
                version,
                "CFBundleVersion",
                version,
                "LSApplicationCategoryType",
                "public.app-category.games"));
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\">\n<dict>\n");
        texts.forEach((key, text) -> xml.append("  <key>%s</key><string>%s</string>\n".formatted(key, escaped(text))));
        return xml.append("  <key>NSHighResolutionCapable</key><true/>\n</dict>\n</plist>\n")
                .toString();
    }

    /** macOS keeps permissions and the Dock's icon by it. Many titles give one name, so their hash tells them apart. */
    private static String identifier(String name, Settings settings) {
        String usual = "dev.tilewright.games." + name + "-"
                + Integer.toHexString(settings.title().hashCode());
        String id = settings.get("package.id", String.class, usual);
        if (id.length() > 155 || !id.matches("[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+")) {
            throw new ProblemException(
                    "bad-setting",
                    settings.location("package.id"),
                    "package.id must be like \"com.example.my-game\", but is " + Wording.quote(id));
        }
        return id;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private static byte[] icns(byte[] png) {
        int header = 8;
        ByteBuffer icns = ByteBuffer.allocate(2 * header + png.length);
        icns.put("icns".getBytes(US_ASCII)).putInt(icns.capacity());
        return icns.put("ic08".getBytes(US_ASCII))
                .putInt(header + png.length)
                .put(png)
                .array();
    }
}
