each [=====[
return missing.x
local a return a.x
local a a.x = 1
local a return (function() return a.x end)()
local a return (function() a.x = 1 end)()
local t = {} return t.a.b
local t = { a = {} } return t.a.b.c
local t = {} return t[1].b
local t, k = {}, "key" return t[k].b
local t = {} return t["odd key"].b
return ("x").y.z
return (nil).x
local n = 5 return n.x
local n = 5 n:method()
local s = "x" s.field = 1
local s = "x" s:absent()
local t = {} return (t.a or t.b).c
local _ENV = {} return x.y
local _ENV = nil return x
missing()
local a a()
local t = {} t.f()
local t = {} t:f()
local t = {} t[1]()
local a return (function() a() end)()
local t = {} return t()
return ("text")()
return setmetatable({}, { __call = 1 })()
return setmetatable({}, { __call = setmetatable({}, { __call = print }) })()
return setmetatable({}, { __add = 1 }) + 1
return missing + 1
local a = {} return 1 - a
local a, b = "x", {} return a * b
local a, b = "1", {} return a * b
return "x" + 1
local t = {} return -t.x
local t = {} return 2 ^ t
local t = {} return #t.x
return #5
local a = {} return "x" .. a
local a, b = {}, nil return a .. b
local a = true return a .. "x" .. "y"
local t = {} return "a" .. t.x .. "b" .. t.y
return 1 < "2"
return {} < {}
return nil > 1
return true <= false
return print >= 1
local t = {} t[nil] = 1
local t = {} t[0 / 0] = 1
return { [nil] = 1 }
return ({})[nil], ({})[0 / 0]
return pcall(rawset, {}, nil, 1)
return pcall(next, {}, "absent")
local c = coroutine.create(function()¶coroutine.yield()¶end) coroutine.resume(c) return debug.traceback(c):match("line:.*")
return select(2, xpcall(function()¶error("boom")¶end, debug.traceback)):gsub("\t%[C%][^\n]*\n", ""):match("^(.-main chunk)")
for i = "a", 2 do end
for i = 1, {} do end
for i = 1, 2, nil do end
for k in nil do end
for k in {} do end
for k in pairs(nil) do end
for k in ipairs() do end
for k in next, 1 do end
local t = {}¶local x = t.a¶.b¶.c
local t = {}¶t.f(¶1,¶2¶)
local a = 1 +¶nil +¶2
local t = {¶1,¶missing.x,¶}
for i = 1,¶"x"¶do¶end
error()
error(nil)
error(42)
error(true)
error("text", 0)
error("text", 2)
error("text", 99)
local function f()¶error("up", 2)¶end¶f()
local function f()¶error("up", 2)¶end¶local function g()¶return f()¶end¶g()
local t = setmetatable({}, { __index = function()¶error("meta", 2) end })¶return t.x
assert(false)
assert(nil, "why")
assert(false, 42)
assert()
return assert(1, 2, 3)
return pcall()
return pcall(1)
return pcall(pcall, error, "x")
return xpcall(error)
return xpcall(error, function(...) return select("#", ...), 2 end, "x")
return xpcall(nil, function(m) return m end)
return (xpcall(error, error, "x"))
local function f() return 1 + f() end return (select(2, pcall(f)):match("stack overflow"))
local function f() return 1 + f() end return xpcall(f, function() return "handled" end)
local t = setmetatable({}, { __index = function(t, k) return t[k] end }) return (pcall(function() return t.x end))
local t = {} setmetatable(t, { __index = t }) return t.x
local t = {} setmetatable(t, { __newindex = t }) t.x = 1
local function f() return ("x"):gsub(".", f) end return (pcall(f))
local function f(n) return n == 0 and 0 or 1 + f(n - 1) end return f(15000)
return debug.traceback(12) == nil, debug.traceback(true), type(debug.traceback({})), debug.traceback("m"):match("^m\nstack traceback:\n\t")
local function inner() local s = debug.traceback("m") return s end¶local t = {}¶function t.field() return (inner()) end¶function t:method() return (t.field()) end¶function global() return (t:method()) end¶return (global():match("^(.-main chunk)"))
local function a() return (debug.traceback()) end¶local function b() return a() end¶return (b():match("^(.-main chunk)"))
local c = coroutine.create(function()¶local x = nil + 1¶end) coroutine.resume(c) return debug.traceback(c, "dead")
]=====]
