import dev.tilewright.game.*;
import dev.tilewright.tiled.*;
import dev.tilewright.world.*;
import dev.tilewright.world.Property;
import dev.tilewright.world.input.*;
import dev.tilewright.world.motion.*;
import dev.tilewright.world.sound.*;
import dev.tilewright.world.time.*;
import dev.tilewright.world.ui.*;
import dev.tilewright.world.view.*;
import java.util.*;

/** Uses what an entity in Java can reach, and keeps the answers in {@code seen}. */
@EntityType(value = "golem", aliases = "statue", overrides = false, persistent = false, version = 1)
public class Golem extends Entity {
    enum Temper { CALM, FIERCE }

    record Reach(double near, int far) {}

    sealed interface Order permits Guard, Rest {}

    record Guard(Entity post) implements Order {}

    record Rest(long ticks) implements Order {}

    static class Link {
        Link next;
        float weight = 0.1f;
    }

    @Property(name = "strength", description = "How much it lifts") int power = 1;
    @Property(required = true) String note;
    @Property(file = true) String portrait = "";
    @Property Temper temper = Temper.FIERCE;
    @Property Set<Temper> tempers = EnumSet.of(Temper.CALM);
    @Property Reach reach = new Reach(1.5, 4);
    @Property Color glow = Color.WHITE;
    @Property Entity path;
    @Property List<String> seen = new ArrayList<>();
    @Saved private long big = Long.MAX_VALUE;
    @Saved private int[] counts = {1, 2};
    @Saved private Map<Temper, Order> orders = new LinkedHashMap<>();
    @Saved private Link link = new Link();
    @Saved private List<Object> mixed = new ArrayList<>(List.of(1, 2L, 3f, Color.BLACK, "five"));
    @Saved private GameRandom dice = new GameRandom(5);
    @Saved private double load;

    private final Input input;
    private final Sound sound;
    private final Ui ui;
    private final Saves saves;

    public Golem(Input input, Sound sound, Ui ui, Saves saves, Purse purse) {
        this.input = input;
        this.sound = sound;
        this.ui = ui;
        this.saves = saves;
    }

    @Exposed(field = true)
    public double load() {
        return load;
    }

    public void setLoad(double load) {
        this.load = load;
    }

    @Exposed(query = true)
    public int lift(int times) {
        return power * times;
    }

    @Override
    protected void init() {
        link.next = link;
        orders.put(Temper.CALM, new Rest(3));
        orders.put(Temper.FIERCE, new Guard(path));
        after(0.1, "ask");
        after(0.12, "stir");
        after(0.14, "dress");
        every(0.9, "report");
        on("stepped", "hear");
        start("toil");
        Activity pulse = every(0.02, () -> load++);
        Activity listener = on("shout", values -> see(values));
        after(0.1, () -> List.of(pulse, listener).forEach(Activity::cancel));
        start(wait -> {
            if (world().tick() == 0) {
                wait.seconds(0);
            } else if (world().tick() == 1) {
                wait.until(tween(Map.of("load", 5), 0.04));
            } else {
                see(wait.outcome(), pulse.done(), pulse.result());
            }
        });
    }

    @Exposed
    public Steps toil() {
        return new Steps()
                .waitFor(0.5)
                .waitFor(() -> tween(Map.of("y", 30), 0.5, "outBounce"))
                .thenWithResult(result -> counts[0]++)
                .then(() -> big--)
                .repeat();
    }

