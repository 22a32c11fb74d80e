local function escape_time(cr, ci)
  local zr, zi, n = 0.0, 0.0, 0
  while not (n == 200 or zr * zr + zi * zi > 4.0) do
    -- One assignment at a time: gopher-lua 1.1.2 lets a multiple one see its own results.
    local next_zr = zr * zr - zi * zi + cr
    zi = 2.0 * zr * zi + ci
    zr = next_zr
    n = n + 1
  end
  return n
end

local function picture(size)
  local step, total = 2.0 / size, 0
  for y = 0, size - 1 do
    for x = 0, size - 1 do total = total + escape_time(x * step - 1.5, y * step - 1.0) end
  end
  return total
end

io.write(string.format("%d", picture(512)))
