-- A list that starts at 2, as a sieve of primes has.
return function()
  local composite, primes = {}, 0
  for n = 2, 100000 do composite[n] = false end
  for n = 2, 100000 do
    if not composite[n] then
      primes = primes + 1
      for multiple = n + n, 100000, n do composite[multiple] = true end
    end
  end
  return primes
end
