package dev.tilewright.bench.lua;

import org.luaj.vm2.Globals;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.lib.ZeroArgFunction;
import org.luaj.vm2.lib.jse.JsePlatform;

/** Runs a Lua file on LuaJ as it comes, except for a clock that is finer than its milliseconds. */
public final class StockLuaJ {
    private StockLuaJ() {}

    public static void main(String[] arguments) {
        Globals globals = JsePlatform.standardGlobals();
        long start = System.nanoTime();
        globals.get("os").set("clock", new ZeroArgFunction() {
            @Override
            public LuaValue call() {
                return valueOf((System.nanoTime() - start) / 1e9);
            }
        });
        globals.loadfile(arguments[0]).call();
        // A coroutine that still waits is a thread, and would keep the JVM alive.
        System.exit(0);
    }
}
