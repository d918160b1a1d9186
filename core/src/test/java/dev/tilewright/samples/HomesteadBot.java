package dev.tilewright.samples;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.data.DataFiles;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Plays Homestead's projects one after another, by the game's own spreadsheets, and no request that it can do without. */
final class HomesteadBot extends HomesteadPlayer {
    private static final List<String> PICKS =
            List.of("pick", "copper_pick", "iron_pick", "silver_pick", "crystal_pick");
    private static final List<String> STONES = List.of("sunstone", "amber", "froststone", "emberheart");
    private static final List<String> ORES = List.of("stone", "copper", "iron", "silver", "amethyst");
    private static final int FIELD_X = 80;
    private static final int FIELD_Y = 160;
    private static final int COLUMNS = 12;
    private static final int ROWS = 3;

    private final Map<String, Map<String, ?>> items = rows("items/valley", "id");
    private final Map<String, Map<String, ?>> seeds = rows("shops/bram", "item");
    private final Map<String, Map<String, ?>> tools = rows("shops/tess", "item");
    private final Map<String, Map<String, ?>> projects = rows("quests/projects", "id");

    private int idleDays;

    HomesteadBot(Game game) {
        super(game);
    }

    void play() {
        note("# The whole game, with the seed 0, as HomesteadBot plays it.\n\n# Day 1");
        read("");
        enter("Robin");
        read("");
        while (game.ui().ending() == null) {
            harvest();
            if (!has(needs()) && has(without(needs(), "gold")) && count("gold") + spareCrops() >= needs().get("gold")) {
                shop(false);
            }
            if (has(needs())) {
                deliver(project());
                continue;
            }
            plant();
            gather();
            buySeeds();
            water();
            if (!has(needs())) {
                idleDays = freePlots() == COLUMNS * ROWS && wantsSeeds() ? idleDays + 1 : 0;
                sleep();
            }
        }
    }

    private Map<String, ?> project() {
        Map<?, ?> done = world().state().get("done") instanceof Map<?, ?> map ? map : Map.of();
        return projects.values().stream()
                .filter(row -> !done.containsKey(row.get("id")))
                .findFirst()
                .orElseThrow();
    }

    private Map<String, Integer> needs() {
        return amounts(project().get("needs"));
    }

    /** The crop that the project needs, or else the next one's. */
    private String crop() {
        return needs().keySet().stream()
                .filter(id -> seeds.containsKey(id + "_seeds"))
                .findFirst()
                .orElse("potato");
    }

    private void buySeeds() {
        if (wantsSeeds() && count("gold") + spareCrops() >= 5 * price(crop() + "_seeds") && state("hour") < 23) {
            shop(true);
            plant();
        }
    }

    private boolean wantsSeeds() {
        return freePlots() >= 6 && !isGrowingEnough() && !has(needs());
    }

    /** Whether the next harvest will give the project its crop, and pay for all else. */
    private boolean isGrowingEnough() {
        long coming = plots().stream()
                .filter(plot -> (crop() + "_seeds").equals(plot.get("seeds")))
                .count();
        long surplus = coming + count(crop()) - needs().getOrDefault(crop(), 0);
        int value = ((Number) items.get(crop()).get("value")).intValue();
        return surplus >= 0 && count("gold") + surplus * value >= needs().getOrDefault("gold", 0) + toolGold();
    }

    private void deliver(Map<String, ?> quest) {
        note("# To " + quest.get("who") + ": " + quest.get("name"));
        talk((String) quest.get("who"), (String) quest.get("name"));
    }

    private void talk(String name, String choice) {
        if (name.equals("Bram")) {
            goInside("shop");
        } else {
            goOutside();
        }
        while (!game.ui().talking()) {
            Entity villager = world().find(name);
            if (villager != null) {
                approach(villager, 20);
            } else if (!isOutdoors() || step(name.equals("Finn") ? 632 : 470, name.equals("Finn") ? 300 : 60)) {
                tick();
            }
        }
        read(choice);
    }

    private void openShop(String keeper) {
        while (game.ui().screen() == null) {
            talk(keeper, "");
        }
    }

