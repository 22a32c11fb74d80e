local function count_primes(limit)
  local prime, count = {}, 0
  for i = 1, limit do prime[i] = 1 end
  for i = 2, limit - 1 do
    if prime[i] == 1 then
      for j = i * i, limit - 1, i do prime[j] = 0 end
      count = count + 1
    end
  end
  return count
end

local total = 0
for _ = 1, 250 do total = total + count_primes(100000) end
io.write(string.format("%d", total))
