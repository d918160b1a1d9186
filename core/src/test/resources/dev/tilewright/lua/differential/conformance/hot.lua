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
local m, sum = { f = math.floor }, 0 local function g(x) return m.f(x) end for i = 1, 600 do if i == 500 then m.f = math.ceil end sum = sum + g(i + 0.5) end return sum
local sum = 0 function f() return 1 end local function swap() f = function() return 2 end end for i = 1, 600 do sum = sum + f() if i == 500 then swap() end sum = sum + f() end return sum
local f, sum = math.floor, 0 local function g(x) return f(x) end for i = 1, 600 do if i == 500 then f = math.ceil end sum = sum + g(i + 0.5) end return sum
local A, sum = { n = function() return 1 end }, 0 local B = setmetatable({}, { __index = A }) B.__index = B local o = setmetatable({}, B) for i = 1, 900 do if i == 500 then B.n = function() return 2 end elseif i == 700 then B.n = nil end sum = sum + o:n() end return sum
local A, sum = { n = math.floor }, 0 local B = setmetatable({}, { __index = A }) local o = setmetatable({}, { __index = B }) for i = 1, 600 do if i == 500 then setmetatable(B, { __index = { n = math.ceil } }) end sum = sum + o.n(0.5) end return sum
local m, n = {}, 0 m.__index = m local o = setmetatable({}, m) local function put(t, v) t.flag = v end for i = 1, 600 do put(i == 500 and m or {}, print) if o.flag then n = n + 1 end end return n
local m, n = { f = print }, 0 local function put(t) t.f = 1 end local function get() return m.f end for i = 1, 600 do put(i == 500 and m or { f = type }) if get() == 1 then n = n + 1 end end return n
local old, n = string.len, 0 for i = 1, 600 do if i == 500 then string.len = string.byte end n = n + ("abc"):len() end string.len = old return n
local m = { __eq = function() return true end } local a, b, n = setmetatable({}, m), setmetatable({}, m), 0 local function f() return a == b end for _ = 1, 600 do if f() then n = n + 1 end end return n
local t, keys = { a = 1, b = 2, c = 3 }, {} for i = 1, 600 do t.a = nil t.b = nil t.b = i t.a = i end for k in pairs(t) do keys[#keys + 1] = k end return #keys, t.a, t.b
local t, sum = {}, 0 for i = 2, 600 do t[i] = i end t[300] = nil t[300] = 7 for i = 0, 700 do sum = sum + (t[i] or 0) end t[1] = 1 return sum, #t, t[2.5]
local t, n = {}, 0 for i = 1, 600 do table.insert(t, i % 7 ~= 0 and i or nil) if i % 2 == 0 then n = n + (table.remove(t) or 0) + (table.remove({}) or 1) end end return n, #t
local n = 0 for i = -300, 300 do n = n + select("#", ("hello"):byte(i % 15 - 7)) + #("hello"):sub(i % 9 - 4, i % 7 - 3) + bit32.band(i, 255) + bit32.bxor(i, -1) end return n
local C, n = setmetatable({}, { __call = function(self, ...) return select("#", ...), ... end }), 0 for i = 1, 600 do local a, b, c, d, e, f = C(i, 2, 3, 4, 5) n = n + a + b + c + d + e + f + C(i) end return n
local s, n = ("a"):rep(5000) .. "bc" .. ("a"):rep(5000), 0 for i = 1, 600 do n = n + (s:find("bc", i * 10, true) or 0) + (s:sub(1, 9000 - i):find("d", 1, true) or 1) end return n
local s = "" for i = 1, 600 do s = s .. "line " .. i .. "\n" end local t = "" .. s .. s .. 1 return #s, #t, s:sub(-12), t:sub(#s - 2, #s + 3), s .. "" == s
local parts, n = {}, 0 for i = 1, 60 do parts[i] = ("a"):rep(i * 37 % 400) .. (i % 3 == 0 and "bc" or i % 3 == 1 and "b" or "\255") end local s = table.concat(parts) for i = 1, 3000 do local from = i * 7919 % (#s + 1) n = (n * 31 + (s:find("bc", from, true) or 0) + (s:find("\255", from, true) or 1) + (s:find("z", from, true) or 2)) % 1000003 end return n
local t, n = {}, 0 for i = 2, 3000 do t[i] = i end t[700], t[-5], t[3001] = nil, 1, 2 for i = 3002, 9000 do t[i] = i end for k, v in pairs(t) do n = n + k * v end return n, t[699], t[700], t[9000], t[9001]
local n = 0 for i = 1, 900 do local p = "^" .. i % 300 .. "(a*)" n = n + #((i % 300 .. "aa"):match(p)) for a in ("^" .. i % 300 .. "aaa"):gmatch(p) do n = n + #a end end return n
local a, b, c, d = 1, "b", {}, 0.5 for i = 1, 900 do if i == 700 then b = i elseif i == 800 then d = d .. a end a = a + 1 end return a, b, type(c), d
return ("%.17g %.3g %.3g %#.3g %g %.20g %.0g"):format(2^53, 999, 1000, 12, 0, 1e18, 7)
local t, n = {}, 0 for i = 2, 400 do t[i] = false end for i = 1, 900 do local k = i * 7 % 400 + 2 t[k] = i % 3 == 0 and i or i % 3 == 1 and "s" or nil end for k, v in pairs(t) do n = n + k * (tonumber(v) or 1) end return n
M = { f = function() return 1 end } local n = 0 local function put(k, v) n = n + M.f() M[k] = v n = n + M.f() end for i = 1, 900 do put(i == 800 and "f" or "g", function() return 100 end) end M = nil return n
local function put(t, k, v) t[k] = v end local log = {} for i = 1, 900 do put({}, "k", i) end put(setmetatable({}, { __newindex = log }), "k", 1) return log.k, (pcall(put, {}, nil, 1)), (pcall(put, {}, 0/0, 1))
]=====]
