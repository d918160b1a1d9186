package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Loops;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Interprets constructors, reads and writes, noting how each reached its entry. */
enum TableSteps implements Step {
    CONSTRUCT {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            if (in.op == Op.NEW_TABLE) {
                frame.put(in.a, frame.profile.machine.newTable().withRoomFor(in.b, in.c), 0);
            } else {
                setList(frame, in);
            }
            return frame.advance();
        }
    },
    GET_FIELD {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            LuaValue holder = frame.ref(in.b);
            InlineCache.Own own = site.ownSlot(holder);
            if (own != null && holder instanceof Table table) {
                return frame.take(in.a, table.slotRef(own.slot()), table.slotNumber(own.slot()), site);
            }
            LuaString key = frame.program.name(in.c);
            site.noteRead(holder, key);
            return Interpreter.proceed(
                    frame, Indexing.getField(frame.profile.machine, frame.environment(), holder, key));
        }
    },
    GET_INDEX {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            LuaValue holder = frame.ref(in.b);
            LuaValue key = frame.ref(in.c);
            double number = frame.number(in.c);
            if (holder instanceof Table table && isInList(table, key, number)) {
                site.note(SiteProfile.NUMBERS);
                return frame.take(
                        in.a, table.listRef((int) number - 1), table.listNumberOrZero((int) number - 1), site);
            }
            site.note(holder instanceof Table table ? kindOf(table) : SiteProfile.OTHER);
            return Interpreter.proceed(
                    frame, Indexing.get(frame.profile.machine, frame.environment(), holder, key, number));
        }
    },
    SET_FIELD {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            site.noteWrite(frame.ref(in.a), frame.profile.program.name(in.b), frame.ref(in.c));
            return set(frame, in);
        }
    },
    SET_INDEX {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            double key = frame.number(in.b);
            if (!(frame.ref(in.a) instanceof Table table)) {
                site.note(SiteProfile.OTHER);
            } else if (frame.ref(in.c) == NIL || frame.ref(in.b) != null) {
                site.note(kindOf(table));
            } else if (isInList(table, null, key)) {
                site.note(SiteProfile.NUMBERS);
                site.noteResult(table.listRef(table.indexOf(key)));
            } else {
                site.note(table.isAfterList(key) && Indexing.takesNewKeys(table) ? SiteProfile.APPENDS : kindOf(table));
            }
            return set(frame, in);
        }
    };

    private static int kindOf(Table table) {
        return Indexing.isPlain(table) ? SiteProfile.TABLES : SiteProfile.OTHER;
    }

    private static LuaValue set(CallFrame frame, Instruction in) {
        LuaValue outcome = Indexing.set(
                frame.profile.machine,
                frame.environment(),
                frame.ref(in.a),
                frame.ref(in.b),
                frame.number(in.b),
                frame.ref(in.c),
                frame.number(in.c));
        return Interpreter.proceed(frame, outcome);
    }

    private static void setList(CallFrame frame, Instruction in) {
        Table table = (Table) requireNonNull(frame.ref(in.a));
        int fixed = in.flag ? in.b - 1 : in.b;
        table.extendList(in.c + fixed);
        for (int i = 0; i < fixed; i++) {
            table.putInList(in.c + i, frame.ref(in.a + 1 + i), frame.number(in.a + 1 + i));
        }
        if (in.flag) {
            Loops.fillList(table, in.c + fixed, frame.ref(in.a + in.b), frame.number(in.a + in.b));
        }
        table.closeList();
    }

    private static boolean isInList(Table table, @Nullable LuaValue key, double keyNumber) {
        return key == null && table.indexOf(keyNumber) >= 0 && table.listRef(table.indexOf(keyNumber)) != NIL;
    }
}