    private void shop(boolean buys) {
        note("# To Bram's shop");
        openShop("Bram");
        click("Sell");
        for (String id : items.keySet()) {
            while (spare(id) > 0) {
                setBulk(spare(id) >= 6 || spare(id) == count(id));
                click("goods:" + slot(id));
            }
        }
        click("Buy");
        setBulk(true);
        if (buys && count("bread") == 0 && state("deepest") >= 4 && count("gold") > 1500) {
            click("bread");
        }
        String id = crop() + "_seeds";
        int kept = toolGold() <= count("gold") / 2 ? toolGold() : 0;
        while (buys && count(id) < freePlots() - 2 && count("gold") - kept >= price(id)) {
            click(id);
        }
        click("Goodbye");
        read("");
    }

    private void setBulk(boolean wanted) {
        if (Bot.flag(world().system("shop"), "bulk") != wanted) {
            click("Six at a time");
        }
    }

    /** How many of an item it can sell. With nothing growing, even the project's crop goes for seeds. */
    private int spare(String id) {
        int kept = id.equals("wood") ? 99 : needs().getOrDefault(id, 0);
        kept += tool() == null ? 0 : amounts(tools.get(tool()).get("price")).getOrDefault(id, 0);
        kept = id.equals(crop()) && idleDays > 0 ? 0 : kept;
        return items.get(id).get("value") == null ? 0 : Math.max(0, count(id) - kept);
    }

    private int spareCrops() {
        return items.keySet().stream()
                .mapToInt(id ->
                        spare(id) == 0 ? 0 : spare(id) * ((Number) items.get(id).get("value")).intValue())
                .sum();
    }

    private List<Entity> plots() {
        return world().at("assets/maps/farm.tmx").all("plot");
    }

    private int freePlots() {
        return COLUMNS * ROWS
                - (int) plots().stream()
                        .filter(plot -> plot.get("seeds") != null)
                        .count();
    }

    private void harvest() {
        alongRows("Harvest", "can", plot -> plot != null && Bot.flag(plot, "ripe"), () -> true);
        collect();
    }

    private void plant() {
        for (String id : seeds.keySet()) {
            if (id.endsWith("_seeds") && count(id) > 0) {
                alongRows(
                        "Till",
                        "hoe",
                        plot -> plot == null,
                        () -> plots().stream()
                                        .filter(plot -> plot.get("seeds") == null)
                                        .count()
                                < count(id));
                alongRows("Sow", id, plot -> plot != null && plot.get("seeds") == null, () -> count(id) > 0);
            }
        }
    }

    private void water() {
        Predicate<Entity> dry = plot -> plot != null && plot.get("seeds") != null && !Bot.flag(plot, "wet");
        if (count("can") > 0) {
            alongRows("Water", "can", dry, () -> true);
        } else if (plots().stream().anyMatch(dry)) {
            note("# Water");
            goOutside();
            hold("copper_can");
            for (int column = 1; column < COLUMNS; column += 3) {
                int x = FIELD_X + column * 16 + 8;
                if (plots().stream().anyMatch(plot -> dry.test(plot) && Math.abs(plot.centerX() - x) < 20)) {
                    walk(x, FIELD_Y + 9);
                    tap("down");
                    tap("action");
                }
            }
        }
    }

    /** Walks each row that wants it, to and fro, with the button held over the cells that do. */
    private void alongRows(String chore, String item, Predicate<Entity> wanted, BooleanSupplier goesOn) {
        boolean begun = false;
        for (int row = 0; row < ROWS; row++) {
            double y = FIELD_Y + row * 16 + 8;
            List<Double> cells = IntStream.range(0, COLUMNS)
                    .mapToObj(column -> FIELD_X + column * 16 + 8.0)
                    .filter(x -> wanted.test(plotAt(x, y)))
                    .toList();
            if (cells.isEmpty() || !goesOn.getAsBoolean()) {
                continue;
            }
            if (!begun) {
                note("# " + chore);
                begun = true;
            }
            goOutside();
            hold(count(item) > 0 ? item : "hoe");
            double first = cells.get(0);
            double end = cells.get(cells.size() - 1);
            int way = hero().centerX() < (first + end) / 2 ? 1 : -1;
            String key = way > 0 ? "right" : "left";
            walk((way > 0 ? first : end) - way * 18, y);
            tap(key);
            for (double aim = 0; goesOn.getAsBoolean() && (aim == 0 || (aim > first - 12 && aim < end + 12)); ) {
                aim = hero().centerX() + way * 14;
                boolean inRow = aim > FIELD_X + 2 && aim < FIELD_X + COLUMNS * 16 - 2;
                boolean swinging = !chore.equals("Harvest") && world().time() < Bot.number(hero(), "busyUntil");
                if (inRow && (chore.equals("Sow") || swinging || wanted.test(plotAt(aim, y)))) {
                    tick(key, "action");
                } else {
                    tick(key);
                }
            }
        }
    }

