package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Operators;
import java.util.List;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code table}. As in Lua 5.2, a list's length honours {@code __len} but its items are read and written raw. */
final class TableLibrary implements Library {
    @Override
    public String name() {
        return "table";
    }

    @Override
    public List<String> functionNames() {
        return List.of("concat", "insert", "maxn", "pack", "remove", "sort", "unpack");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "concat" -> TableLibrary::concat;
            case "insert" -> TableLibrary::insert;
            case "maxn" -> TableLibrary::greatestIndex;
            case "pack" -> TableLibrary::pack;
            case "remove" -> TableLibrary::remove;
            case "sort" -> TableLibrary::sort;
            case "unpack" -> TableLibrary::unpack;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Varargs concat(Args args) {
        LuaString separator = args.optString(2, LuaValue.EMPTYSTRING);
        Table list = args.checkTable(1);
        int first = args.optInt(3, 1);
        int last = args.isNil(4) ? length(args.lua(), list) : args.checkInt(4);
        TextBuffer out = new TextBuffer(args.lua(), joinedLength(args.lua(), list, first, last, separator));
        for (long index = first; index <= last; index++) {
            out.addValue(list.readAt((double) index), args.machine().number);
            if (index < last) {
                out.add(separator);
            }
        }
        return out.finish();
    }

    /** Checks the items and adds up their lengths, so that a vast result is refused before any of it is made. */
    private static long joinedLength(Lua lua, Table list, int first, int last, LuaString separator) {
        long length = 0;
        for (long index = first; index <= last; index++) {
            lua.charge(2);
            LuaValue item = list.readAt((double) index);
            if (item instanceof LuaString text) {
                length += text.m_length;
            } else if (item == null) {
                length += 4; // a guess; the buffer grows
            } else {
                throw new LuaException(
                        "invalid value (" + item.typename() + ") at index " + index + " in table for 'concat'");
            }
            length += index < last ? separator.m_length : 0;
        }
        return length;
    }

    private static Varargs insert(Args args) {
        Table list = args.checkTable(1);
        int length = length(args.lua(), list);
        if (args.count() != 2 && args.count() != 3) {
            throw new LuaException("wrong number of arguments to 'insert'");
        }
        int position = args.count() == 2 ? length + 1 : args.checkInt(2);
        if (args.count() == 3 && (position < 1 || position - 1 > length)) {
            throw args.error(2, "position out of bounds");
        }
        LuaValue ref = args.ref(args.count());
        double number = args.number(args.count());
        if (length == list.rawlen()) {
            list.insertAt(position, ref, number);
        } else {
            args.lua().charge(args.count() == 2 ? 0 : 4 * ((long) length - position + 1));
            for (int index = length; index >= position && args.count() == 3; index--) {
                list.writeAt(index + 1.0, list.readAt(index), args.machine().number);
            }
            list.writeAt(position, ref, number);
        }
        return LuaValue.NONE;
    }

    private static Varargs remove(Args args) {
        Table list = args.checkTable(1);
        int length = length(args.lua(), list);
        int position = args.optInt(2, length);
        if (position != length && (position < 1 || position - 1 > length)) {
            throw args.error(1, "position out of bounds");
        }
        if (length == list.rawlen() && position >= 1 && position <= length) {
            return args.passOn(list.removeAt(position));
        }
        return removeAnywhere(args.lua(), list, position, length);
    }

    /** For a position outside the list, or a length that {@code __len} has given. */
    static LuaValue removeAnywhere(Lua lua, Table list, int from, int length) {
        int position = from;
        LuaValue item = list.rawget(position);
        lua.charge(4 * Math.max((long) length - position, 1));
        for (; position < length; position++) {
            list.rawset(position, list.rawget(position + 1));
        }
        list.rawset(position, LuaValue.NIL);
        return item;
    }

    private static Varargs greatestIndex(Args args) {
        double[] greatest = {0};
        Lua lua = args.lua();
        args.checkTable(1).forEach((key, value) -> {
            lua.charge(2);
            if (key.type() == LuaValue.TNUMBER) {
                greatest[0] = Math.max(greatest[0], key.todouble());
            }
        });
        return args.result(greatest[0]);
    }

    private static Varargs pack(Args args) {
        args.lua().charge(args.count());
        Table list = args.lua().newTable();
        list.reserveList(args.count());
        for (int i = 1; i <= args.count(); i++) {
            list.putInList(i - 1, args.ref(i), args.number(i));
        }
        list.closeList();
        list.rawset("n", LuaValue.valueOf(args.count()));
        return list;
    }

    private static Varargs sort(Args args) {
        Table list = args.checkTable(1);
        int length = length(args.lua(), list);
        new Sorter(args.machine(), list, args.isNil(2) ? null : args.checkFunction(2)).sort(length);
        return LuaValue.NONE;
    }

    private static Varargs unpack(Args args) {
        Table list = args.checkTable(1);
        int first = args.optInt(2, 1);
        int last = args.isNil(3) ? length(args.lua(), list) : args.checkInt(3);
        if (first > last) {
            return LuaValue.NONE;
        }
        long count = (long) last - first + 1;
        if (count >= Ranges.MAX_RESULTS) {
            throw new LuaException("too many results to unpack");
        }
        args.lua().allocate(Ranges.BYTES_PER_RESULT * count);
        return list.unpack(first, last);
    }

    private static int length(Lua lua, Table list) {
        if (Operators.hasPlainLength(list)) {
            return list.rawlen();
        }
        double number = NumberText.coerce(lua, lua.length(list));
        if (Double.isNaN(number)) {
            throw new LuaException("object length is not a number");
        }
        return (int) number;
    }
}
