package dev.tilewright.check.internal.testing;

import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Console;
import dev.tilewright.script.Owner;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Plays a game as a test tells it to. The test is a coroutine that yields for its ticks, so that the game's callbacks
 * run exactly as in play, each with its own budget.
 */
final class TestDriver {
    private final Game game;
    private final Lua lua;
    private final Console console;
    private @Nullable Coroutine test;
    private double timeout;
    private long ticksPlayed;
    private long ticksAsked;
    private @Nullable Activity awaited;

    TestDriver(Game game, Owner owner) {
        this.game = game;
        lua = game.scripts().lua();
        console = new Console(owner);
    }

    void takeOverWait(Owner owner) {
        owner.globals().rawset("wait", lua.function("wait", this::await));
    }

    /** What testing.lua builds on. */
    Table functions() {
        Map<String, JavaFunction> functions = Map.of(
                "tick", args -> advance(args, count(args), null),
                "ticksIn", args -> args.result((double) ticksIn(args.checkNumber(1))),
                "set", procedure(args -> game.controls().set(action(args.checkText(1)), args.checkNumber(2))),
                "point", procedure(args -> game.controls().point(args.checkNumber(1), args.checkNumber(2))),
                "page", args -> page(),
                "answer", this::answer,
                "show", args -> Strings.of(console.show(args.value(1))),
                "isPlain", args -> LuaValue.valueOf(args.value(1) instanceof Table table && table.host == null));
        Table table = lua.newTable();
        functions.forEach((name, function) -> table.rawset(name, lua.function(name, function)));
        ScreenDriver screens = new ScreenDriver(game);
        Map.<String, JavaFunction>of(
                        "click",
                        procedure(args ->
                                screens.click(args.checkText(1), args.value(2).toboolean())),
                        "type",
                        procedure(args -> screens.type(args.checkText(1))),
                        "drag",
                        procedure(args -> screens.drag(args.checkText(1), args.checkText(2))),
                        "enter",
                        procedure(args -> screens.enter(args.checkText(1), args.checkText(2))),
                        "isReading",
                        args -> LuaValue.valueOf(screens.isReading()),
                        "texts",
                        args -> game.scripts().bridge().toLua(screens.texts()))
                .forEach((name, function) -> table.rawset(name, lua.function(name, function)));
        return table;
    }

    boolean isPlaying() {
        return test != null;
    }

    /** Runs the test to its end, or throws the LuaException that ends it. */
    void play(TestCase played, Snapshot beforePlay) {
        Coroutine coroutine = lua.newCoroutine(played.body());
        test = coroutine;
        Optional.ofNullable(Simulation.of(game.world()).archiver.format)
                .ifPresent(format -> format.addHolder(coroutine));
        timeout = played.timeout();
        coroutine.resume(LuaValue.NONE);
        while (!coroutine.isDead()) {
            if (ticksAsked == 0) {
                throw new LuaException("a test lets time pass with t:tick(), not with coroutine.yield");
            }
            for (; ticksAsked > 0 && (awaited == null || !awaited.done()); ticksAsked--) {
                game.tick();
                ticksPlayed++;
                if (game.saves().loadInPlace(beforePlay)) {
                    LoadedEntities.giveTo(coroutine, game.scripts());
                }
            }
            ticksAsked = 0;
            if (awaited != null && !awaited.done()) {
                throw tooLong();
            }
            coroutine.resume(game.scripts().bridge().toLua(awaited == null ? null : awaited.result()));
        }
    }

    /** In the test itself {@code wait} lets ticks run, and anywhere else it is what it always is. */
    private Varargs await(Args args) {
        if (test == null || lua.runningCoroutine() != test) {
            return LuaTask.await(game.scripts().bridge(), args);
        }
        return args.value(1) instanceof Table table && table.host instanceof Activity activity
                ? advance(args, Math.max(1, ticksLeft()), activity)
                : advance(args, Math.max(1, ticksIn(args.optNumber(1, 0))), null);
    }

    private LuaValue advance(Args args, long ticks, @Nullable Activity until) {
        if (lua.runningCoroutine() != test) {
            throw new LuaException("only the test itself can run ticks, and not a coroutine or a callback");
        }
        if (ticks > ticksLeft()) {
            throw tooLong();
        }
        ticksAsked = ticks;
        awaited = until;
        return ticks == 0 ? LuaValue.NIL : args.suspend(LuaValue.NONE);
    }

    private LuaException tooLong() {
        return new LuaException("the test takes more than its timeout of " + PropertyConverter.describe(timeout)
                + " seconds of game time");
    }

    private long ticksLeft() {
        return ticksIn(timeout) - ticksPlayed;
    }

    private long ticksIn(double seconds) {
        return Activity.ticksIn(seconds, game.world().dt());
    }

    private long count(Args args) {
        if (!args.isNumber(1) || args.number(1) < 0 || args.number(1) != Math.rint(args.number(1))) {
            throw new LuaException("ticks are counted in whole numbers, which " + console.show(args.value(1))
                    + " is not; wait(seconds) takes a time");
        }
        return args.checkLong(1);
    }

    private String action(String name) {
        Set<String> actions = game.input().bindings().actions();
        String bare = name.replaceFirst("^\\d:", "");
        if (!actions.contains(bare)) {
            throw new LuaException("there is no action " + Wording.quote(bare) + Wording.didYouMean(bare, actions));
        }
        return name;
    }

    /** The text of the open page once it shows whole. */
    private LuaValue page() {
        Dialogue dialogue = game.ui().dialogue();
        return dialogue == null || dialogue.typed() < 1 || dialogue.repeats
                ? LuaValue.NIL
                : Strings.of(textOf(dialogue.text()));
    }

    /**
     * Points at the named choice and gives true, or nil if the open page is no question. A story asks many things, so there
     * an optional choice that is not on offer gives false, and the first is taken.
     */
    private LuaValue answer(Args args) {
        Dialogue dialogue = game.ui().dialogue();
        boolean inStory = game.ui().stories().isTelling();
        if (dialogue == null || dialogue.choices().isEmpty() || (args.isNil(1) && !inStory)) {
            return LuaValue.NIL;
        }
        List<String> choices = dialogue.choices().stream().map(this::textOf).toList();
        int index = args.isNil(1) ? 0 : choices.indexOf(args.checkText(1));
        if (index < 0 && !(inStory && args.isTrue(2))) {
            throw new LuaException(
                    "wanted the choice " + Wording.quote(args.checkText(1)) + ", got the choices " + choices);
        }
        game.controls().choose(Math.max(0, index) + 1);
        return LuaValue.valueOf(index >= 0);
    }

    private String textOf(Phrase phrase) {
        return game.ui().read(phrase).words();
    }

    private static JavaFunction procedure(Consumer<Args> work) {
        return args -> {
            work.accept(args);
            return LuaValue.NONE;
        };
    }
}