    private Entity plotAt(double x, double y) {
        return plots().stream()
                .filter(plot -> Math.abs(plot.centerX() - x) <= 8 && plot.centerY() == y)
                .findFirst()
                .orElse(null);
    }

    /** Fetches what the project needs that does not grow on the farm, and the tools for that. */
    private void gather() {
        Map<String, Integer> needs = needs();
        int power = power();
        int wood = needs.getOrDefault("wood", count("rod") > 0 ? 0 : count("pick") > 0 ? 6 : 24);
        if (count("wood") < wood) {
            roam("Chop wood", () -> count("wood") < wood, "resource", "kind", "log");
        }
        if (count("mushroom") < needs.getOrDefault("mushroom", 0)) {
            roam("Pick mushrooms", () -> count("mushroom") < needs.get("mushroom"), "pickup", "item", "mushroom");
        }
        if (count("trout") < needs.getOrDefault("trout", 0) && count("wood") + 6 * count("rod") >= 6) {
            fish(needs.get("trout"));
        }
        if (power == 0) {
            return;
        }
        String tool = tool();
        Map<String, Integer> wanted = new LinkedHashMap<>(needs);
        if (tool != null) {
            amounts(tools.get(tool).get("price")).forEach((id, count) -> wanted.merge(id, count, Integer::sum));
        }
        if (count("gold") + spareCrops()
                < Math.max(toolGold(), wantsSeeds() && power > 1 ? 8 * price(crop() + "_seeds") : 0)) {
            wanted.merge(ORES.get(Math.min(power, state("season"))), 16, Integer::sum);
        }
        wanted.keySet().removeIf(id -> !ORES.contains(id) && !(STONES.contains(id) && power >= STONES.indexOf(id) + 2));
        if (!has(wanted) && state("hour") < 16) {
            mine(wanted, PICKS.get(power - 1));
        }
        if (count("gold") < toolGold() && count("gold") + spareCrops() >= toolGold() && state("hour") < 19) {
            shop(false);
        }
        if (tool != null && has(amounts(tools.get(tool).get("price"))) && state("hour") < 21) {
            note("# To Tess: " + items.get(tool).get("name"));
            openShop("Tess");
            click(tool);
            click("Goodbye");
            read("");
        }
    }

    private int power() {
        return 1
                + PICKS.stream()
                        .filter(pick -> count(pick) > 0)
                        .map(PICKS::indexOf)
                        .findFirst()
                        .orElse(-1);
    }

    /** The next tool to buy, if any. */
    private String tool() {
        boolean weak =
                needs().keySet().stream().anyMatch(id -> STONES.contains(id) && power() < STONES.indexOf(id) + 2);
        return power() > 0 && count("can") > 0 ? "copper_can" : weak ? PICKS.get(power()) : null;
    }

    private int toolGold() {
        return tool() == null ? 0 : amounts(tools.get(tool()).get("price")).get("gold");
    }

    private void roam(String chore, BooleanSupplier goesOn, String type, String field, String kind) {
        note("# " + chore);
        goOutside();
        hold("axe");
        boolean lake = !project().get("id").toString().matches("turnips|mine|road");
        if (type.equals("pickup")) {
            walk(632, 300);
        }
        while (goesOn.getAsBoolean()) {
            Entity next = nearest(type, each -> kind.equals(each.get(field)) && (lake || each.y() < 352));
            if (next == null) {
                return;
            }
            while (!next.removed()) {
                if (type.equals("pickup") ? step(next.centerX(), next.centerY()) : approach(next, 19)) {
                    tick();
                }
            }
            collect();
        }
    }

    private void fish(int wanted) {
        while (count("rod") == 0) {
            deliver(rows("quests/requests", "id").get("rod"));
        }
        note("# Fish for trout");
        goOutside();
        hold("rod");
        walk(490, 488);
        tap("down");
        while (count("trout") < wanted && state("hour") < 22) {
            tap("action");
            for (Entity bobber = world().first("float"); bobber != null && !bobber.removed(); tick()) {
                if (Bot.flag(bobber, "biting")) {
                    tick("action");
                }
            }
            collect();
        }
    }

