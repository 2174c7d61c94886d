#!/usr/bin/env lua
--[==[ Counts words, and prints the commonest.
       A long comment may hold ]] if its brackets have a level. ]==]

local TOP <const> = 0x3

local Tally = {}
Tally.__index = Tally

function Tally.new(...)
  local self = setmetatable({ counts = {}, ["total"] = 0; ... }, Tally)
  for _, text in ipairs(self) do self:add(text) end
  return self
end

function Tally:add(text)
  for word in text:lower():gmatch "%a+" do
    if #word < 3 then goto continue end
    self.counts[word], self.total = (self.counts[word] or 0) + 1, self.total + 1
    ::continue::
  end
end

local function ranked(counts)
  local words, word = {}, next(counts)
  while word ~= nil do
    words[#words + 1] = word
    word = next(counts, word)
  end
  table.sort(words, function(a, b)
    if counts[a] > counts[b] then return true
    elseif counts[a] == counts[b] then return a < b
    else return false end
  end)
  return words
end

local tally = Tally.new([[
the tide comes in, the tide goes out]], 'and the gulls \z
                                         follow the boats\n')
local words = ranked(tally.counts)

for rank = 1, math.min(TOP, #words), 1 do
  local bar, left = "", tally.counts[words[rank]] --[[ at least 1 ]] << 1
  repeat
    bar, left = bar .. "\u{2588}", left - 1
  until not (left > 0);
  (rank & 1 == 1 and print or io.write)(("%-6s%s"):format(words[rank], bar))
end

do return tally.total // 2 ^ -1e0 end
