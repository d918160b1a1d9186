each [=====[
return type()
return type(nil), type(print), type(coroutine.create(print)), _VERSION, _G._G == _G
return tostring()
return tostring(nil), tostring(1e15), tostring(-1e-7), tostring(2 ^ 63), tostring(true)
return tostring({}):match("^table: 0x%x+$") ~= nil, tostring(print):match("^function: ") ~= nil, tostring({}) == tostring({})
return tostring(setmetatable({}, { __tostring = function() return 1 end }))
return tonumber()
return tonumber(nil), tonumber({}), tonumber(true), tonumber(5), tonumber("5\0"), tonumber("\t5\n")
return tonumber(10, 16), tonumber("-ff", 16), tonumber("1.5", 10), tonumber("Zz", 36), tonumber(" 11 ", 2), tonumber("", 2)
return tonumber({}, 10)
return tonumber("1", 1)
return select(2, "a", "b", "c")
return select(-2, "a", "b", "c")
return select(5, "a")
return select(0, "a")
return select(-2, "a")
return select("x")
return select("2", "a", "b"), select(1.9, "a", "b"), select("#")
return rawlen({ 1, 2 }), rawlen("abc"), rawequal("a", "a"), rawequal({}, {}), rawget({ 5 }, 1), rawset({}, 1, 2)[1]
return rawlen(5)
return rawget("a", 1)
return rawequal(1)
return rawset({}, 1)
return setmetatable({})
return setmetatable({}, 1)
return setmetatable(1, {})
return getmetatable()
return getmetatable(1), getmetatable("").__index == string, getmetatable(setmetatable({}, { __metatable = "mine" }))
return setmetatable(setmetatable({}, { __metatable = false }), {})
return next({}), next({ 7 }), next({ 7 }, 1)
return pairs({}) == next, select("#", pairs({})), select(3, ipairs({})), ipairs({}) == ipairs({})
return pairs(setmetatable({}, { __pairs = function() return 1, 2, 3, 4 end }))
return ipairs(setmetatable({}, { __ipairs = function() return 1 end }))
local n = 0 for _ in ipairs(setmetatable({ 1 }, { __index = { 1, 2, 3 } })) do n = n + 1 end return n
local t = { 1, 2, 3, a = 1, b = 2, [1.5] = 3 } local n = 0 for k, v in pairs(t) do t[k] = nil n = n + v end return n, next(t)
local t = { 1, 2, 3, a = 1, b = 2 } for k, v in pairs(t) do t[k] = v * 2 end return t[3], t.b
return #{ 1, 2, nil, 4 }, #{ nil, nil, 3 }, #{ 1, nil }, #{ nil }, #{ n = 1 }, #{ [1] = 1, [2] = 2 }, #table.pack(1, nil, 3)
return (function(...) return #{ ... }, table.unpack({ ... }) end)(1, nil, 3)
local t = {} t[3] = 3 t[2] = 2 t[1] = 1 return #t
local t = { [0] = "zero" } t[-0.0] = "minus" return t[0], 1 / next(t)
local t = { [1] = "a", "b" } return t[1]
local t = {} t[2 ^ 53] = 1 t[2 ^ 31] = 2 t[-2 ^ 31] = 3 return t[2 ^ 53], t[2147483648], t[-2147483648], t[2147483647]
return collectgarbage(), type(collectgarbage("count")), collectgarbage("isrunning"), type(collectgarbage("step"))
return collectgarbage("nonsense")
local t = setmetatable({}, { __mode = "v" }); (function() t[1], t.a, t.s, t.f = {}, {}, "text", 1 end)() collectgarbage() return t[1], t.a, t.s, t.f
local t = setmetatable({}, { __mode = "k" }); (function() local k = {} t[k] = { k } end)() collectgarbage() return next(t)
local t, k = setmetatable({}, { __mode = "k" }), {}; (function() local a = {} t[k] = a t[a] = { 1 } end)() collectgarbage() return t[t[k]][1]
local m = { __eq = function() return 1 end } return setmetatable({}, m) == setmetatable({}, m), setmetatable({}, m) == {}, setmetatable({}, m) == 1
return setmetatable({}, { __eq = function() return true end }) == setmetatable({}, { __eq = function() return true end })
local a = setmetatable({}, { __lt = function() return nil end }) return a <= a, a >= 1, 1 < a
local a = setmetatable({}, { __concat = function(x, y) return type(x) .. type(y) end }) return 1 .. a, a .. 1, "a" .. "b" .. a .. "c" .. "d"
local a = setmetatable({}, { __unm = function(...) return select("#", ...) end, __len = function() return "long" end }) return -a, #a
local a = setmetatable({}, { __index = "text" }) return a.len == string.len
local m = {} local a = setmetatable({}, m) local before = a.x m.__index = { x = 1 } return before, a.x
local a = setmetatable({}, { __call = function(_, _, i) if i < 2 then return i + 1 end end }) local n = 0 for i in a, nil, 0 do n = n + i end return n, pcall(a, 0, 1)
local m = getmetatable("") m.__mod = string.format local s = "%d!" % 5 m.__mod = nil return s
function string.shout(s) return s .. "!" end local s = ("a"):shout() string.shout = nil return s
local t, i = {}, 1 i, t[i] = i + 1, 20 return t[1], t[2]
local n = 0 for i = 1, 3, 0 do n = n + 1 if n > 5 then break end end for i = 3, 1, 0 do n = n + 10 if n > 50 then break end end return n
return coroutine.create(1)
return coroutine.resume(1)
return coroutine.status()
return coroutine.yield()
return select(2, coroutine.running()), coroutine.status((coroutine.running())), coroutine.resume((coroutine.running()))
local c c = coroutine.create(function() return coroutine.resume(c) end) return coroutine.resume(c)
local c c = coroutine.create(function() return coroutine.wrap(function() return coroutine.status(c) end)() end) return coroutine.resume(c)
local f = coroutine.wrap(function() end) f() f()
coroutine.wrap(function() error("inner") end)()
coroutine.wrap(function() error({}) end)()
local f = coroutine.wrap(coroutine.yield) return f(1, 2), f(3, 4)
local f = coroutine.wrap(pcall) return f(coroutine.yield, 1), f(2)
return coroutine.wrap(function() table.sort({ 1, 2, 3 }, coroutine.yield) end)()
return coroutine.wrap(function() return ("a"):gsub(".", coroutine.yield) end)()
local f = coroutine.wrap(function() return xpcall(function() coroutine.yield(1) error("late", 0) end, function(m) return m .. "!" end) end) return f(), f()
local f = coroutine.wrap(function() for k in coroutine.yield, "state" do return k end end) return f(), f("key")
local function nest(n) return n == 0 and 0 or 1 + coroutine.wrap(nest)(n - 1) end return nest(100), (pcall(nest, 1000))
local mt = getmetatable("") mt.__call = string.sub local a, b, c = ("abc")(2, 2), pcall("abc", 3) mt.__call = nil return a, b, c
local mt = getmetatable("") mt.__tostring = string.upper local a, b = tostring("a"), ("%s"):format("b") mt.__tostring = nil return a, b
]=====]
