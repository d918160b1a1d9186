import dev.tilewright.check.*;
import dev.tilewright.files.*;
import dev.tilewright.game.*;
import dev.tilewright.gdx.*;
import dev.tilewright.problem.*;
import dev.tilewright.tiled.*;
import dev.tilewright.world.*;
import dev.tilewright.world.property.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

/** Uses the Java API that is not for entities in its first tick, and shows the answers until its second. */
@EntityType
public class Surveyor extends Entity {
    @dev.tilewright.world.Property List<String> seen = new ArrayList<>();
    private final GameFiles files;
    private final Settings settings;
    private final EntityRegistry registry;

    public Surveyor(GameFiles files, Settings settings, EntityRegistry registry, Problems problems) {
        this.files = files;
        this.settings = settings;
        this.registry = registry;
    }

    @CheckPass
    static class Census implements Check {
        @Override
        public void run(Inspection inspection) {
            TileMap yard = inspection.map(inspection.game().settings().start()).orElseThrow();
            String counts = inspection.maps().size() + " maps, " + inspection.entities(yard).size() + " entities, "
                    + inspection.scripts().size() + " scripts";
            inspection.problems().warning("census", yard.file().at(1), counts);
        }
    }

    @Override
    protected void update(double dt) {
        seen.clear();
        if (world().tick() == 1) {
            try {
                files();
                problems();
                maps();
                tiles();
                geometry();
                types();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void files() throws IOException {
        GameFile file = files.find("assets/lang/de.json").orElseThrow();
        try (InputStream in = file.open()) {
            see(file.path(), file.name(), file.source().getFileName(), file.at(2), file.size(), in.read());
        }
        see(file.bytes(99).length, file.text(99), file.unreadable(new IOException("no")).problem().code());
        see(files.list("assets/lang"), files.walk("assets").size(), files.forbids("../out"));
        Path folder = file.source().getParent();
        see(GameFiles.in(folder).over(GameFiles.around(folder)).find("de.json").isPresent());
        see(GamePaths.normalize("a/../b"), GamePaths.sibling("a/b", "c"), GamePaths.join("a", "b"));
        see(GamePaths.folder("a/b"), GamePaths.fileName("a/b.c"), GamePaths.baseName("a/b.c"));
        see(GamePaths.extension("a/b.c"), GamePaths.isAbsolute("/a"), Settings.FILE, settings.title());
        see(settings.version(), settings.start(), settings.width(), settings.height(), settings.tickRate());
        see(settings.get("own.luck", Integer.class, 0));
    }

    private void problems() {
        Problems problems = new Problems();
        Location place = new Location("a.lua", 3);
        problems.listen(problem -> see(problem.describe()));
        Problem problem = Problem.warning("odd", place, "so").withTraceback("trace").withMessage("thus");
        problems.report(problem);
        problems.reportRecurring(Problem.error("bad", Location.of("b.lua"), "again"));
        problems.error("bad", place, "once");
        problems.warning("odd", place, "twice");
        problems.forget("b.lua");
        see(problems.all(), problems.size(), problems.hasErrors(), place.file(), place.line());
        see(problem.severity() == Severity.WARNING, problem.location(), problem.message(), problem.traceback());
        see(problem.withCause(new Error("why")).cause(), new ProblemException(problem).getMessage());
        see(new ProblemException("bad", place, "no").problem().severity() == Severity.ERROR);
        List<String> known = List.of("slime");
        see(Wording.quote("a"), Wording.didYouMean("slme", known), Wording.nearest("x", known));
        see(Wording.nearest("slim", known, 1));
    }

    private void maps() {
        MapReader reader = new MapReader(files, new Problems());
        TileMap map = reader.read(reader.read("assets/yard.tmx").file());
        MapWorld land = reader.worldOf(map.file()).orElseThrow();
        MapWorld.Place east = reader.readWorld("assets/land.world").placeAt(330, 120).orElseThrow();
        see(land.file(), land.places().size(), land.placeOf(map.file()).isPresent(), east.map());
        see(new MapWorld.Place(east.map(), east.box()).box(), reader.readTileset("assets/tiles.tsx").name());
        reader.forget();
        see(map.sources().size(), map.type(), map.background(), map.parallaxOrigin(), map.cells(), map.bounds());
        see(map.layers().size(), map.tilesets().size(), map.gid(map.tile(2)));
        for (Layer layer : map.allLayers()) {
            LayerStyle style = layer.ownStyle().within(LayerStyle.PLAIN);
            see(layer.id(), layer.name(), layer.type(), layer.properties().isEmpty(), layer.location(), style.visible());
            style = layer.style();
            see(style.opacity(), style.tint(), style.offsetX(), style.offsetY(), style.parallaxX(), style.parallaxY());
            see(style.blendMode() == BlendMode.NORMAL);
            if (layer instanceof TileLayer cells) {
                see(cells.gid(0, 0), cells.cells(), cells.chunks());
            } else if (layer instanceof ObjectLayer objects) {
                see(objects.objects().size(), objects.topDown());
            } else if (layer instanceof GroupLayer group) {
                see(group.layers().size());
            } else if (layer instanceof ImageLayer image) {
                Picture picture = image.picture().orElseThrow();
                see(image.repeatX(), image.repeatY(), picture.file(), picture.embedded(), picture.isMissing());
                see(picture.width(), picture.height(), picture.colorKey(), picture.location());
            }
        }
        for (int index : new int[] {6, 21, 28, 29}) {
            MapObject object = map.objects().get(index);
            see(object.id(), object.name(), object.type(), object.x(), object.y(), object.width(), object.height());
            see(object.box(), object.rotation(), object.visible(), object.opacity(), object.anchor(), object.location());
            if (object.shape() instanceof Shape.TileImage image) {
                see(new Shape.TileImage(image.tile(), 0).equals(image), Gid.flags(image.flags()), object.tile().isEmpty());
            } else if (object.shape() instanceof Shape.Text text) {
                see(text.text(), text.fontFamily(), text.pixelSize(), text.color(), text.wrap(), text.bold());
                see(text.italic(), text.underline(), text.strikeout(), text.kerning(), text.alignment(), text.justify());
            } else if (object.shape() instanceof Shape.Polygon polygon) {
                see(new Shape.Polyline(polygon.points()));
            } else if (object.shape() instanceof Shape.Polyline line) {
                see(new Shape.Polygon(line.points()));
            }
        }
        see(new Shape.Capsule(), new Shape.Ellipse(), new Shape.Marker(), new Shape.Rectangle());
        dev.tilewright.tiled.Properties given = map.objects().get(23).properties();
        for (dev.tilewright.tiled.Property property : given.with(dev.tilewright.tiled.Properties.EMPTY)) {
            see(property.name(), property.value().getClass().getSimpleName(), property.location(), property.fromClass());
            EnumType type = property.enumType();
            see(type == null ? null : List.of(type.name(), type.flags(), type.names(property.value())));
        }
        ClassInstance sight = given.get("sight", ClassInstance.class).orElseThrow();
        FileRef music = (FileRef) map.properties().find("music").orElseThrow().value();
        see(new ClassInstance(sight.type(), dev.tilewright.tiled.Properties.of(sight.members().all())).members().isEmpty());
        see(new FileRef(music.fromMap(), music.path()), music.isEmpty(), new ObjectRef(3).id());
    }

    private void tiles() {
        Tile tile = world().tileMap().tile(Gid.number(7 | Gid.FLIPPED_HORIZONTALLY | Gid.FLIPPED_VERTICALLY));
        Tileset set = tile.tileset();
        Tileset.Placement placed = set.placement();
        Tile.Frame frame = tile.animation().get(1);
        see(tile.id(), tile.picture().width(), tile.x(), tile.y(), tile.width(), tile.height(), tile.type());
        see(tile.properties().all().size(), set.tile(1).collisionShapes().size(), tile.location());
        see(new Tile.Frame(frame.tileId(), frame.milliseconds()), Gid.FLIPPED_DIAGONALLY, Gid.ROTATED_120);
        see(set.type(), set.tileWidth(), set.tileHeight(), set.margin(), set.spacing(), set.picture().isPresent());
        see(set.properties().isEmpty(), set.location(), set.tiles().size(), set.objectAnchor(Orientation.ISOMETRIC));
        see(placed.offsetX(), placed.offsetY(), placed.gridSized(), placed.keepsAspect(), placed.objectAlignment());
        see(placed.isometricShapes(), placed.gridWidth(), placed.gridHeight());
        Color color = Color.parse("#80402010").orElseThrow().times(Color.of(0xffff8000));
        see(color.argb(), color.alpha(), color.red(), color.green(), color.blue(), Color.UNSET.isSet());
    }

    private void geometry() {
        MapGeometry grid = new MapReader(files, new Problems()).read("assets/attic.tmx").geometry();
        Box box = Box.around(List.of(new Point(1, 2), new Point(30, 40)));
        CellRange range = new CellRange(0, 1, 2, 3).union(CellRange.EMPTY).intersection(grid.cellsOnGround(box));
        Cell cell = grid.cellAt(20, 40);
        see(grid.orientation().tileAnchor().x(), Alignment.BOTTOM.y(), grid.width(), grid.height(), grid.tileWidth());
        see(grid.tileHeight(), grid.infinite(), grid.renderOrder(), grid.hexSideLength(), grid.staggersColumns());
        see(grid.staggersEven(), grid.screenX(1, 2), grid.screenY(1, 2), grid.groundX(1, 2), grid.groundY(1, 2));
        see(grid.tileLeft(1, 2), grid.tileBottom(1, 2), new Cell(cell.column(), cell.row()), grid.cellBox(1, 2));
        see(grid.cellCenter(1, 2).x(), grid.cellCenter(1, 2).y(), grid.cellOutline(1, 2), grid.neighbors(1, 2));
        see(grid.cellsOnScreen(box), grid.groundBounds(range), grid.screenBounds(range), range.column(), range.row());
        see(range.width(), range.height(), range.endColumn(), range.endRow(), range.isEmpty(), range.contains(0, 1));
        see(new Box(box.x(), box.y(), box.width(), box.height()).corners(), box.right(), box.bottom(), box.contains(2, 3));
    }

    private void types() {
        Services services = new Services().provide(World.class, world());
        see(services.find(Settings.class), services.get(World.class).tick(), services.construct(Purse.class).gold);
        EntityRegistry own = new EntityRegistry(services);
        own.register("one", () -> new Entity());
        own.register("two", all -> new Entity());
        own.register("three", Entity.class);
        own.register(Golem.class);
        own.replace("one", () -> new Entity());
        own.replace("two", all -> new Entity());
        own.replace("three", Entity.class);
        see(own.unregister("golem"), own.types().contains(own.find("one").orElseThrow()));
        TypeDefinition type = registry.find("hoarder").orElseThrow();
        see(type.name(), type.owner(), type.aliases(), type.supertypes(), type.persistent(), type.is("keeper"));
        see(registry.isBuiltIn(type), registry.isBuiltIn(registry.find("door").orElseThrow()));
        for (Declaration one : type.properties()) {
            Object kind = one.type();
            if (kind instanceof PropertyType.Choice choice) {
                kind = new PropertyType.Choice(choice.name(), choice.values(), choice.several()).values();
            } else if (kind instanceof PropertyType.Group group) {
                kind = new PropertyType.Group(group.name(), group.members()).members().size();
            } else if (kind instanceof PropertyType.ListOf list) {
                kind = new PropertyType.ListOf(list.element()).element() == PropertyType.Plain.INT;
            } else if (kind instanceof PropertyType.Reference to) {
                kind = new PropertyType.Reference(to.type(), to.entityClass()).type();
            }
            see(one.name(), kind, one.defaultValue(), one.required(), one.description(), one.location());
        }
        SaveSlot slot = new SaveSlot("a", "b", "c", 1, 2, null, true);
        see(slot.name(), slot.label(), slot.map(), slot.seconds(), slot.savedAt(), slot.problem(), slot.hasPrevious());
    }

    /** What a program around a game does, which here only has to compile. */
    static void host(Path path) {
        GameSetup setup = Game.in(path).map(path).mod(path).modsFolder(path).savesFolder(path).seed(1);
        setup.service(Path.class, setup.folder()).types(registry -> {}).output(line -> {}).problems(new Problems());
        setup.classLoader(Surveyor.class.getClassLoader()).seed(setup.seed());
        Checker.check(Game.ofMap(path));
        Game game = setup.start();
        game.controls().press("left");
        game.controls().release("left");
        game.controls().tap("left");
        game.controls().set("left", 0.5);
        game.controls().point(1, 2);
        game.tick();
        game.save(path);
        List.of(game.hash(), game.saves(), game.input(), game.sound(), game.ui(), game.registry(), game.services());
        List.of(game.problems(), game.files(), game.setup().load(path));
        GameScreen screen = new GameScreen(game).withoutTitleScreen().withConsole().withLiveEditing().onQuit(() -> {});
        screen.show();
        screen.render(0);
        screen.inputProcessor().keyDown(0);
        screen.hide();
        screen.dispose();
        TiledMaps.convert(screen.game().world().tileMap());
        TiledMaps.convert(game.world().tileMap(), picture -> null);
    }

    private void see(Object... values) {
        seen.add(Arrays.toString(values));
    }
}
