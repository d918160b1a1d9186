package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LivingWorldEditsTest extends Editing {
    private static final String CLOCK = "scripts/systems/clock.lua";
    private static final String TILESET = """
            <tileset name="t" tilewidth="16" tileheight="16"><tile id="0"/><tile id="1"/><wangsets><wangset name="soil">
            <wangcolor name="tilled"/><wangtile tileid="%d" wangid="0,1,0,1,0,1,0,1"/></wangset></wangsets></tileset>""";
    private static final String WORLD = """
            {"type":"world","maps":[{"fileName":"start.tmx","x":0,"y":0,"width":320,"height":240},
            {"fileName":"east.tmx","x":%d,"y":0,"width":320,"height":240}]}""";

    @BeforeEach
    void nameRelease() {
        files.file("scripts/game.lua", "return { engine = '0.2', seamless = true }");
    }

    private World world() {
        return play.game().world();
    }

    @Test
    void aSystemIsAddedEditedAndDeleted() {
        start();
        save(CLOCK, type("", "function T:init() self.n = 10 end function T:update() self.n = self.n + 1 end"));
        save(CLOCK, type("", "function T:init() self.n = 0 end function T:update() self.n = self.n + 100 end"));
        save(CLOCK, null);
        save(CLOCK, type("", "function T:update() print(self.n) end"));
        assertThat(problems()).isEmpty();
        assertThat(world().system("clock").get("n")).isEqualTo(111.0);
        assertThat(files.printed).containsExactly("111");
    }

    @Test
    void aSystemThatIsAddedEntersTheMapInPlayOnce() {
        start();
        save(CLOCK, type("", "function T:init() print('init') end function T:enter(map) print(map, world.map) end"));
        save(CLOCK, type("", "function T:enter() print('again') end"));
        assertThat(files.printed).containsExactly("init", "assets/start.tmx\tassets/start.tmx");
    }

    @Test
    void anActionThatIsNotBoundYetIsReportedWhereItIsAskedFor() {
        start();
        save(CLOCK, type("", "T.box = 'flash'\nfunction T:update() input:down('flash') end"));
        int line = type("", "T.box\n@").split("@")[0].split("\n", -1).length;
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith(CLOCK + ":" + line + ":")
                .endsWith("[unknown-action]");
    }

    @Test
    void aCreatedMapFollowsItsTilesetAndItsTerrainIsFittedAfresh() {
        files.file("assets/t.tsx", TILESET.formatted(0))
                .map(
                        "assets/start.tmx",
                        "<tileset firstgid='1' source='t.tsx'/><layer id='1' name='ground' width='20' height='15'/>");
        start();
        World mine = world().create("mine", Map.of());
        mine.tiles().paint("ground", 3, 3, "tilled");
        mine.tiles().set("ground", 9, 9, 1);
        save("assets/t.tsx", TILESET.formatted(1));
        assertThat(mine.tiles().get("ground", 3, 3).id()).isEqualTo(1);
        assertThat(mine.tiles().get("ground", 9, 9).id()).isEqualTo(0);
    }

    @Test
    void terrainOverABorderFollowsEditsOfTheTilesetAndOfEitherMap() {
        String field = "<tileset firstgid='1' source='t.tsx'/><layer id='1' name='ground' width='20' height='15'/>";
        files.file("assets/t.tsx", TILESET.formatted(0))
                .file("assets/all.world", WORLD.formatted(320))
                .map("assets/start.tmx", field)
                .map("assets/east.tmx", field);
        start();
        World east = world().at("assets/east.tmx");
        world().tiles().paint("ground", 19, 3, "tilled");
        save("assets/t.tsx", TILESET.formatted(1));
        assertThat(east.tiles().get("ground", 0, 3).id()).isEqualTo(1);
        for (String map : List.of("assets/start.tmx", "assets/east.tmx")) {
            files.map(map, field + "<objectgroup id='2'/>");
            saved(map);
            assertThat(east.tiles().get("ground", 0, 3).id()).isEqualTo(1);
        }
        save("assets/all.world", WORLD.formatted(-320));
        assertThat(east.tiles().get("ground", 0, 3)).isNull();
        save("assets/all.world", WORLD.formatted(320));
        assertThat(east.tiles().get("ground", 0, 3)).isNotNull();
    }

    @Test
    void aNeighbourIsEditedAndMovedInItsWorld() {
        files.file("assets/all.world", WORLD.formatted(320)).objects("assets/east.tmx", object(1, "", 8, ""));
        start();
        files.objects("assets/east.tmx", object(1, "", 16, ""));
        saved("assets/east.tmx");
        assertThat(entity(1).x()).isEqualTo(336);
        save("assets/all.world", WORLD.formatted(-320));
        assertThat(entity(1).x()).isEqualTo(-304);
        assertThat(world().inRect(-320, 0, 64, 64)).containsExactly(entity(1));
        assertThat(problems()).isEmpty();
    }

    @Test
    void whatPrepareHasSaidOutlastsAnEdit() {
        files.script("bat", type("", ""))
                .file(CLOCK, type("", "function T:prepare() world:objects()[1].type = 'bat' end"))
                .objects(object(1, "Flyer", 8, ""));
        start();
        files.objects(object(1, "Flyer", 24, ""));
        saved("assets/start.tmx");
        assertThat(world().all("bat")).extracting(Entity::x).containsExactly(24.0);
        assertThat(problems()).isEmpty();
    }
}
