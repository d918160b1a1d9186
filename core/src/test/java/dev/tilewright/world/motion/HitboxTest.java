package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named hitboxes and hurtboxes. */
class HitboxTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    private static final String TELLS = """
            function T:touch(other, own, theirs) print(self.type, "touch", other.type, own, theirs) end
            function T:leave(other, own, theirs) print(self.type, "leave", other.type, own, theirs) end
            """;

    private Entity hero;

    private Entity orc(double x, double y) {
        if (hero == null) {
            hero = level.script("hero", TELLS)
                    .script("orc", TELLS)
                    .script("coin", TELLS)
                    .start()
                    .spawn("hero", 100, 100, 16, 16);
            hero.body().setHitbox("sword", 16, 4, 20, 8);
        }
        Entity orc = level.spawn("orc", x, y, 8, 8);
        orc.body().setHurtbox("head", 0, 0, 8, 8);
        return orc;
    }

    private List<String> told() {
        List<String> lines = level.run(1).files.printed.stream()
                .map(line -> line.replace('\t', ' '))
                .toList();
        level.files.printed.clear();
        return lines;
    }

    @Test
    void bothSidesAreToldOnceWithTheNamesAndNobodyElse() {
        Entity orc = orc(125, 104);
        level.spawn("coin", 118, 104, 4, 4);
        orc.body().setHitbox("club", 0, 0, 8, 8);
        assertThat(told()).containsExactly("hero touch orc sword head", "orc touch hero head sword");
        level.runBesideLoaded(3);
        assertThat(told()).isEmpty();
        hero.body().removeBox("sword");
        assertThat(told()).containsExactly("hero leave orc sword head", "orc leave hero head sword");
        hero.body().setHitbox("sword", 16, 4, 20, 8);
        told();
        hero.remove();
        assertThat(told()).containsExactly("orc leave hero head sword");
    }

    @Test
    void aFastBoxStrikesWhatItFliesThroughNearestFirst() {
        orc(240, 104).body().setHurtbox("tail", -40, 0, 8, 8);
        orc(220, 112);
        hero.body().setBox(0, -50, 16, 16);
        hero.body().setVx(200 * 60);
        assertThat(told())
                .containsExactly(
                        "hero touch orc sword tail",
                        "orc touch hero tail sword",
                        "hero touch orc sword head",
                        "orc touch hero head sword");
        assertThat(told()).hasSize(4).allMatch(line -> line.contains("leave"));
        hero.body().setVx(0);
        hero.setX(100);
        assertThat(told()).isEmpty();
    }

    @Test
    void aFastHurtboxIsStruckThoughItsEntityMovesLessThanItsOwnSize() {
        Entity orc = orc(120, 54);
        orc.setHeight(40);
        orc.body().setHurtbox("head", 10, 0, 2, 2);
        orc.setX(121);
        orc.setWidth(1);
        orc.body().setVy(30 * 60);
        assertThat(told()).isEmpty();
        assertThat(told()).containsExactly("hero touch orc sword head", "orc touch hero head sword");
        level.runBesideLoaded(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 190, 190, true", "0, 190, 110, false", "45, 190, 190, true", "45, 190, 110, false"})
    void aSlantedSweepMissesWhatIsOnlyWithinItsBounds(double rotation, double x, double y, boolean struck) {
        orc(x, y).body().setHurtbox("head", 0, -15, 8, 20);
        hero.sprite().rotation = rotation;
        hero.body().setVx(150 * 60);
        hero.body().setVy(150 * 60);
        assertThat(told().contains("hero touch orc sword head")).isEqualTo(struck);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0, 1, 128, 104, true", "false, 0, 1, 136, 104, false", "true, 0, 1, 128, 104, false",
        "true, 0, 1, 78, 104, true", "false, 90, 1, 104, 130, true", "true, 90, 1, 104, 130, false",
        "false, 45, 1, 122, 122, true", "false, 45, 1, 128, 104, false", "false, 0, 2, 160, 104, true",
        "false, NaN, 1, 128, 104, false"
    })
    void aBoxFlipsTurnsAndScalesWithTheSprite(
            boolean flip, double rotation, double scale, double x, double y, boolean hits) {
        orc(x, y);
        hero.sprite().flipX = flip;
        hero.sprite().rotation = rotation;
        hero.sprite().scale = scale;
        assertThat(told()).hasSize(hits ? 2 : 0);
    }

    @Test
    void boxesThatAreDrawnOnTilesComeAndGoWithTheirFrames() {
        level.xml("""
                <tileset firstgid="100" name="knight" tilewidth="16" tileheight="16" tilecount="10" columns="10">
                <image source="set.png" width="160" height="16"/>
                <tile id="0"><objectgroup><object type="hurtbox" x="4" width="8" height="4"/></objectgroup>
                <animation><frame tileid="0" duration="100"/><frame tileid="1" duration="100"/></animation></tile>
                <tile id="1"><objectgroup><object type="Hitbox" name="lance" x="16" y="6" width="10" height="2"/></objectgroup></tile>
                </tileset>
                """)
                .script("knight", "")
                .objects(
                        "<object id='1' type='knight' name='k' gid='2147483748' x='200' y='32' width='32' height='32'/>");
        orc(175, 8);
        assertThat(level.named("k").body().right()).isEqualTo(232);
        level.run(4).runBesideLoaded(1);
        assertThat(level.files.printed).isEmpty();
        assertThat(told()).containsExactly("orc touch knight head lance");
        level.runBesideLoaded(5);
        assertThat(told()).containsExactly("orc leave knight head lance");
    }

    @Test
    void whatIsIgnoredOrAttachedIsNotStruck() {
        orc(120, 104).body().ignore("hero");
        orc(128, 104).body().attach(hero);
        assertThat(told()).isEmpty();
    }

    @Test
    void anArrowInJavaThatRemovesItselfStrikesOne() {
        List<String> struck = new ArrayList<>();
        class Arrow extends Entity implements HitboxListener {
            @Override
            public void touch(Entity other, String own, String theirs) {
                struck.add(own + " " + theirs + " " + other.x());
                remove();
            }
        }
        orc(10, 0);
        orc(20, 0);
        level.game.registry().register("arrow", Arrow::new);
        level.spawn("arrow", 0, 0, 1, 1).body().setHitbox("tip", 0, 0, 40, 2);
        assertThat(told()).containsExactly("orc touch arrow head tip");
        assertThat(struck).containsExactly("tip head 10.0");
    }
}
