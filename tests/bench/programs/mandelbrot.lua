local function escape_time(cr, ci)
  local zr, zi, n = 0.0, 0.0, 0
  while not (n == 200 or zr * zr + zi * zi > 4.0) do
    zr, zi, n = zr * zr - zi * zi + cr, 2.0 * zr * zi + ci, n + 1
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
