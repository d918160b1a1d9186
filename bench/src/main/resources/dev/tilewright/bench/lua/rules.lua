-- Orders are checked by rules that run protected, and one in twenty fails: pcall, error, assert and type.
local function withdraw(account, amount)
  assert(type(amount) == "number", "an amount is a number")
  if amount % 40 == 0 then error({ code = amount }) end
  if amount % 40 == 20 then error("the shop is closed") end
  account.gold = account.gold - amount
  return account.gold, amount
end

local function describe(problem) return type(problem) == "table" and problem.code or 1 end

local function round()
  local account, sum = { gold = 0 }, 0
  for order = 1, 100000 do
    local fine, result, amount = pcall(withdraw, account, order % 1000)
    sum = sum + (fine and result % 7 + amount or describe(result))
    if order % 4 == 1 then
      local _, value = xpcall(function() return withdraw(account, order % 999) end, describe)
      -- Stock LuaJ does not pass an error that is a table through the handler.
      sum = sum + (tonumber(value) or value.code) % 5
    end
  end
  return sum
end

return round
