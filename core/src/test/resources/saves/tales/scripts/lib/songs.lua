local songs = { sung = 0, { id = "reel", verses = 2 }, { id = "jig", verses = 3 } }

function songs.counter()
  local count = 0
  return function()
    count, songs.sung = count + 1, songs.sung + 1
    return count
  end
end

return songs
