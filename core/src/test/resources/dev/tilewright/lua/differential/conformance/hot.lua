-- Each case runs long enough to be compiled in the usual way, and then meets something new.
each [=====[
local q, first, last, sum = {}, 1, 0, 0 for i = 1, 3000 do last = last + 1 q[last] = i if i > 9 then sum, q[first], first = sum + q[first], nil, first + 1 end end local n = 0 for _ in pairs(q) do n = n + 1 end return sum, n
local t = { [600] = "early" } for i = 1, 599 do t[i] = i end return #t, t[600]
local t, n = {}, 0 for i = 1, 600 do if i == 500 then setmetatable(t, { __newindex = function() n = n + 1 end }) end t[i] = i end return #t, n
local m = {} local t, sum = setmetatable({ 1, 2 }, m), 0 for i = 1, 600 do if i == 500 then m.__len = function() return 7 end end sum = sum + #t end return sum
local t = {} for i = 1, 600 do t[#t + 1] = i < 500 and i or nil end return #t
local t, sum = {}, 0 for i = 0, 600 do t[i] = i end for i = 600, -1, -1 do sum = sum + t[i] end
local t, sum = { 1, 2 }, 0 for i = 1, 600 do sum = sum + (t[i < 500 and 1 or 1.5] or 100) end return sum
local x = 0 for i = 2 ^ 29 - 300, 2 ^ 29 do x = i + i + i + i + i end return x
local x for i = 600, 0, -1 do x = 1 / -i end return x, 1 / (0 * -1), 1 / (x - x ~= 0 and -0.0 or 0)
local x = 0 for i = -300, 300 do x = x + i % 7 + i % -7 + i % 2.5 end return x
local x, floor = 0, math.floor for i = 1, 600 do x = x + floor(i < 500 and i / 2 or "2.5") end return x
local x = 0 for i = 1, 600 do x = math.max(x, i < 500 and i or 0 / 0) + math.min(i, i < 550 and 1 or nil) end
local function f(...) return select("#", ...), (select(-1, ...)) end local a, b for i = 1, 600 do a, b = f(("x"):rep(i):byte(1, -1)) end return a, b
local function f(a, b, c, d, e, g, ...) return g, ... end local r for i = 1, 600 do r = { f(table.unpack({ 1, 2, 3, 4, 5, 6, 7, 8 }, 1, i % 9 + 2)) } end return table.unpack(r)
local function f(n, ...) if n == 0 then return ... end return f(n - 1, ...) end return f(100000, "a", nil)
local A = { v = 1 } A.__index = A local o, sum = setmetatable({}, A), 0 for i = 1, 900 do if i == 300 then A.v = 10 elseif i == 500 then o.v = 100 elseif i == 700 then o.v, A.v = nil, nil end sum = sum + (o.v or 1000) end return sum
local t, sum = { x = 1 }, 0 for i = 1, 600 do t["k" .. i] = i sum = sum + t.x t.x = i end return sum, t.k300
local s, n = "ab", 0 for i = 1, 600 do if s == "a" .. string.char(98 + i % 2) then n = n + 1 end end return n
local t = {} for i = 1, 600 do t[i] = { i * 7 % 601 } end local n = 0 table.sort(t, function(a, b) n = n + 1 return a[1] < b[1] end) return n, t[1][1], t[600][1]
local t, n = {}, 0 for i = 1, 600 do t[i] = i * 7 % 601 end table.sort(t, function(a, b) n = n + 1 if n == 3000 then t[600] = nil end return (a or 999) < (b or 999) end) return n, t[1], t[599]
local t = setmetatable({ 3, 2, 1, [5] = 0 }, { __len = function() return 5 end }) table.sort(t, function(a, b) return (a or 9) < (b or 9) end) return t[1], t[2], t[3], t[4], t[5]
local t = {} for i = 1, 600 do t[i] = i % 2 == 0 and i or tostring(i) end table.sort(t, function(a, b) return a + 0 > b + 0 end) return t[1], t[2], t[600]
local f = coroutine.wrap(function() local x = 0 while true do x = x + coroutine.yield(x) end end) f() for i = 1, 600 do f(i) end return f("1"), pcall(f, {})
]=====]
