local function build(depth)
  if depth == 0 then return { false, false } end
  return { build(depth - 1), build(depth - 1) }
end

local function size(tree)
  if tree then return 1 + size(tree[1]) + size(tree[2]) end
  return 0
end

local function churn(depth, count)
  local total = 0
  for _ = 1, count do total = total + size(build(depth)) end
  return total
end

local lasting = build(18)
io.write(string.format("%d", churn(6, 30000) + churn(12, 500) + churn(16, 30) + size(lasting)))