    private void mine(Map<String, Integer> wanted, String pick) {
        note("# Down the mine for " + String.join(" and ", wanted.keySet()));
        goOutside();
        hold(pick);
        walk(472, -62);
        while (!isUnderground()) {
            approach(world().find("mine"), 20);
            read("");
            tick();
        }
        Set<Entity> done = new HashSet<>();
        while (isUnderground() && !has(wanted) && state("hour") < 19) {
            Entity ore = nearest(
                    "resource",
                    rock -> !done.contains(rock)
                            && count((String) rock.get("kind")) < wanted.getOrDefault(rock.get("kind"), 0));
            Entity down = nearest("ladder", ladder -> Bot.number(ladder, "depth") > 0);
            Entity cover = nearest("resource", rock -> Bot.number(rock, "covers") > 0);
            if (ore == null
                    && down == null
                    && (cover == null || !cover.get("kind").equals("rubble"))) {
                break;
            }
            Entity next = ore != null ? ore : down != null ? down : cover;
            for (int tries = 0; !next.removed() && next.world().map().equals(world().map()) && tries < 300; tries++) {
                fightOr(next, pick);
            }
            done.add(next);
        }
        while (isUnderground()) {
            fightOr(world().first("ladder"), pick);
        }
        read("");
    }

    private void fightOr(Entity thing, String pick) {
        Entity monster = nearest("monster", each -> each.distanceTo(hero()) < 23 + each.width() / 4);
        if (Bot.number(hero(), "health") <= 2 && count("bread") > 0) {
            hold("bread");
            tap("action");
            hold(pick);
        } else if (monster != null) {
            approach(monster, 99);
        } else if (approach(thing, 19)) {
            tick();
            collect();
        }
    }

    private void collect() {
        while (nearest("pickup", each -> each.get("age") != null || each.distanceTo(hero()) < Bot.number(each, "range"))
                != null) {
            tick();
        }
    }

    private void sleep() {
        note("# To bed");
        goInside("farmhouse");
        int day = state("day");
        while (!game.ui().talking()) {
            approach(world().first("bed"), 22);
        }
        read("Good night");
        while (state("day") == day) {
            tick();
        }
        note("\n# Day %d, with %d g%s"
                .formatted(
                        state("day"),
                        count("gold"),
                        Boolean.TRUE.equals(world().state().get("raining")) ? ", and rain" : ""));
    }

    private void goInside(String house) {
        String map = "assets/maps/" + house + ".tmx";
        while (!world().map().equals(map)) {
            goOutside();
            walk(house.equals("shop") ? 536 : 168, 110);
            while (isOutdoors()) {
                tick("up");
            }
        }
    }

    private void goOutside() {
        while (!isOutdoors()) {
            if (hero().centerY() > 110 || step(96, 116)) {
                tick("down");
            }
        }
    }

    private boolean isUnderground() {
        return world().properties().containsKey("underground");
    }

    private Entity nearest(String type, Predicate<Entity> wanted) {
        return world().all(type).stream()
                .filter(wanted)
                .min(Comparator.comparingDouble(hero()::distanceTo))
                .orElse(null);
    }

    private boolean has(Map<String, Integer> amounts) {
        return amounts.entrySet().stream().allMatch(amount -> count(amount.getKey()) >= amount.getValue());
    }

    private int price(String ware) {
        return amounts(seeds.get(ware).get("price")).get("gold");
    }

    private static Map<String, Integer> without(Map<String, Integer> amounts, String id) {
        amounts.remove(id);
        return amounts;
    }

    private static Map<String, Integer> amounts(Object cell) {
        Map<String, Integer> amounts = new LinkedHashMap<>();
        Pattern.compile("(\\S+) (\\d+)")
                .matcher((String) cell)
                .results()
                .forEach(pair -> amounts.put(pair.group(1), Integer.valueOf(pair.group(2))));
        return amounts;
    }

    private Map<String, Map<String, ?>> rows(String sheet, String key) {
        Map<String, Map<String, ?>> rows = new LinkedHashMap<>();
        new DataFiles(game.files())
                .rows("assets/" + sheet + ".csv")
                .forEach(row -> rows.put((String) row.get(key), row));
        return rows;
    }
}
