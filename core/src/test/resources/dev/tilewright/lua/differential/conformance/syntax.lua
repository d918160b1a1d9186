each [=====[
x =
x = = 1
x
x y
x.1 = 2
x, 1 = 2
f() = 1
(x) = 1
local 1
local function end
local x <const> = 1
function a:b.c() end
function f(a,) end
function f(..., a) end
function f() return ... end
function f(¶) ¶¶
if x then
if x¶then¶¶else¶
if x = 1 then end
if x then else if y then end
for i = 1 do end
for i do end
for i, j = 1, 2 do end
for k in pairs(t) print(k) end
while true
repeat¶x = 1¶
do end end
return 1 2
return return
return 1; x = 2
return;
;;; return 1;
break
do break end¶x = 1
while true do local f = function() break end end
while true do break x = 1 end return "after break"
goto nowhere
goto a; local x; ::a:: print(x)
do goto a; local x; ::a:: end return "void"
do goto a; local x; ::a:: ; ::b:: ; end return "void"
repeat goto a; local x; ::a:: until x
::a:: ::a::
::a:: do ::a:: end return "nested"
do ::a:: end goto a
::a:: local f = function() goto a end
local goto = 1
continue
x += 1
x = {1, 2
x = {¶1,¶2¶y = 3
x = {a = }
x = {[1] 2}
x = {,}
return #{1, 2; 3,}
x = (1
x = f(1,¶2
x = a[1
x = a:b
x = a.end
x = "a" "b"
x = 1 "text"
return "a":upper()
x = not
x = 5 5.50
local t = {} t.f = function(...) return ... end return t.f"a", t.f[[b]], type(t.f{})
local a = print¶(a)
return select(2, load("local " .. ("a, "):rep(200) .. "a", "=many")):match("^(.-limit is 200%))")
return select(2, load("return " .. ("("):rep(300) .. "1" .. (")"):rep(300), "=deep")):match("^(deep:1:).*too many .*(levels).*(near.*)")
return select(2, load("return " .. ("{"):rep(5000), "=deep")):match("^(deep:1:).*too many .*(levels).*(near.*)")
return select(2, load(("do "):rep(5000), "=deep")):match("^(deep:1:).*too many .*(levels).*(near.*)")
return select(2, load("return " .. ("- "):rep(5000) .. "1", "=deep")):match("^(deep:1:).*too many .*(levels).*(near.*)")
return select(2, load("return " .. ("'a' .. "):rep(5000) .. "1", "=deep")):match("^(deep:1:).*too many .*(levels).*(near.*)")
return load("f(" .. ("1, "):rep(300) .. "1)", "=wide")
return load("return " .. ("1 + x + "):rep(5000) .. "1", "=long", "t", { x = 1 })()
return #load("return {" .. ("1, "):rep(30000) .. "}")()
local t = {} for i = 1, 700 do t[i] = "k" .. i .. " = " .. i + 0.5 end return load("local t = {" .. table.concat(t, ",") .. "} return t.k700 + 0.25, t.k300 == 300.5")()
return load("x =")
return load("x = 1\ny =")
return load("x = 1 " .. ("-"):rep(2) .. ("long "):rep(20) .. "\n=")
return load("x =", "@file.lua")
return load("x =", "name")
return load("x =", "@" .. ("long/"):rep(20) .. "file.lua")
return load("return 1", "name", "b")
local parts, i = { "return ", "1 ", "+ 2" }, 0 return load(function() i = i + 1 return parts[i] end)()
return select(2, load(function() return {} end)):match("reader.*")
return load(function() error("reader", 0) end)
return loadstring("return ...")(1, 2)
return pcall(load("return x", "=env", "t", nil))
return load("local " .. ("a, "):rep(200) .. "a", "=many")
return load("return " .. ("f(" .. ("1, "):rep(260) .. "1)"), "=wide")
return load("goto a local x ::a:: print(x)", "=into"), load("do goto a end local x ::a:: ;", "=past") ~= nil
local t, i = {}, 1 t[i], i = 5, 2 return t[1], i
]=====]
