---@meta tilewright.data
-- luacheck: ignore

---How to read a .csv or .tsv file.
---@class TableOptions
---@field key? string # A column by whose values the rows are found, instead of by their order.
---@field text? string[] # Columns that stay text, whatever they look like.
---@field decimal? "."|"," # The file's decimal mark.
---@field separator? string # The character between cells.
---@field header? integer # The line that names the columns.

---Data files of the game and its mods, and JSON.
local data = {}

---What a file holds: the value of .json, the rows of .csv or .tsv by the header's names, or the text of .txt.
---@param path string
---@param options? TableOptions
---@return any
function data.read(path, options) end

---The paths of the files directly in a folder, sorted.
---@param folder string
---@return string[]
function data.list(folder) end

---Whether there is such a file.
---@param path string
---@return boolean
function data.exists(path) end

---A value as JSON, with its keys sorted.
---@param value any
---@param indented? boolean
---@return string
function data.toJson(value, indented) end

---The value of JSON text.
---@param text string
---@return any
function data.fromJson(text) end

return data
