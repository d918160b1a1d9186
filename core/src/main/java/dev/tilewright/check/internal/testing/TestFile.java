package dev.tilewright.check.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.lua.Args;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Owner;
import dev.tilewright.script.bind.LuaErrors;
import dev.tilewright.script.bind.TableMap;
import dev.tilewright.script.source.ScriptSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaValue;

/** A file of tests, loaded into one game. What goes wrong is thrown as a problem at the test's own line. */
public final class TestFile {
    private static final String LIBRARY = "(testing)";
    private static final Pattern FRAME = Pattern.compile("\\s*(.+?):(\\d{1,9}): in .*");

    private final Game game;
    private final GameFile file;
    private final TestDriver driver;
    private final List<TestCase> cases = new ArrayList<>();

    TestFile(Game game, int ownerIndex, GameFile file) {
        this.game = game;
        this.file = file;
        Lua lua = game.scripts().lua();
        Owner owner = game.scripts().owners().get(ownerIndex);
        driver = new TestDriver(game, owner);
        Table host = driver.functions();
        host.rawset("declare", lua.function("test", this::declare));
        try {
            // Its globals are no part of the game, and a save has to be able to name its functions.
            game.scripts().baseline().amend(() -> {
                // A mod's test may wait inside one of the game's helpers.
                game.scripts().owners().forEach(driver::takeOverWait);
                lua.call(owner.environment().load(library().getBytes(UTF_8), LIBRARY), host);
                LuaValue main = new ScriptSource(file).load(owner.environment());
                owner.keep(main);
                lua.call(main);
            });
        } catch (LuaException e) {
            throw failure(e, e.kind() == LuaException.ErrorKind.SYNTAX ? "syntax-error" : "script-error");
        }
    }

    /** The Lua that gives tests their API, with its annotations for editors. */
    public static String library() {
        try (InputStream in = requireNonNull(TestFile.class.getResourceAsStream("testing.lua"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<TestCase> cases() {
        return List.copyOf(cases);
    }

    void run(int index, Snapshot beforePlay) {
        if (index >= cases.size()) {
            throw new ProblemException("test-failed", file.at(1), "the file must declare the same tests each time");
        }
        try {
            driver.play(cases.get(index), beforePlay);
        } catch (LuaException e) {
            throw failure(e, "test-failed");
        }
    }

    private LuaValue declare(Args args) {
        if (driver.isPlaying()) {
            throw new LuaException("a test cannot be declared inside another");
        }
        TableMap options = new TableMap(game.scripts().bridge(), args.checkTable(2));
        TestCase test = TestCase.of(args.checkText(1), options, args.checkFunction(3));
        if (!test.map().isEmpty() && game.files().find(test.map()).isEmpty()) {
            List<String> maps = game.maps().all().stream().map(GameFile::path).toList();
            throw new LuaException(
                    "there is no map " + Wording.quote(test.map()) + Wording.didYouMean(test.map(), maps));
        }
        cases.add(test);
        return LuaValue.NONE;
    }

    /** The library's own frames say nothing about the test, and a traceback of one line says nothing new. */
    private ProblemException failure(LuaException error, String code) {
        Problem raw = LuaErrors.problemOf(error, file.at(1));
        List<String> frames = raw.traceback()
                .lines()
                .filter(line -> FRAME.matcher(line).matches() && !line.strip().startsWith(LIBRARY))
                .toList();
        Location location = raw.location();
        if (location.file().equals(LIBRARY)) {
            Matcher frame = FRAME.matcher(frames.isEmpty() ? "" : frames.get(0));
            location = frame.matches() ? new Location(frame.group(1), Integer.parseInt(frame.group(2))) : file.at(1);
        }
        String traceback = frames.size() < 2 ? "" : "stack traceback:\n" + String.join("\n", frames);
        return new ProblemException(Problem.error(code, location, raw.message()).withTraceback(traceback));
    }
}
