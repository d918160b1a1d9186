package dev.tilewright.tiled;

import static dev.tilewright.tiled.Scratch.objects;
import static dev.tilewright.tiled.Scratch.tmx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritanceTest {
    private static final String PROJECT = """
            {"propertyTypes": [
              {"type": "class", "name": "bat", "useAs": ["object", "tile"], "members": [
                {"name": "a", "type": "int", "value": 1}, {"name": "b", "type": "int", "value": 1},
                {"name": "c", "type": "int", "value": 1}, {"name": "d", "type": "int", "value": 1}]},
              {"type": "class", "name": "Drop", "useAs": ["property"], "members": [
                {"name": "chance", "type": "float", "value": 1}, {"name": "glow", "type": "color", "value": ""},
                {"name": "sound", "type": "file", "value": "sounds/drop.ogg"}, {"name": "owner", "type": "object", "value": 0},
                {"name": "sides", "type": "int", "propertyType": "Sides", "value": 0}]},
              {"type": "enum", "name": "Sides", "storageType": "int", "valuesAsFlags": true, "values": ["n", "e", "s"]}]}
            """;

    private Scratch scratch;

    @BeforeEach
    void writeParts(@TempDir Path folder) {
        scratch = new Scratch(folder).write("game.tiled-project", PROJECT);
        scratch.write("parts/bats.tsj", """
                {"tilewidth": 16, "tileheight": 16, "image": "../land.png", "objectalignment": "center",
                 "tiles": [{"id": 1, "type": "bat", "properties": [{"name": "b", "type": "int", "value": 2},
                    {"name": "c", "type": "int", "value": 2}, {"name": "d", "type": "int", "value": 2}]}]}
                """);
        scratch.write("parts/bat.tx", """
                <template><tileset firstgid="5" source="bats.tsj"/><object name="Fang" gid="6" rotation="90"><properties>
                  <property name="c" type="int" value="3"/><property name="d" type="int" value="3"/>
                  <property name="cry" type="file" value="cry.ogg"/></properties></object></template>
                """);
    }

    @Test
    void anObjectOverridesItsTemplateItsTileAndItsClass() {
        TileMap map = read("<object id='4' template='../parts/bat.tx' x='20' y='30'>\n"
                + "<properties><property name='d' type='int' value='4'/></properties></object>");

        MapObject bat = map.objects().get(0);
        assertThat(List.of(bat.type(), bat.name(), bat.rotation())).isEqualTo(List.of("bat", "Fang", 90.0));
        assertThat(bat.box()).isEqualTo(new Box(12, 22, 16, 16));
        assertThat(bat.properties())
                .map(each ->
                        each.name() + "=" + each.value() + " " + each.location() + (each.fromClass() ? " class" : ""))
                .containsExactly(
                        "a=1 game.tiled-project:3 class",
                        "b=2 parts/bats.tsj:2",
                        "c=3 parts/bat.tx:2",
                        "d=4 maps/cave.tmx:3",
                        "cry=" + new FileRef("../parts/cry.ogg", "parts/cry.ogg") + " parts/bat.tx:3");
        assertThat(map.sources())
                .map(GameFile::path)
                .containsExactlyInAnyOrder(
                        "maps/cave.tmx", "game.tiled-project", "parts/bat.tx", "parts/bats.tsj", "land.png");
    }

    @Test
    void anotherTypeLeavesTheTilesClassBehind() {
        MapObject owl = read("<object class='owl' template='../parts/bat.tx' rotation='0' width='8' height='4'/>")
                .objects()
                .get(0);

        assertThat(owl.properties().values()).containsOnlyKeys("b", "c", "d", "cry");
        assertThat(List.of(owl.rotation(), owl.width(), owl.height())).containsExactly(0.0, 8.0, 4.0);
    }

    @Test
    void aClassAppliesOnlyWhereTheProjectAllowsIt() {
        assertThat(read("<object type='Drop'/>").objects().get(0).properties().isEmpty())
                .isTrue();
    }

    @Test
    void membersInJsonTakeTheirTypesFromTheClass() {
        scratch.write("maps/cave.tmj", """
                {"orientation": "orthogonal", "tilewidth": 8, "tileheight": 8, "properties": [
                  {"name": "drop", "type": "class", "propertytype": "Drop",
                   "value": {"chance": 2, "glow": "#ff0000", "owner": 7, "sides": "s,n"}}]}
                """);

        Properties members = scratch.reader
                .read("maps/cave.tmj")
                .properties()
                .get("drop", ClassInstance.class)
                .orElseThrow()
                .members();

        assertThat(members.values())
                .isEqualTo(Map.of(
                        "chance",
                        2.0,
                        "glow",
                        Color.of(0xffff0000),
                        "sound",
                        new FileRef("../sounds/drop.ogg", "sounds/drop.ogg"),
                        "owner",
                        new ObjectRef(7),
                        "sides",
                        5));
        assertThat(members).filteredOn(Property::fromClass).map(Property::name).containsExactly("sound");
        assertThat(members.find("sides").orElseThrow().enumType().names(5)).containsExactly("n", "s");
    }

    @Test
    void aWayOutOfTheMapsFolderAndBackIsShortened(@TempDir Path folder) {
        new Scratch(folder)
                .write("maps/a.tmx", tmx(objects("<object template='../door.tx'/>")))
                .write(
                        "door.tx",
                        "<template><object><properties><property name='to' type='file' value='maps/b.tmx'/></properties></object></template>");

        TileMap map = new MapReader(GameFiles.around(folder.resolve("maps")), scratch.problems).read("a.tmx");

        assertThat(map.objects()
                        .get(0)
                        .properties()
                        .get("to", FileRef.class)
                        .orElseThrow()
                        .fromMap())
                .isEqualTo("b.tmx");
    }

    @Test
    void aTilesetIsReadOnceUntilItIsForgotten() {
        String object = "<object template='../parts/bat.tx'/>";
        Tile first = read(object).objects().get(0).tile().orElseThrow();
        assertThat(read(object).objects().get(0).tile()).containsSame(first);
        assertThat(read(object).sources()).hasSize(5);

        scratch.write("parts/bats.tsj", "{\"tilewidth\": 8, \"tileheight\": 8, \"image\": \"../land.png\"}")
                .reader
                .forget();

        assertThat(read(object).objects().get(0).width()).isEqualTo(8);
    }

    @Test
    void layersTakeOnTheStyleOfTheirGroups() {
        TileMap map = scratch.read(
                tmx(
                        "<group opacity='0.5' offsetx='3' parallaxy='2' tintcolor='#ff8000' visible='0'>"
                                + "<imagelayer opacity='0.5' offsetx='4' parallaxy='3' tintcolor='#80ffff' mode='color-dodge'/></group>"));

        assertThat(map.allLayers().get(1).style())
                .isEqualTo(new LayerStyle(false, 0.25, Color.of(0xff808000), 7, 0, 1, 6, BlendMode.COLOR_DODGE));
    }

    private TileMap read(String objects) {
        return scratch.write("maps/cave.tmx", tmx(objects(objects))).reader.read("maps/cave.tmx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            types.xml  | <objecttypes><objecttype name="bat"><property name="z" type="int" default="7"/></objecttype></objecttypes>
            types.json | [{"name": "bat", "properties": [{"name": "z", "type": "int", "value": 7}]}]
            """)
    void theObjectTypesThatAnOldProjectNamesAreClasses(String name, String types) {
        TileMap map = scratch.write("parts/" + name, types)
                .write(
                        "game.tiled-project",
                        PROJECT.replaceFirst("\\{", "{\"objectTypesFile\": \"parts/" + name + "\","))
                .read(tmx(objects("<object type='bat'/>")));
        assertThat(map.objects().get(0).properties().values()).isEqualTo(Map.of("z", 7));
        assertThat(map.sources()).anyMatch(file -> file.path().equals("parts/" + name));
        assertThat(scratch.warnings()).isEmpty();
    }

    @Test
    void theEnginesOwnExportOfObjectTypesIsNeitherNeededNorRead() {
        scratch.write("game.tiled-project", "{\"objectTypesFile\": \".tilewright/objecttypes.json\"}");
        scratch.read(tmx(objects("<object type='bat'/>")));
        assertThat(scratch.warnings()).isEmpty();

        scratch.write("old/game.tiled-project", "{\"objectTypesFile\": \".tilewright/objecttypes.json\"}")
                .write("old/.tilewright/objecttypes.json", """
                        [{"name": "bat", "properties": [{"name": "z", "type": "int", "value": 7}]}]""")
                .write("old/cave.tmx", tmx(objects("<object type='bat'/>")));
        assertThat(scratch.reader
                        .read("old/cave.tmx")
                        .objects()
                        .get(0)
                        .properties()
                        .values())
                .isEmpty();
    }
}
