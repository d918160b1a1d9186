std = "lua52"
max_line_length = 120
-- A callback need not use all that it is handed.
unused_args = false
read_globals = { "utf8", "entity", "wait", "savable" }
globals = { "world", "input", "sound", "ui", "saves" }

files["**/scripts/tests/"] = { read_globals = { "test" } }
files["examples/java-game/"] = { read_globals = { "lantern" } }
files["compatibility/0.1/everything/"] = { read_globals = { "purse" } }
files["**/testing.lua"] = { globals = { "test" } }

exclude_files = {
  "**/target/",
  "**/.tilewright/",
  -- These do wrong things on purpose, to compare what two runtimes make of them.
  "core/src/test/resources/dev/tilewright/lua/differential/",
}
