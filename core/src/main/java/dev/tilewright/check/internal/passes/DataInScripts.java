package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.data.DataFiles;

/** Mistakes in the data files that scripts read in callbacks. What they read as they load has been tried already. */
@CheckPass
final class DataInScripts implements Check {
    private final DataFiles data;

    DataInScripts(DataFiles data) {
        this.data = data;
    }

    @Override
    public void run(Inspection inspection) {
        for (Expr.Call call : inspection.luaScripts().all(LuaFunctionInfo::calls)) {
            String path = call.argument(0).text();
            // Options may settle what is ambiguous, and a missing file is another pass's to report.
            if (path != null
                    && readsData(call)
                    && call.arguments().size() == 1
                    && !call.site().function().script().isTest()
                    && data.exists(path)) {
                try {
                    data.read(path);
                } catch (ProblemException e) {
                    inspection.problems().report(e.problem());
                } catch (IllegalArgumentException e) {
                    inspection.problems().error("bad-data", call.site().location(), String.valueOf(e.getMessage()));
                }
            }
        }
    }

    private static boolean readsData(Expr.Call call) {
        return call.callee().resolved() instanceof Expr.Field field
                && field.key().equals("read")
                && field.owner().resolved() instanceof Expr.Call require
                && require.callee().path().equals("require")
                && "tilewright.data".equals(require.argument(0).text());
    }
}
