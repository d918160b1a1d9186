package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.render.text.Fonts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class FontsTest {
    /** A is a white block and B a red one, which kerning draws nearer. */
    private static final String TEXT_FORM = """
            info face="A box" size=-8 padding=0,0,0,0
            common lineHeight=10 base=8 scaleW=8 scaleH=8 pages=1
            page id=0 file="the page.png"
            chars count=2
            char id=65 x=0 y=0 width=4 height=6 xoffset=1 yoffset=2 xadvance=6 page=0 chnl=15 letter=\"""
            char id=66 x=4 y=0 width=4 height=8 xoffset=0 yoffset=0 xadvance=5 page=0 chnl=15
            kerning first=65 second=66 amount=-1
            """;

    private static final String WRITES = """
            function T:write(text, options) self.text, self.options = text, load("return " .. options)() end
            function T:hud(canvas) canvas:text(self.text or "AB", 10, 20, self.options or {}) end""";

    @TempDir
    Path folder;

    TestGame files;

    @BeforeEach
    void writeFont() {
        files = new TestGame(folder).file("assets/box.fnt", TEXT_FORM);
        page(RED);
    }

    @Test
    void aPageIsFoundByItsLastNameOrInAnAtlasBesideTheFont() {
        files.file("assets/moved.fnt", TEXT_FORM.replace("the page", "E:\\old\\the page"))
                .file("assets/skinned.fnt", TEXT_FORM.replace("the page", "gone"))
                .file("assets/skin.atlas", "skin.png\nskinned\nbounds:3,2,8,8\nrotate:true\n");
        Shot page = Shot.read(folder.resolve("assets/the page.png"));
        Shot.of(11, 10, (x, y) -> x < 3 || y < 2 ? WHITE : page.at(7 - (y - 2), x - 3))
                .write(folder.resolve("assets/skin.png"));
        LuaShowing.of(LuaShowing.write(files, "font = 'assets/box.fnt'", WRITES), showing -> {
            Shot text = showing.shot();
            for (String font : List.of("moved", "skinned")) {
                assertThat(showing.call("write", "AB", "{ font = 'assets/" + font + ".fnt' }")
                                .shot()
                                .differences(text))
                        .as(font)
                        .isZero();
            }
        });
    }

    @Test
    void aFontWithNoOldKerningTableIsKernedFromGpos() throws IOException {
        try (InputStream in = Fonts.class.getResourceAsStream("DejaVuSans.ttf")) {
            String font = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replaceFirst("kern", "kerm");
            files.file("assets/gpos.ttf", font.getBytes(StandardCharsets.ISO_8859_1));
            files.file("assets/none.ttf", font.replaceFirst("GPOS", "GPOR").getBytes(StandardCharsets.ISO_8859_1));
        }
        LuaShowing.of(LuaShowing.write(files, "", WRITES), showing -> {
            ToIntFunction<String> width =
                    font -> showing.call("write", "AVAVAVAVAVAL", "{ size = 30, font = " + font + " }")
                            .shot()
                            .boxOf(WHITE)[2];
            assertThat(width.applyAsInt("'assets/gpos.ttf'"))
                    .isCloseTo(width.applyAsInt("nil"), Offset.offset(1))
                    .isLessThan(width.applyAsInt("'assets/none.ttf'") - 10);
        });
    }

    @Test
    void eachFormOfBmFontPlacesItsLettersExactly() {
        String xml = "<?xml version='1.0'?>\r\n<font>"
                + TEXT_FORM
                        .replace(" letter=\"\"\"", "")
                        .replaceAll("=([-\\d,]+)", "=\"$1\"")
                        .replaceAll("(?m)^.+$", "<$0/>")
                + "</font>";
        files.file("assets/xml.fnt", xml).file("assets/binary.fnt", binary());
        files.file(
                "assets/windows.fnt", ("\ufeff" + TEXT_FORM.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
        LuaShowing.of(LuaShowing.write(files, "font = 'assets/box.fnt'", WRITES), showing -> {
            Shot text = showing.shot();
            assertThat(text.colors()).containsOnly(BLACK, WHITE, RED);
            assertThat(text.boxOf(WHITE)).containsExactly(11, 22, 4, 6);
            assertThat(text.boxOf(RED)).containsExactly(15, 20, 4, 8);
            for (String form : List.of("xml", "binary", "windows")) {
                assertThat(showing.call("write", "AB", "{ font = 'assets/" + form + ".fnt' }")
                                .shot()
                                .differences(text))
                        .as(form)
                        .isZero();
            }
            assertThat(TestGame.problems(showing.game)).isEmpty();
        });
    }

    @Test
    void aBitmapFontGrowsByWholeStepsAndOthersFillIn() {
        LuaShowing.of(LuaShowing.write(files, "fonts = { box = 'assets/box.fnt' }", WRITES), showing -> {
            Shot large = showing.call("write", "A\nA", "{ font = 'box', size = 22, color = '#00ff00' }")
                    .shot();
            assertThat(large.colors()).containsOnly(BLACK, GREEN);
            assertThat(large.boxOf(GREEN)).containsExactly(13, 26, 12, 48);
            assertThat(showing.call("write", "A", "{ font = 'box', bold = true }")
                            .shot()
                            .boxOf(WHITE))
                    .containsExactly(11, 22, 5, 6);
            // DejaVu Sans has the letter that the bitmap lacks, with its smooth edges.
            assertThat(showing.call("write", "S", "{ font = 'box' }").shot().colors())
                    .hasSizeGreaterThan(5);
            showing.call("write", "A", "{ font = 'bix' }").shot();
            assertThat(TestGame.problems(showing.game))
                    .singleElement()
                    .asString()
                    .contains("no font \"bix\"", "\"box\"");
        });
    }

    @Test
    void aTextObjectHasTheFontOfItsFamily() {
        LuaShowing.write(files, "fonts = { ['A box'] = 'assets/box.fnt' }", "").objects("""
                <object id='1' x='10' y='20' width='99' height='20'>
                <text fontfamily='A box' pixelsize='16' color='#ffffff'>B</text></object>""");
        LuaShowing.of(files, showing -> assertThat(showing.shot().boxOf(RED)).containsExactly(10, 20, 8, 16));
    }

    @Test
    void centredLettersKeepTheirGaps() {
        LuaShowing.of(LuaShowing.write(files, "font = 'assets/box.fnt'", WRITES), showing -> {
            Shot left = showing.call("write", "BBB", "{}").shot();
            Shot centred = showing.call("write", "BBB", "{ align = 'center', width = 16 }")
                    .shot();
            assertThat(Shot.of(319, 240, (x, y) -> centred.at(x + 1, y)).differences(left))
                    .isZero();
        });
    }

    @Test
    void aFallbackFontHasWhatTheFirstLacksAndIsReloadedWithItsPage() {
        files.file("assets/first.fnt", TEXT_FORM.replace("id=66", "id=67"));
        String settings = "font = 'assets/first.fnt', fallbackFonts = { 'assets/box.fnt' }";
        LuaShowing.of(LuaShowing.write(files, settings, WRITES), showing -> {
            assertThat(showing.shot().count(RED)).isEqualTo(32);
            page(GREEN);
            showing.renderer.files().stream()
                    .filter(file -> file.path().endsWith("page.png"))
                    .forEach(showing.renderer::reload);
            assertThat(showing.shot().count(GREEN)).isEqualTo(32);
        });
    }

    @Test
    void mistakesNameTheFileAndTheBuiltInFontStandsIn() {
        files.file("assets/number.fnt", TEXT_FORM.replace("x=4", "x=four"))
                .file("assets/outside.fnt", TEXT_FORM.replace("x=4", "x=5"))
                .file("assets/page.fnt", TEXT_FORM.replace("the page", "lost"))
                .file("assets/short.fnt", Arrays.copyOf(binary(), 60));
        LuaShowing.of(LuaShowing.write(files, "", WRITES), showing -> {
            Shot usual = showing.shot();
            for (String name : List.of("number", "outside", "page", "short")) {
                assertThat(showing.call("write", "AB", "{ font = 'assets/" + name + ".fnt' }")
                                .shot()
                                .differences(usual))
                        .isZero();
            }
            assertThat(String.join("\n", TestGame.problems(showing.game)))
                    .contains("number.fnt:6", "\"four\"", "char 66 lies outside", "assets/lost.png", "cut short");
        });
    }

    @Test
    void joinedLettersWrapByTheirJoinedWidth() {
        String measures = """
                function T:hud(canvas)
                  local text = "ببببب ببببب"
                  local width, line = canvas:textWidth(text), canvas:textHeight(text)
                  print(canvas:textHeight(text, { width = width + 0.5 }) / line, canvas:textHeight(text, { width = width - 1 }) / line)
                end""";
        LuaShowing.of(LuaShowing.write(files, "", measures), LuaShowing::shot);
        assertThat(files.printed).singleElement().asString().endsWith("1\t2");
    }

    @Test
    void thePixelFontOfTheSamplesWritesFrenchGermanAndSpanish() throws IOException {
        for (String name : List.of("ember.fnt", "ember.png")) {
            files.file("assets/" + name, Files.readAllBytes(Path.of("../assets/fonts", name)));
            assertThat(Path.of("../examples/platformer/assets/fonts", name))
                    .hasSameBinaryContentAs(folder.resolve("assets/" + name));
        }
        LuaShowing.of(LuaShowing.write(files, "font = 'assets/ember.fnt'", WRITES), showing -> {
            String letters = "àâæçéèêëîïôœùûüÿ ÀÂÆÇÉÈÊËÎÏÔŒÙÛÜŸ\näöß ÄÖẞ áíóúñ ÁÍÓÚÑ ¿¡ºª «» „“” ’ … – — €";
            assertThat(showing.call("write", letters, "{}").shot().colors()).containsOnly(BLACK, WHITE);
        });
    }

    private void page(int second) {
        Shot.of(8, 8, (x, y) -> x < 4 ? WHITE : second).write(folder.resolve("assets/the page.png"));
    }

    private static byte[] binary() {
        ByteBuffer out = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {'B', 'M', 'F', 3});
        out.put((byte) 1).putInt(15).putShort((short) 8).put(new byte[13]);
        out.put((byte) 2).putInt(15).putShort((short) 10).putShort((short) 8).put(new byte[11]);
        out.put((byte) 3).putInt(13).put("the page.png\0".getBytes(StandardCharsets.UTF_8));
        out.put((byte) 4).putInt(40);
        for (int[] letter : new int[][] {{65, 0, 0, 0, 4, 6, 1, 2, 6, 0xf00}, {66, 0, 4, 0, 4, 8, 0, 0, 5, 0xf00}}) {
            Arrays.stream(letter).forEach(value -> out.putShort((short) value));
        }
        out.put((byte) 5).putInt(10).putInt(65).putInt(66).putShort((short) -1);
        return Arrays.copyOf(out.array(), out.position());
    }
}
