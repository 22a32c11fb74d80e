local sqrt, abs = math.sqrt, math.abs

local function push(b, dx, dy, dz, by)
  b.vx = b.vx + dx * by
  b.vy = b.vy + dy * by
  b.vz = b.vz + dz * by
end

local function attract(a, b, dt)
  local dx, dy, dz = b.x - a.x, b.y - a.y, b.z - a.z
  local d2 = dx * dx + dy * dy + dz * dz
  local pull = dt / (d2 * sqrt(abs(d2)))
  push(a, dx, dy, dz, pull * b.mass)
  push(b, dx, dy, dz, -(pull * a.mass))
end

local function advance(bodies, dt)
  for i = 1, #bodies do
    local a = bodies[i]
    for j = i + 1, #bodies do attract(a, bodies[j], dt) end
    a.x = a.x + dt * a.vx
    a.y = a.y + dt * a.vy
    a.z = a.z + dt * a.vz
  end
end

local function body(x, y, z, vx, vy, vz, mass)
  return { x = x, y = y, z = z, vx = vx, vy = vy, vz = vz, mass = mass }
end

local bodies = {
  body(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0),
  body(5.0, 0.0, 0.1, 0.0, 2.8, 0.0, 0.004),
  body(0.0, 9.0, -0.4, -2.1, 0.0, 0.0, 0.001),
  body(-19.0, 0.0, 0.2, 0.0, -1.45, 0.0, 0.0002),
  body(0.0, -30.0, 0.3, 1.15, 0.0, 0.0, 0.0002),
}

for _ = 1, 400000 do advance(bodies, 0.001) end
io.write(string.format("%d", math.floor(1000.0 * bodies[2].x)))
