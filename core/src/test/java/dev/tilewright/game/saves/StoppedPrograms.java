package dev.tilewright.game.saves;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes programs that change closures, coroutines, modules and tasks at random, and print all that they see. */
final class StoppedPrograms {
    static final String MODULE = """
            local M, hidden = { total = 0, list = { 1, 2, 3 }, names = { a = 1, b = 2 } }, 0
            function M.bump(n) hidden = hidden + n return hidden end
            function M.counter(n) return function(by) n = n + (by or 1) return n end, function() return n end end
            M.shared = M.counter(10)
            M.Class = {} M.Class.__index = M.Class
            function M.Class:grow() self.size = self.size + 1 return self.size end
            return M""";

    private static final List<String> VALUES = List.of(
            "math.random(100)",
            "M.bump(%v)",
            "M.shared()",
            "self.count(%v)",
            "self.peek()",
            "file",
            "Global",
            "M.total",
            "a",
            "b",
            "#M.list",
            "self.object:grow()",
            "(select(2, coroutine.resume(self.worker, %v)))",
            "self.numbers()",
            "(%v + %v) %% 97",
            "require('late').next()",
            "#tostring(self.count)",
            "sum(M.names)",
            "sum(self.bag)",
            "select('#', ...)");

    private static final List<String> SIMPLE = List.of(
            "a = %v",
            "b = %v",
            "file = %v",
            "Global = %v",
            "M.total = %v",
            "print(%v, %v)",
            "print(a, b)",
            "table.insert(M.list, %v)",
            "table.remove(M.list, 1)",
            "M.names['k' .. %v %% 5] = %v",
            "M.names.a = nil M.names.a = %v",
            "self.bag[%v %% 9] = %v",
            "self.bag[%v %% 9] = nil",
            "self.count, self.peek = M.counter(%v)",
            "self.x = %v %% 200",
            "self:after(math.random(3) / 60, function() a = a + 1 print('timer', a) end)",
            "world:emit('ping', %v)",
            "world:spawn('spark', { life = %v %% 4, owner = self, say = function() return b end })",
            "%w",
            "%w",
            "%w");

    private static final List<String> NESTED = List.of(
            "for i = 1, 2 do %s a = a + i end",
            "for _, v in ipairs { %v, %v } do %s print(v) end",
            "for k, v in pairs { p = 1, q = 2, [true] = 3 } do %s print(k, v) end",
            "for w in ('x y'):gmatch('%%a') do %s print(w) end",
            "print(pcall(function(...) %s error('no', 0) end, 1, 2))",
            "if %v %% 2 == 0 then %s else %s end",
            "do local a = %v local function f(...) %s return a end print(f(1), f()) end",
            "print(#('<' .. setmetatable({}, { __concat = function(...) %s return 'm' end })))",
            "self:start(function(...) %s end)");

    private final Random random;

    private StoppedPrograms(long seed) {
        random = new Random(seed);
    }

    /** The methods of a type {@code T}. */
    static String of(long seed) {
        StoppedPrograms maker = new StoppedPrograms(seed);
        return """
                local M, file = require("stock"), 0
                Global = 0
                local function sum(t)
                  local total = 0
                  for _, v in pairs(t) do total = (total * 3 + v) %% 1009 end
                  return total
                end
                function T:init()
                  self.bag, self.object = {}, setmetatable({ size = 0 }, M.Class)
                  self.count, self.peek = M.counter(0)
                  self.worker = coroutine.create(function(n) while true do n = (n + coroutine.yield(n)) %% 1000 end end)
                  self.numbers = coroutine.wrap(function() for i = 1, 1e9 do pcall(coroutine.yield, i) end end)
                  self:on("ping", function(n) file = (file + n) %% 1000 end)
                  self:start("one", 1, 2)
                  self:start("two")
                end
                function T:one(...) local a, b = 1, 2 while true do %s wait() end end
                function T:two(...) local a, b = 3, 4 while true do %s wait(0.05) end end
                """.formatted(maker.block(3), maker.block(2));
    }

    private String block(int depth) {
        return IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(i -> expand(pick(depth > 0 && random.nextInt(3) == 0 ? NESTED : SIMPLE), depth))
                .collect(Collectors.joining(";\n", "", ";\n"));
    }

    private String expand(String template, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            text.append(
                    template.charAt(i) != '%'
                            ? template.charAt(i)
                            : switch (template.charAt(++i)) {
                                case 'v' -> depth < -1 ? "7" : expand(pick(VALUES), Math.min(depth, 1) - 1);
                                case 's' -> block(depth - 1);
                                case 'w' ->
                                    pick(List.of(
                                            "wait()",
                                            "wait(0.03)",
                                            "wait(self:tween({ y = a % 50 }, 0.03))",
                                            "wait(0, 'mark')"));
                                default -> "%";
                            });
        }
        return text.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