    @Exposed
    public void ask() {
        World world = world();
        Entity kin = world.find("kin");
        Golem spare = world.spawn(Golem.class, Map.of("note", "spare"));
        spare.remove();
        world.spawn("coin").remove();
        world.spawn("coin", Map.of("x", 1)).remove();
        kin.set("age", kin.get("age", Double.class) + 1);
        world.emit("nothing", 1);
        world.setPaused(world.paused());
        world.state().put("golem", List.of(1, "two"));
        see(id(), type(), name(), persistent(), is("statue"), properties().get("note"), spare.removed());
        see(kin.get("age"), kin.responds("greet"), kin.call("greet", "you"), world.find("kin", Golem.class));
        see(world.time(), world.dt(), world.map(), world.properties().get("weather"), world.all().size());
        see(world.all("golem"), world.all(Golem.class), world.first("coin"), world.first(Golem.class));
        see(world.inRect(240, 20, 9, 9), world.inRect(0, 0, 320, 99, "golem"), world.inRadius(250, 25, 1));
        see(world.inRadius(0, 0, 999, "door"), world.nearest(0, 0, "door"), world.nearest(0, 0, "door", 1));
        see(world.solidAt(1, 1), world.solidAt(20, 20, 1, 1), world.lineOfSight(20, 20, 30, 30));
        see(distanceTo(kin), sees(kin), overlaps(kin), touching(), touching("golem"), nearest("golem"));
        see(nearest("golem", 1), world.route(this, 100, 40), world.raycast(250, 52, 300, 52, "golem").entity());
        Hit hit = world.raycast(250, 40, 250, 0);
        see(hit.left(), hit.right(), hit.up(), hit.down(), hit.x(), hit.y(), hit.distance(), hit.normalX(), hit.normalY());
        PlacedTile tile = hit.tile();
        see(tile.layer(), tile.column(), tile.row(), tile.x(), tile.y(), tile.width(), tile.height(), tile.gid());
        see(tile.id(), tile.tileset(), tile.type(), tile.properties());
        Tiles tiles = world.tiles();
        TileLayer ground = (TileLayer) world.tileMap().layers().get(0);
        tiles.setGid(ground, 1, 7, 6);
        tiles.set("ground", 2, 7, "water");
        tiles.setProperty("ground", 2, 7, "depth", 1);
        see(tiles.columns(), tiles.rows(), tiles.tileWidth(), tiles.tileHeight(), tiles.cellAt(20, 20));
        see(tiles.center(1, 1), tiles.gid(ground, 1, 7), tiles.get("ground", 1, 7).type(), tiles.at(20, 20));
        see(tiles.at(1, 1, "ground").id(), tiles.all("water").size(), tiles.property(40, 120, "depth"));
        dice.setSeed(9);
        see(dice.nextLong(), dice.nextDouble(), dice.nextInt(6), world.random().nextInt(1, 7));
        Actions second = input.player(2);
        see(input.down("right"), input.pressed("use"), input.released("use"), second.value("use"));
        see(input.axis("left", "right"), input.pointerX(), input.pointerY(), input.screenX(), input.screenY());
        see(input.label("use"), ui.talking(), ui.ending(), ui.text("Hi"), ui.text("{n}", Map.of("n", 1)), sound.track());
        see(saves.file("one").getFileName());
    }

    @Exposed
    public void stir() {
        Body body = body();
        setName("Golem");
        setPersistent(false);
        teleport(246, 24);
        setX(x() + 1);
        setY(y() + 1);
        setWidth(width() + 1);
        setHeight(height() + 1);
        follow(path, 1);
        follow(path, 1, Repeat.BOUNCE);
        follow(List.of(new Point(0, 0)), 1);
        follow(List.of(new Point(0, 0), new Point(1, 1)), 1, Repeat.LOOP);
        chase(path, 1);
        halt();
        body.setVx(1);
        body.setVy(0);
        body.setGravity(0);
        body.setMaxFall(9);
        body.setBounce(0.5);
        body.setStep(2);
        body.setClimbing(false);
        body.setOneWay(false);
        body.setLadder(false);
        body.setSolid(true);
        body.setGroup("stone");
        body.ignore("coin", "hero");
        body.collide("seeker");
        body.reset("hero");
        body.setBox(1, 1, 6, 6);
        see(move(1, 0), moveToward(250, 0, 30).up(), centerX(), centerY(), body.drop(), body.hit(), body.ground());
        see(body.vx(), body.vy(), body.gravity(), body.maxFall(), body.bounce(), body.step(), body.grounded());
        see(body.onLadder(), body.climbing(), body.solid(), body.oneWay(), body.ladder(), body.group());
        see(body.left(), body.top(), body.right(), body.bottom());
    }

