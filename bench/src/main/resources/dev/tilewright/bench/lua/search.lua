-- An opponent looks ahead in noughts and crosses, with its state in globals: recursion and many small calls.
-- luacheck: globals LINES hasWon worth board visited
LINES = { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 }, { 1, 4, 7 }, { 2, 5, 8 }, { 3, 6, 9 }, { 1, 5, 9 }, { 3, 5, 7 } }

function hasWon(player)
  for i = 1, #LINES do
    local line = LINES[i]
    if board[line[1]] == player and board[line[2]] == player and board[line[3]] == player then return true end
  end
  return false
end

function worth(player, other)
  visited = visited + 1
  if hasWon(other) then return -1 end
  local best
  for square = 1, 9 do
    if board[square] == "." then
      board[square] = player
      local value = -worth(other, player)
      board[square] = "."
      if not best or value > best then best = value end
    end
  end
  return best or 0
end

local function round()
  board, visited = { "x", ".", ".", ".", ".", ".", ".", ".", "." }, 0
  return worth("o", "x") + visited
end

return round
