package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The part of {@code os} that only tells the time. */
final class OsLibrary implements Library {
    private static final int STEPS_PER_DATE = 100;

    private final long started = System.nanoTime();

    @Override
    public String name() {
        return "os";
    }

    @Override
    public List<String> functionNames() {
        return List.of("clock", "date", "difftime", "time");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "clock" -> this::clock;
            case "date" -> OsLibrary::date;
            case "difftime" -> OsLibrary::difference;
            case "time" -> OsLibrary::time;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private Varargs clock(Args args) {
        args.lua().charge(STEPS_PER_DATE / 10);
        return args.result((System.nanoTime() - started) / 1e9);
    }

    private static Varargs difference(Args args) {
        return args.result((double) args.checkLong(1) - (double) (long) args.optNumber(2, 0));
    }

    private static Varargs date(Args args) {
        args.lua().charge(STEPS_PER_DATE);
        LuaString format = args.optString(1, Strings.of("%c"));
        long seconds = args.isNil(2) ? Instant.now().getEpochSecond() : args.checkLong(2);
        int start = byteAt(format, 0) == '!' ? 1 : 0;
        ZonedDateTime time;
        try {
            time = Instant.ofEpochSecond(seconds).atZone(start == 1 ? ZoneId.of("GMT") : ZoneId.systemDefault());
        } catch (DateTimeException outOfRange) {
            return LuaValue.NIL;
        }
        boolean asTable = byteAt(format, start) == '*' && byteAt(format, start + 1) == 't';
        return asTable && format.m_length == start + 2
                ? fields(args.lua(), time)
                : text(args, format, start, new DateText(time));
    }

    private static LuaString text(Args args, LuaString format, int start, DateText date) {
        args.lua().charge(format.m_length);
        TextBuffer out = new TextBuffer(args.lua(), format.m_length + 24L);
        int at = start;
        while (at < format.m_length) {
            int character = format.luaByte(at++);
            if (character != '%') {
                out.add(character);
                continue;
            }
            args.lua().charge(STEPS_PER_DATE);
            int letter = DateText.isModified(byteAt(format, at), byteAt(format, at + 1)) ? at + 1 : at;
            String item = date.item(byteAt(format, letter));
            if (item == null) {
                String rest = Strings.text(NewStrings.slice(args.lua(), format, at, format.m_length - at));
                throw args.error(1, "invalid conversion specifier '%" + rest + "'");
            }
            out.addAscii(item);
            at = letter + 1;
        }
        return out.finish();
    }

    private static Table fields(Lua lua, ZonedDateTime time) {
        Table fields = lua.newTable();
        fields.rawset("year", LuaValue.valueOf(time.getYear()));
        fields.rawset("month", LuaValue.valueOf(time.getMonthValue()));
        fields.rawset("day", LuaValue.valueOf(time.getDayOfMonth()));
        fields.rawset("hour", LuaValue.valueOf(time.getHour()));
        fields.rawset("min", LuaValue.valueOf(time.getMinute()));
        fields.rawset("sec", LuaValue.valueOf(time.getSecond()));
        fields.rawset("wday", LuaValue.valueOf(time.getDayOfWeek().getValue() % 7 + 1));
        fields.rawset("yday", LuaValue.valueOf(time.getDayOfYear()));
        fields.rawset("isdst", LuaValue.valueOf(isSummerTime(time)));
        return fields;
    }

    private static Varargs time(Args args) {
        Lua lua = args.lua();
        lua.charge(STEPS_PER_DATE);
        if (args.isNil(1)) {
            return args.result((double) Instant.now().getEpochSecond());
        }
        Table fields = args.checkTable(1);
        Duration timeOfDay = Duration.ofSeconds(field(lua, fields, "sec", 0))
                .plusMinutes(field(lua, fields, "min", 0))
                .plusHours(field(lua, fields, "hour", 12));
        long day = field(lua, fields, "day", null);
        long month = field(lua, fields, "month", null);
        int year = field(lua, fields, "year", null);
        LuaValue summerTime = lua.index(fields, Strings.of("isdst"));
        try {
            // Fields out of their range carry over, so that day + 1 is always tomorrow.
            ZonedDateTime time = LocalDateTime.of(year, 1, 1, 0, 0)
                    .plusMonths(month - 1)
                    .plusDays(day - 1)
                    .plus(timeOfDay)
                    .atZone(ZoneId.systemDefault());
            if (!summerTime.isnil() && summerTime.toboolean() != isSummerTime(time)) {
                time = time.plusHours(summerTime.toboolean() ? -1 : 1);
            }
            return args.result((double) time.toEpochSecond());
        } catch (DateTimeException outOfRange) {
            return LuaValue.NIL;
        }
    }

    private static int field(Lua lua, Table fields, String name, @Nullable Integer fallback) {
        double value = NumberText.coerce(lua, lua.index(fields, Strings.of(name)));
        if (!Double.isNaN(value)) {
            return (int) value;
        }
        if (fallback == null) {
            throw new LuaException("field '" + name + "' missing in date table");
        }
        return fallback;
    }

    private static boolean isSummerTime(ZonedDateTime time) {
        return time.getZone().getRules().isDaylightSavings(time.toInstant());
    }

    private static int byteAt(LuaString text, int at) {
        return at < text.m_length ? text.luaByte(at) : 0;
    }
}