    @Exposed
    public void dress() {
        Sprite sprite = sprite();
        sprite.image("assets/tiles.png");
        sprite.sheet("assets/tiles.png", 16, 16);
        sprite.setFrame(3);
        sprite.animation("nod", List.of(1, 2), 4);
        sprite.play("nod");
        sprite.setSpeed(2);
        sprite.setLayer("things");
        see(sprite.playOnce("nod"), sprite.frame(), sprite.playing(), sprite.finished(), sprite.speed(), sprite.layer());
        see(sprite.visible, sprite.alpha, sprite.tint, sprite.flipX, sprite.flipY, sprite.rotation, sprite.scale);
        see(sprite.scaleX, sprite.scaleY, sprite.pivotX, sprite.pivotY, sprite.offsetX, sprite.offsetY, sprite.depth);
        Camera camera = world().camera();
        camera.follow(camera.target());
        camera.setZoom(camera.zoom());
        camera.setFade(camera.fade());
        camera.fadeOut(1);
        camera.fadeIn(1);
        camera.zoomTo(2, 1);
        camera.shake(1, 0.1);
        see(camera.x, camera.y, camera.offsetX, camera.offsetY, camera.lag, camera.bounded, camera.fadeColor);
        see(camera.width(), camera.height(), camera.screenX(1, 2), camera.screenY(1, 2));
        see(camera.worldX(1, 2), camera.worldY(1, 2));
        world().particles().clear();
        world().particles().burst(x(), y());
        world().particles().burst(x(), y(), Map.of("count", 1));
    }

    @Exposed
    public void report() {
        seen.clear();
        see(big, Arrays.toString(counts), orders, link.next == link, link.weight, dice.nextInt(100), load);
        see(mixed.stream().map(value -> value.getClass().getSimpleName()).toList());
    }

    @Exposed
    public void hear(Entity visitor) {
        see("heard", visitor);
    }

    @Override
    protected void update(double dt) {
        load += dt;
    }

    @Override
    protected void touch(Entity other) {
        see("touch", other);
    }

    @Override
    protected void leave(Entity other) {
        see("leave", other);
    }

    @Override
    protected void arrive() {
        see("arrive");
    }

    @Override
    protected void paused() {
        counts[1]++;
    }

    @Override
    protected void restore() {
        see("restore");
    }

    @Override
    protected void migrate(int version, Map<String, Object> fields) {
        see("migrate", version);
    }

    @Override
    protected void draw(Canvas canvas) {
        canvas.rectangle(x(), y(), 2, 2, glow);
        canvas.rectangle(x(), y(), 4, 4, glow, 1);
        canvas.circle(x(), y(), 2, glow);
        canvas.circle(x(), y(), 4, glow, 1);
        canvas.line(0, 0, x(), y(), glow);
        canvas.line(0, 9, x(), y(), glow, 2);
        canvas.polygon(List.of(0.0, 0.0, 4.0, 0.0, 0.0, 4.0), glow);
        canvas.tile("water", x(), y());
        canvas.sprite(sprite(), x(), y());
    }

    @Override
    protected void hud(Canvas canvas) {
        String picture = "assets/tiles.png";
        TextStyle plain = TextStyle.PLAIN;
        TextStyle style = TextStyle.of(Map.of("size", 6)).size(plain.size()).color(plain.color()).bold(plain.bold());
        style = style.align(plain.align()).align(TextStyle.Align.CENTER).width(plain.width()).shadow(plain.shadow());
        canvas.image(picture, canvas.width() - canvas.imageWidth(picture), canvas.height() - canvas.imageHeight(picture));
        canvas.image(picture, 0, 0, 4, 4);
        canvas.frame(picture, 16, 16, 1, 0, 20);
        canvas.panel(picture, 2, 0, 40, 20, 10);
        canvas.text("a", canvas.textWidth("a"), canvas.textHeight("a"));
        canvas.text("b", canvas.textWidth("b", Map.of()), canvas.textHeight("b", Map.of()), Map.of("bold", true));
        canvas.text("c", canvas.textWidth("c", style), canvas.textHeight("c", style), style);
        canvas.text("d", 0, 0, style, 1);
    }

    /** What the scripts of this game do in play, and so only has to compile. */
    void perform() {
        sound.play("");
        sound.play("", Map.of());
        sound.stop("");
        sound.music("");
        sound.music("", Map.of());
        sound.stopMusic();
        sound.stopMusic(1);
        ui.say("");
        ui.say("", Map.of());
        ui.ask("", List.of());
        ui.ask("", List.of(), Map.of());
        ui.toast("");
        ui.toast("", Map.of());
        ui.win();
        ui.win("");
        ui.lose();
        ui.lose("");
        ui.restart();
        ui.quit();
        saves.save("");
        saves.save("", "");
        saves.load(saves.list().get(0).name());
        saves.loadPrevious(saves.find("").name());
        world().go("");
        world().go("", "");
    }

    private void see(Object... values) {
        seen.add(Arrays.toString(values));
    }
}
