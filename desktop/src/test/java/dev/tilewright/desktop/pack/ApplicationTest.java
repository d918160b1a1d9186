package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.pack.TargetSystem.Family;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of an application for each system. The scripts of CI build and start whole ones. */
class ApplicationTest {
    private static final Map<String, String> LIBRARIES = Map.of(
            "gdx64.dll", "windows-x64",
            "gdx.dll", "windows-x86",
            "libgdx64.so", "linux-x64",
            "libgdxarm.so", "linux-arm32",
            "libgdxarm64.so", "linux-arm64",
            "libgdxriscv64.so", "linux-other",
            "libgdx64.dylib", "macos-x64",
            "libgdxarm64.dylib", "macos-arm64");

    @TempDir
    Path folder;

    @Test
    void aLibraryIsKnownByItsHeader() throws IOException {
        TargetSystem mac = new TargetSystem(Family.MACOS, "arm64");
        for (Map.Entry<String, String> library : LIBRARIES.entrySet()) {
            byte[] header = Arrays.copyOf(resource(library.getKey()), TargetSystem.HEADER);
            assertThat(TargetSystem.of(header).orElseThrow()).hasToString(library.getValue());
            assertThat(mac.isForeign(library.getKey(), header))
                    .isEqualTo(!library.getValue().equals("macos-arm64"));
        }
        // A class file begins as a universal library of macOS does.
        assertThat(new TargetSystem(Family.LINUX, "x64")
                        .isForeign("Object.class", resource("picocli/CommandLine.class")))
                .isFalse();
    }

    @Test
    void aProgramForWindowsGetsAnIconAndATitleAndKeepsItsCodeAndManifest() throws IOException {
        PeResources launcher = new PeResources(resource("windows/x64/org/lwjgl/lwjgl.dll"));
        launcher.put(24, 1, "<assembly/>".getBytes(UTF_8));
        byte[] program = launcher.program();
        AppIcon icon = new AppIcon(new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB));
        byte[] branded = WindowsProgram.brand(program, settings("title = 'Zoë', version = '1.2'"), icon);
        PeResources resources = new PeResources(branded);
        assertThat(ImageIO.read(new ByteArrayInputStream(resources.get(3, 4))).getWidth())
                .isEqualTo(256);
        assertThat(new String(resources.get(16, 1), UTF_16LE)).contains("ProductName", "Zoë\0", "1.2\0");
        assertThat(resources.get(24, 1)).asString().isEqualTo("<assembly/>");
        assertThat(Arrays.equals(program, 1024, 100_000, branded, 1024, 100_000))
                .isTrue();
    }

    @Test
    void eachGameHasItsOwnBundleIdAndItsTitleStaysText() throws Exception {
        String first = MacBundle.propertyList("game", settings("title = '勇者 <&>'"));
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(first.getBytes(UTF_8)))
                        .getDocumentElement()
                        .getTextContent())
                .contains("CFBundleName勇者 <&>");
        assertThat(idIn(first)).isNotEqualTo(idIn(MacBundle.propertyList("game", settings("title = '魔王'"))));
        assertThat(idIn(MacBundle.propertyList("game", settings("package = { id = 'com.example.a' }"))))
                .contains(">com.example.a<");
        assertThatThrownBy(() -> MacBundle.propertyList("game", settings("package = { id = 'a b' }")))
                .hasMessageContaining("scripts/game.lua:1: error: package.id must be like");
    }

    @Test
    void aZipLetsProgramsRunThoughTheFolderDidNot() throws IOException {
        AppFolder.put(folder.resolve("app/bin/game"), resource("libgdx64.so"));
        AppFolder.put(folder.resolve("app/notes.txt"), new byte[3]);
        Path zip = folder.resolve("app.zip");
        assertThat(AppZip.write(folder.resolve("app"), zip)).isEqualTo(resource("libgdx64.so").length + 3);
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
            assertThat(Files.getPosixFilePermissions(archive.getPath("app/bin/game")))
                    .contains(PosixFilePermission.OTHERS_EXECUTE);
            assertThat(Files.getPosixFilePermissions(archive.getPath("app/notes.txt")))
                    .doesNotContain(PosixFilePermission.OWNER_EXECUTE);
        }
    }

    @Test
    void whatIsNoJdkIsRefusedBeforeAnyWork() throws IOException {
        settings("");
        new Sources(folder)
                .write("old/release", "JAVA_VERSION=\"11.0.2\"")
                .write("old/bin/java", "")
                .write("jdk.zip", "");
        for (List<String> wrong : List.of(
                List.of("old", "it is Java 11"),
                List.of("jdk.zip", "unpack the JDK"),
                List.of("scripts", "there is no JDK"))) {
            Call call = Call.in(folder, "package", "--out", "out", "--jdk", wrong.get(0));
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("--jdk " + wrong.get(0), wrong.get(1));
        }
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Settings settings(String fields) throws IOException {
        new Sources(folder).write("scripts/game.lua", "return { " + fields + " }");
        return Game.in(folder).prepare().settings();
    }

    private static String idIn(String propertyList) {
        return propertyList
                .lines()
                .filter(line -> line.contains("CFBundleIdentifier"))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
