---@meta
-- The API of Tilewright, for the Lua Language Server. This file is generated.
-- luacheck: ignore

---Declares the type of this file of `scripts/entities`. Returns the table for its methods.
---@param options EntityOptions?
---@return Entity
function entity(options) end

---Gives a metatable a name in saves that outlasts moving or renaming it. Without one it is found again by where the scripts keep it.
---@param name string
---@param metatable table
---@return table
function savable(name, metatable) end

---In a task, waits for so many seconds, or for an activity to end, whose result it returns. With no argument it waits for the next tick. A save goes on from a wait that is named as a `checkpoint` even after its function has been edited.
---@param what number|Activity|nil
---@param checkpoint string|nil
---@return any
function wait(what, checkpoint) end

---What `entity` takes.
---@class EntityOptions
---@field properties? table<string, PropertyOptions|boolean|number|string|table> # What a designer can set in Tiled, each as its default or as a table of options.
---@field extends? string # The type whose properties and methods it inherits, in Lua or Java.
---@field overrides? boolean # Whether it takes the place of the earlier type of its name, and extends it.
---@field persistent? boolean # Whether its entities travel from map to map.
---@field aliases? string[] # Earlier names, which maps and saves may still use.
---@field unsaved? string[] # The fields that saves leave out.
---@field version? integer # The version of what its entities keep, so that older saves can be migrated.

---What declares a property for which a default is not enough.
---@class PropertyOptions
---@field type? "bool"|"int"|"float"|"string"|"color"|"file"|"object"|"enum"|"class"|"list"|"any" # What values it takes. Without this, the default gives the type.
---@field default? any # Its value where none is given.
---@field required? boolean # Whether it is an error to give none.
---@field description? string # What it is for.
---@field enum? string[] # The names to choose from.
---@field several? boolean # Whether any number of an enum's names may be chosen, as a list.
---@field of? string|PropertyOptions # The entity type of an object, or the type of a list's items.
---@field members? table<string, any> # The members of a class, declared as properties are.
---@field class? string # What Tiled calls the enum or the class.

---A thing in the world. A type overrides the callbacks that it needs.
---
---Units are pixels, y grows downward, and x and y are the top left of the unrotated bounding box.
---@class Entity
---@field body Body # How it moves and is in the way. Read-only.
---@field centerX number # The middle of its hitbox. Read-only.
---@field centerY number # The middle of its hitbox. Read-only.
---@field height number # The height of its box.
---@field id integer # The id of its object in Tiled; a negative number if it was spawned or has travelled. Read-only.
---@field layer string # The name of the layer that it is on, or the empty text. Read-only.
---@field light Light # The light that it gives, which is off until it has a radius. Read-only.
---@field map string # The path of the map that it is on. Read-only.
---@field name string # Its name in Tiled, by which the world finds it.
---@field persistent boolean # Whether it travels along to the next map. Its type or a property of this name sets it at first.
---@field properties table<string, any> # All of its properties as it was given them, declared or not. Read-only.
---@field removed boolean # Whether it has been removed. Read-only.
---@field sprite Sprite # How it looks. Read-only.
---@field timeScale number # How many times as fast as the world its time runs, from 0 to 100: its update, velocity, timers and animation.
---@field type string # The registered name of its type; for scenery, the type as the map has it. Read-only.
---@field width number # The width of its box.
---@field x number # The left of its box.
---@field y number # The top of its box.
---@field init fun(self: Entity) # Called once, when every entity of the map exists and has its properties.
---@field update fun(self: Entity, dt: number) # Called each tick with the fixed timestep: the seconds that a tick lasts, times the time scale.
---@field touch fun(self: Entity, other: Entity, own: string?, theirs: string?) # Called once when an overlap with another entity begins. For a hitbox and a hurtbox, `own` and `theirs` are their names.
---@field leave fun(self: Entity, other: Entity, own: string?, theirs: string?) # Called once when an overlap ends. For a hitbox and a hurtbox, `own` and `theirs` are their names.
---@field draw fun(self: Entity, canvas: Canvas) # Called each frame to draw in the world, after the entity's sprite. It cannot change the game.
---@field hud fun(self: Entity, canvas: Canvas) # Called each frame to draw on the screen, above the world. It cannot change the game.
---@field arrive fun(self: Entity) # Called when a persistent entity has come to another map, and when the map of any other is entered again.
---@field paused fun(self: Entity) # Called each tick in place of `update` while the world is paused.
---@field restore fun(self: Entity) # Called in place of `init` when the entity has been loaded from a save.
---@field migrate fun(self: Entity, version: integer, fields: table<string, any>) # Called before `restore` if the save has an older version of its type, with that version and with the Java fields as they were saved. What a script had on `self` is there already.
---@field crush fun(self: Entity, by: Entity) # Called once when a moving solid has begun to press it against something that does not give way.
---@field prepare fun(self: Entity, map: string) # Only in a system. Called when a map has been read and nothing has spawned yet. Meanwhile `world` is that map.
---@field enter fun(self: Entity, map: string) # Only in a system. Called when the player has come to a map.
---@field super Entity # On a type: the methods that it inherits.
---@field [string] any
local Entity = {}

---Calls a function once, after so many seconds. A save keeps a script's function, but not a Java lambda.
---@param seconds number
---@param action function
---@return Activity
function Entity:after(seconds, action) end

---Calls one of its methods once, after so many seconds.
---@param seconds number
---@param method string
---@param ... any
---@return Activity
function Entity:after(seconds, method, ...) end

---Walks after another entity by pathfinding round solids, until it is halted or the other is gone.
---@param target Entity
---@param speed number
---@return Activity
function Entity:chase(target, speed) end

---The distance from its middle to that of another.
---@param other Entity
---@return number
function Entity:distanceTo(other) end

---Calls a function again and again, so many seconds apart.
---@param seconds number
---@param action function
---@return Activity
function Entity:every(seconds, action) end

---Calls one of its methods again and again, so many seconds apart.
---@param seconds number
---@param method string
---@param ... any
---@return Activity
function Entity:every(seconds, method, ...) end

---Takes its middle once along a polyline or other shape, in pixels a second, whatever is in the way.
---@param path Entity
---@param speed number
---@return Activity
function Entity:follow(path, speed) end

---Takes its middle once through a list of points, such as a route.
---@param points Point[]
---@param speed number
---@return Activity
function Entity:follow(points, speed) end

---Takes its middle along a polyline or other shape: `once`, in a `loop`, or to `bounce`.
---@param path Entity
---@param speed number
---@param repeat_ "once"|"loop"|"bounce"
---@return Activity
function Entity:follow(path, speed, repeat_) end

---Takes its middle through a list of points: `once`, in a `loop`, or to `bounce`.
---@param points Point[]
---@param speed number
---@param repeat_ "once"|"loop"|"bounce"
---@return Activity
function Entity:follow(points, speed, repeat_) end

---Ends its `follow` or `chase`, and takes away its velocity.
function Entity:halt() end

---Whether it is of that type or a subtype.
---@param type string
---@return boolean
function Entity:is(type) end

---Moves it as far as solids let it, sliding along them. Returns what it hit, or nothing if the way was free.
---@param dx number
---@param dy number
---@return Hit?
function Entity:move(dx, dy) end

---Moves its middle toward a point, by the distance or until it is there. Returns what it hit, as move does.
---@param x number
---@param y number
---@param distance number
---@return Hit?
function Entity:moveToward(x, y, distance) end

---The nearest other entity of a type, from middle to middle, if there is any.
---@param type string
---@return Entity?
function Entity:nearest(type) end

---The nearest other entity of a type, if one is within the radius.
---@param type string
---@param radius number
---@return Entity?
function Entity:nearest(type, radius) end

---Calls one of its methods with the event's values whenever that event is emitted on its map.
---@param event string
---@param method string
---@return Activity
function Entity:on(event, method) end

---Calls a function with the event's values whenever that event is emitted on its map.
---@param event string
---@param action function
---@return Activity
function Entity:on(event, action) end

---Whether its shape overlaps that of another. A shared edge is no overlap.
---@param other Entity
---@return boolean
function Entity:overlaps(other) end

---Takes it out of the world. It gets no more calls, and its timers, tweens and tasks end.
function Entity:remove() end

---Whether nothing that would block it is between its middle and that of another.
---@param other Entity
---@return boolean
function Entity:sees(other) end

---Runs a function as a task, at once and up to its first wait.
---@param task function
---@return Activity
function Entity:start(task) end

---Runs one of its methods as a task, at once and up to its first wait.
---@param method string
---@param ... any
---@return Activity
function Entity:start(method, ...) end

---Puts it somewhere else with no glide in between, whatever is in the way.
---@param x number
---@param y number
function Entity:teleport(x, y) end

---The entities that it overlaps just now, in the order they were spawned.
---@return Entity[]
function Entity:touching() end

---The entities of a type and its subtypes that it overlaps just now.
---@param type string
---@return Entity[]
function Entity:touching(type) end

---Puts it on another map when this tick ends, with its top left at x, y. The player stays.
---@param map string
---@param x number
---@param y number
function Entity:transfer(map, x, y) end

---Moves number fields evenly to the given values, such as `x` or `sprite.alpha`.
---@param targets table<string, any>
---@param seconds number
---@return Activity
function Entity:tween(targets, seconds) end

---Moves number fields to the given values with an easing: `linear`, or `in`, `out` or `inOut` followed by Quad, Cubic, Sine, Expo, Back, Elastic or Bounce.
---@param targets table<string, any>
---@param seconds number
---@param easing string
---@return Activity
function Entity:tween(targets, seconds, easing) end

---Walks to the object of a name on any map, round solids, through doors and over edges, seen or not. The result is whether it got there.
---@param map string
---@param name string
---@param speed number
---@return Activity
function Entity:walkTo(map, name, speed) end

---Walks its middle to a point round solids; with gravity it jumps, drops and climbs. The result is whether it got there.
---@param x number
---@param y number
---@param speed number
---@return Activity
function Entity:walkTo(x, y, speed) end

---Where a game's entities live. In an entity's callback it means the map that this entity is on, and elsewhere the map in play. `at` gives the same for one particular map.
---@class World
---@field ambient string # The colour that multiplies what no light reaches on this map. White leaves all as it is. The maps of a seamless world share it, but for those that have the property `ambient` or are given one through `at`.
---@field awake boolean # Whether this map goes on ticking while the player is elsewhere. Its property of this name sets it at first.
---@field background string? # The colour behind all layers, if there is one.
---@field camera Camera # What the player sees of the world. Read-only.
---@field dt number # The seconds that a tick lasts: the fixed timestep, whatever the time scale. Read-only.
---@field map string # The path of this map, from the game's folder. Read-only.
---@field particles Particles # Sparks, dust and smoke. Read-only.
---@field paused boolean # Whether the world stands still. Ticks go on counting, and entities get `paused` in place of updates.
---@field player Entity? # The entity that doors and edges take to other maps. Unless it is set, it is the earliest of the type that the setting `player` names, or of the type `player` or `hero`, or else the earliest persistent one.
---@field properties table<string, any> # The properties of this map. Read-only.
---@field slept number # The seconds that this map had slept when it last woke. Its entities also get them with the event `wake`. Read-only.
---@field speed number # The time scale of the whole game, from 0 to 100: 1 at first, and less for slow motion.
---@field state table<string, any> # The game-wide table: what is put here comes along from map to map, and is saved. Read-only.
---@field tick integer # The number of the tick that is running or ran last. The first is 1, and paused ticks count. Read-only.
---@field tiles Tiles # The tiles of this map, as they are now. Read-only.
---@field time number # The seconds that have been played, at the world's speed. They stand still during a pause. Read-only.
world = {}

---Every entity on this map, in the order they were spawned.
---@return Entity[]
function world:all() end

---The entities of a type and its subtypes, in the order they were spawned.
---@param type string
---@return Entity[]
function world:all(type) end

---Tweens the ambient light over so many seconds, as from day to night.
---@param color string
---@param seconds number
function world:ambientTo(color, seconds) end

---The same API for another map, which is loaded if need be.
---@param map string
---@return World
function world:at(map) end

---Emits an event for the whole game: on every map that has been loaded, whether it is awake or not.
---@param event string
---@param ... any
function world:broadcast(event, ...) end

---The entity with an id: that of an object on this map, or the negative one of any that was spawned or has travelled.
---@param id integer
---@return Entity?
function world:byId(id) end

---Makes an empty map, whose name works wherever a map's path does. The options are `like` (the map whose grid, layers, tilesets and properties it gets; by default this one), and `width` and `height` in cells (by default that map's).
---@param name string
---@param options table<string, any>
---@return World
function world:create(name, options) end

---Tells the systems and every entity on this map that listen for the event, at once and in the order they were spawned.
---@param event string
---@param ... any
function world:emit(event, ...) end

---The first entity of that name on this map, if there is one.
---@param name string
---@return Entity?
function world:find(name) end

---The earliest entity of a type or its subtypes, if there is one.
---@param type string
---@return Entity?
function world:first(type) end

---Drops what play did on a map; a created map is gone. On the map in play, that happens when this tick ends.
---@param map string
function world:forget(map) end

---Goes to another map when this tick ends. Persistent entities come along, and take their counterparts' places.
---@param map string
function world:go(map) end

---Goes to another map when this tick ends, where persistent entities arrive at the object of the given name.
---@param map string
---@param arrival string
function world:go(map, arrival) end

---Whether the game has a map of that path, or has created one of that name.
---@param map string
---@return boolean
function world:hasMap(map) end

---The entities whose shapes come within a distance of a point, in the order they were spawned.
---@param x number
---@param y number
---@param radius number
---@return Entity[]
function world:inRadius(x, y, radius) end

---The entities of a type and its subtypes whose shapes come within a distance of a point.
---@param x number
---@param y number
---@param radius number
---@param type string
---@return Entity[]
function world:inRadius(x, y, radius, type) end

---The entities whose shapes reach into a rectangle, in the order they were spawned.
---@param x number
---@param y number
---@param width number
---@param height number
---@return Entity[]
function world:inRect(x, y, width, height) end

---The entities of a type and its subtypes whose shapes reach into a rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
---@param type string
---@return Entity[]
function world:inRect(x, y, width, height, type) end

---Whether the pause of that name is on.
---@param name string
---@return boolean
function world:isPaused(name) end

---The first layer of that name, to show, hide, tint or make solid.
---@param name string
---@return MapLayer
function world:layer(name) end

---Every layer from the bottom up, with each group before the layers inside it.
---@return MapLayer[]
function world:layers() end

---Whether no solid is between two points. One-way platforms hide nothing.
---@param x number
---@param y number
---@param toX number
---@param toY number
---@return boolean
function world:lineOfSight(x, y, toX, toY) end

---The entity of a type whose middle is nearest to a point, if there is any.
---@param x number
---@param y number
---@param type string
---@return Entity?
function world:nearest(x, y, type) end

---The entity of a type whose middle is nearest to a point, if one is within the radius.
---@param x number
---@param y number
---@param type string
---@param radius number
---@return Entity?
function world:nearest(x, y, type, radius) end

---The objects of this map's file, which a system's `prepare` can change before they are spawned.
---@return PlacedObject[]
function world:objects() end

---Pauses the world from the next tick on, until `resume` is given the same name and no other pause is on.
---@param name string
function world:pause(name) end

---Pauses the world for so many real seconds, as for a hit stop. If this pause is on already, the longer time counts.
---@param name string
---@param seconds number
function world:pause(name, seconds) end

---The first solid on the line from one point to another, if any. One that the line starts in does not count.
---@param x number
---@param y number
---@param toX number
---@param toY number
---@return Hit?
function world:raycast(x, y, toX, toY) end

---The first solid, or entity of the type, on the line from one point to another.
---@param x number
---@param y number
---@param toX number
---@param toY number
---@param type string
---@return Hit?
function world:raycast(x, y, toX, toY, type) end

---Ends the pause of that name, if it is on.
---@param name string
function world:resume(name) end

---Pathfinding: the points by which an entity's middle gets round solids to x, y, for `follow`; nothing if it cannot.
---@param entity Entity
---@param x number
---@param y number
---@return Point[]?
function world:route(entity, x, y) end

---The same, where a body with gravity jumps as far as it would at this speed.
---@param entity Entity
---@param x number
---@param y number
---@param speed number
---@return Point[]?
function world:route(entity, x, y, speed) end

---Whether a solid tile or entity covers a point. One-way platforms and ladders do not count.
---@param x number
---@param y number
---@return boolean
function world:solidAt(x, y) end

---Whether a solid tile or entity reaches into a rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
---@return boolean
function world:solidAt(x, y, width, height) end

---Makes an entity at 0, 0 and runs its `init`. Its first `update` is in the next tick.
---@param type string
---@return Entity
function world:spawn(type) end

---Makes an entity with the given properties, and with x, y, width, height, name and layer where those are given.
---@param type string
---@param values table<string, any>
---@return Entity
function world:spawn(type, values) end

---The game-wide script of that name, from `scripts/systems`.
---@param name string
---@return Entity
function world:system(name) end

---What the players do in this tick with keyboard, mouse and gamepads, as the actions that `game.lua` names. Its own are the first player's.
---@class Input: Actions
---@field pointerX number # Where the pointer is in the world, in the coordinates that entities have. Read-only.
---@field pointerY number # Where the pointer is in the world, in the coordinates that entities have. Read-only.
---@field screenX number # Where the pointer is in the view, in the coordinates of `hud`. Read-only.
---@field screenY number # Where the pointer is in the view, in the coordinates of `hud`. Read-only.
input = {}

---The name of a button that works the action, such as "Space", for a hint. In `draw` and `hud` it follows the player's own keys, layout and pad. Elsewhere it is the game's key, so that play is the same for everyone.
---@param action string
---@return string
function input:label(action) end

---The actions of a player at this machine, counted from 1. Each has a pad if `game.lua` sets players.
---@param number integer
---@return Actions
function input:player(number) end

---The player's saved games, each in a slot of the folder for user data. A slot's name is up to 40 letters, digits, spaces, `-` and `_`, and its letter case does not count.
---@class Saves
---@field profile table<string, any> # A table that is kept for the player outside every slot, for achievements, unlocks and options. It holds numbers, text, true, false and tables of them, and is stored by itself when it changes. Each mod has its own. Read-only.
---@field rewindable number # How many seconds `rewind` can go back. A game that was just loaded has no past. Read-only.
saves = {}

---Deletes a slot's save, and the one before it, when this tick ends.
---@param slot string
function saves:delete(slot) end

---The slot of that name, if it holds a save.
---@param slot string
---@return SaveSlot?
function saves:find(slot) end

---The slots that hold a save, the newest first.
---@return SaveSlot[]
function saves:list() end

---Goes on from a slot's save when this tick ends. If that cannot be loaded, this game goes on, with an error.
---@param slot string
function saves:load(slot) end

---Loads the save that the slot held before its last one.
---@param slot string
function saves:loadPrevious(slot) end

---Takes the whole game back by so many seconds when this tick ends, or as far as it can, and broadcasts the event `rewind` there. The values come along with it, tables as copies. It needs the setting `limits.rewind`.
---@param seconds number
---@param ... any
function saves:rewind(seconds, ...) end

---Saves the game in a slot when this tick ends, and keeps the save that was there as the previous one.
---@param slot string
function saves:save(slot) end

---Saves with a label for lists to show. If the disk refuses, the player is told and the old save stays.
---@param slot string
---@param label string
function saves:save(slot, label) end

---Plays effects and music from WAV, Ogg Vorbis and MP3 files, named by paths from the game's folder. A file that is missing or damaged is reported, and the script goes on. A map's property `music` plays when the map is entered.
---@class Sound
---@field ducking number # The share of its volume that music loses under a dialogue, or under an effect with `duck`; from 0 to 1.
---@field listener Entity? # The entity that hears. While it is nil, that is whom the camera follows, or else the middle of the view.
---@field track string? # The file of the music that was last started, unless it was stopped. Read-only.
sound = {}

---Fades over to music that loops. If it is already playing, it goes on undisturbed.
---@param file string
function sound:music(file) end

---Plays music with any of the options `volume` (0 to 1), `fade` (seconds), and `loop` with `loopStart` and `loopEnd` (seconds).
---@param file string
---@param options table<string, any>
function sound:music(file, options) end

---Plays an effect once, and returns its voice.
---@param file string
---@return Voice
function sound:play(file) end

---Plays an effect with any of the options `volume` (0 to 1), `pitch` (0.25 to 4), `pan` (-1 for left to 1 for right), `fade` (seconds), `loop` with `loopStart` and `loopEnd` (seconds), `from` (an entity) with `range` (pixels), and `duck`. A loop goes on until it is stopped or its entity is removed, or with no entity until the next map. Playing it again changes it, and gives the same voice.
---@param file string
---@param options table<string, any>
---@return Voice
function sound:play(file, options) end

---Silences an effect, however often it is playing.
---@param file string
function sound:stop(file) end

---Fades the music out in half a second.
function sound:stopMusic() end

---Fades the music out in so many seconds.
---@param seconds number
function sound:stopMusic(seconds) end

---Talks to the player, and ends the game. Texts are translated when they are shown, and each `{name}` in them is filled in from the values given. All of it works without a window.
---@class Ui
---@field ending string? # "won" or "lost" once the game has ended. The first ending stands. Read-only.
---@field screen Screen? # The screen on top, if any is open. Entities see no input meanwhile. Read-only.
---@field talking boolean # Whether a dialogue is open or a story is being told. Entities see no input meanwhile. Read-only.
ui = {}

---Shows a dialogue that ends in a choice. Waiting for it gives the choice as it is written here.
---@param text any
---@param choices string[]
---@return Activity
function ui:ask(text, choices) end

---Asks with the options of `say`.
---@param text any
---@param choices string[]
---@param options table<string, any>
---@return Activity
function ui:ask(text, choices, options) end

---The text with its brackets escaped, so that it shows as it is where markup is read. Values need none of this.
---@param text string
---@return string
function ui:escape(text) end

---Shows widgets over the game, which take no input but clicks on them. They go with the entity that made them.
---@param description WidgetTable
---@return Screen
function ui:hud(description) end

---Shows the HUD that an entity's method describes.
---@param entity Entity
---@param method string
---@param ... any
---@return Screen
function ui:hud(entity, method, ...) end

---Ends the game as lost. The world stands still, and once the dialogues are closed the player can try again.
function ui:lose() end

---Ends the game as lost, with some last words.
---@param text string
function ui:lose(text) end

---Opens one of the engine's menus, if there is a window: options, controls, save, load, mods or pause.
---@param name string
function ui:menu(name) end

---Opens a screen of widgets, which takes the input until it closes. It is described by a table such as `{ pause = true, { "button", text = "Buy", onClick = buy } }`, or in Java by a `Widget`.
---@param description WidgetTable
---@return Screen
function ui:open(description) end

---Opens the screen that an entity's method describes. It follows when the script is edited, and any save keeps it.
---@param entity Entity
---@param method string
---@param ... any
---@return Screen
function ui:open(entity, method, ...) end

---Adds widgets to the engine's Options menu, for as long as the entity that made them is there.
---@param description WidgetTable
---@return Screen
function ui:options(description) end

---Adds the options that an entity's method describes.
---@param entity Entity
---@param method string
---@param ... any
---@return Screen
function ui:options(entity, method, ...) end

---Asks for a line of text. Waiting for it gives the text once Enter confirms it, or nothing if Escape closes it.
---@param question string
---@return Screen
function ui:prompt(question) end

---Prompts with any of the options `value` (to begin with), `placeholder`, `maxLength`, `values`, `pause` and `closable`.
---@param question string
---@param options table<string, any>
---@return Screen
function ui:prompt(question, options) end

---Closes the game when this tick ends.
function ui:quit() end

---Begins the game afresh when this tick ends.
function ui:restart() end

---Shows a text, or a list of pages, in a dialogue box once those before it are closed. A task can wait for it.
---@param text any
---@return Activity
function ui:say(text) end

---Shows a dialogue with any of the options `speaker` (a name), `portrait` (a picture), `values` (for each `{name}` in the text) and `pause` (false lets the world go on behind it).
---@param text any
---@param options table<string, any>
---@return Activity
function ui:say(text, options) end

---Tells the node `Start` of a Yarn file.
---@param file string
---@return Activity
function ui:story(file) end

---Tells a node of a Yarn file, once the stories before it have ended. Its variables are those of `world.state`. Waiting for it gives the last option that was chosen.
---@param file string
---@param node string
---@return Activity
function ui:story(file, node) end

---Tells a story with any of the options `entity` (whose methods are its commands and functions), `portraits` (a picture for each speaker), `pause` and `saliency`.
---@param file string
---@param node string
---@param options table<string, any>
---@return Activity
function ui:story(file, node, options) end

---Localization: the text in the player's language, for `draw` and `hud`. Elsewhere it gives the game's own language, so that play is the same for everyone.
---@param text string
---@return string
function ui:text(text) end

---The translated text with a value for each `{name}` in it.
---@param text string
---@param values table<string, any>
---@return string
function ui:text(text, values) end

---Shows a short note for a moment, without stopping anything.
---@param text string
function ui:toast(text) end

---Shows a short note with a value for each `{name}` in it.
---@param text string
---@param values table<string, any>
function ui:toast(text, values) end

---Ends the game as won. The world stands still, and once the dialogues are closed the player can play again.
function ui:win() end

---Ends the game as won, with some last words.
---@param text string
function ui:win(text) end

---One player's actions in this tick.
---@class Actions
---@field rumbling number # The strength of the rumble that is going on, or 0, whether or not there is a gamepad. Read-only.
local Actions = {}

---Two actions as one axis from -1 to 1, as in `input:axis("left", "right")`.
---@param negative string
---@param positive string
---@return number
function Actions:axis(negative, positive) end

---Whether the action is held. Even the shortest press is down for one tick.
---@param action string
---@return boolean
function Actions:down(action) end

---Whether the action went down in this tick.
---@param action string
---@return boolean
function Actions:pressed(action) end

---Whether the action was let go in this tick.
---@param action string
---@return boolean
function Actions:released(action) end

---Vibrates the gamepad that this player is using, with a strength from 0 to 1, for up to 60 seconds. It takes the place of an earlier rumble, so a strength of 0 stops that.
---@param strength number
---@param seconds number
function Actions:rumble(strength, seconds) end

---How far the action is held, from 0 to 1. A key gives 0 or 1; a stick or trigger gives anything between.
---@param action string
---@return number
function Actions:value(action) end

---Something that goes on for a while, such as a timer, a tween or a dialogue. A task can wait for it.
---@class Activity
---@field done boolean # Whether it has ended or was cancelled. Read-only.
---@field realtime boolean # Whether it goes by real time: a timer, tween, task or walk then runs through pauses, whatever the time scale.
---@field result any # What it ended with, such as the choice made in a dialogue. Read-only.
local Activity = {}

---Ends it now.
function Activity:cancel() end

---An entity's physics: how it moves and collides. The engine moves it by its velocity each tick, after its `update`.
---@class Body
---@field bottom number # The bottom edge of its hitbox on the map. Read-only.
---@field bounce number # The share of its speed with which it comes back off what it hits: 0 stops, and 1 loses nothing.
---@field children Entity[] # The entities that are attached to it, in the order in which they were. Read-only.
---@field climbSpeed number # Its speed on ladders, for the routes of a body with gravity; 0, as at first, if it cannot climb.
---@field climbing boolean # Whether it holds on to a ladder: it does not fall, and passes one-way platforms. It lets go off the ladder.
---@field gravity number # What is added to `vy` in a second. With any, it walks on slopes and rides on what it stands on.
---@field ground Entity? # The entity that it stands on, if that is no tile. Read-only.
---@field grounded boolean # Whether its last move left it standing on something. Read-only.
---@field group string # The collision group that it is in, by which others can `ignore` it or `collide` with it.
---@field hit Hit? # What its velocity last ran it into, or nothing if the way was free. Read-only.
---@field jumpSpeed number # The upward speed of its highest jump, for the routes of a body with gravity; 0, as at first, if it cannot jump.
---@field ladder boolean # Whether others can climb it and stand on its top.
---@field left number # The left edge of its hitbox on the map. Read-only.
---@field maxFall number # The speed at which gravity adds no more; 0 for no limit.
---@field nudge number # The pixels by which a move may shift sideways to clear a corner or enter a gap, up to 256; 0 at first.
---@field onLadder boolean # Whether a ladder is behind its middle or under its feet. Read-only.
---@field oneWay boolean # Whether it stops only what comes from above. Setting this makes it solid too.
---@field parent Entity? # The entity that it is attached to, if any. Read-only.
---@field right number # The right edge of its hitbox on the map. Read-only.
---@field solid boolean # Whether it is in the way of others.
---@field step number # The highest edge that it walks over with gravity; at first 1 pixel.
---@field top number # The top edge of its hitbox on the map. Read-only.
---@field vx number # Pixels a second to the right. What is in the way takes off the part that leads into it.
---@field vy number # Pixels a second downward. What is in the way takes off the part that leads into it.
local Body = {}

---Fixes it to another entity where it is now. It goes wherever that goes, and its velocity and gravity rest.
---@param parent Entity
function Body:attach(parent) end

---Fixes its middle to a point of another's picture, counted from that one's top left. It flips when that does.
---@param parent Entity
---@param x number
---@param y number
function Body:attach(parent, x, y) end

---Lets these groups or types block it, though they are not solid.
---@param ... string
function Body:collide(...) end

---Frees it from its parent, where it is.
function Body:detach() end

---Lets it fall through the one-way platform that it stands on, and returns whether there was one.
---@return boolean
function Body:drop() end

---Lets it pass these groups or types with no block and no touch. `"map"` is all tiles and scenery.
---@param ... string
function Body:ignore(...) end

---Takes away the hitbox or hurtbox of that name, if it has one.
---@param name string
function Body:removeBox(name) end

---Undoes `ignore` and `collide` for these groups or types.
---@param ... string
function Body:reset(...) end

---Gives it a hitbox, counted from the entity's top left, in place of the shape that it has from Tiled.
---@param x number
---@param y number
---@param width number
---@param height number
function Body:setBox(x, y, width, height) end

---Adds or changes a named box that strikes the hurtboxes of others, which `touch` is told of. It is counted from the entity's top left, and flips, scales and turns with the sprite.
---@param name string
---@param x number
---@param y number
---@param width number
---@param height number
function Body:setHitbox(name, x, y, width, height) end

---Adds or changes a named box that the hitboxes of others strike. It is placed as a hitbox is.
---@param name string
---@param x number
---@param y number
---@param width number
---@param height number
function Body:setHurtbox(name, x, y, width, height) end

---An upright rectangle in pixels, given by its top left corner and its size.
---@class Box
---@field height number
---@field width number
---@field x number
---@field y number

---What the player sees of the world. The screen has the size that the game sets, whatever the size of the window, and the view fills it unless it is split.
---@class Camera: CameraEffects
---@field bounded boolean # Whether the view keeps within the map, or the `camera_bounds` that its target is in. One that is smaller than the view is centred.
---@field fade number # How far the view has faded, from 0 for not at all to 1.
---@field fadeColor string # What the view fades to.
---@field height integer # The height of the view, in the pixels that `hud` draws in. Read-only.
---@field lag number # About how many seconds it trails behind its target; 0 sticks to it.
---@field left integer # Where the view begins across the screen. Read-only.
---@field offsetX number # How far to the right of its target it looks.
---@field offsetY number # How far below its target it looks.
---@field target Entity? # The entity that it follows, if any. Read-only.
---@field top integer # Where the view begins down the screen. Read-only.
---@field width integer # The width of the view, in the pixels that `hud` draws in. Read-only.
---@field x number # The middle of the view, in the pixels of the map's picture.
---@field y number # The middle of the view, in the pixels of the map's picture.
---@field zoom number # How many times larger the world is shown. Whole numbers keep pixel art even.
local Camera = {}

---Takes its view off the screen. The main camera cannot be closed.
function Camera:close() end

---Fades the world in.
---@param seconds number
function Camera:fadeIn(seconds) end

---Fades the world out, below the HUD. Entering a map fades it in again as fast.
---@param seconds number
function Camera:fadeOut(seconds) end

---Keeps an entity in the middle of the view; with none, it stays where it is.
---@param entity Entity?
function Camera:follow(entity) end

---Adds a picture in the picture: a camera whose view lies over a rectangle of the screen. There can be eight in all.
---@param left integer
---@param top integer
---@param width integer
---@param height integer
---@return Camera
function Camera:inset(left, top, width, height) end

---Shows the view in a rectangle of the screen.
---@param left integer
---@param top integer
---@param width integer
---@param height integer
function Camera:place(left, top, width, height) end

---The x in the view at which a point of the world shows.
---@param worldX number
---@param worldY number
---@return number
function Camera:screenX(worldX, worldY) end

---The y in the view at which a point of the world shows.
---@param worldX number
---@param worldY number
---@return number
function Camera:screenY(worldX, worldY) end

---Shakes the view by up to so many pixels, less and less over so many seconds.
---@param pixels number
---@param seconds number
function Camera:shake(pixels, seconds) end

---Splits the screen among one to four entities, and returns the camera that follows each. The first is the main camera, so one entity ends a split.
---@param targets Entity[]
---@return Camera[]
function Camera:split(targets) end

---The x in the world of a point of the view.
---@param screenX number
---@param screenY number
---@return number
function Camera:worldX(screenX, screenY) end

---The y in the world of a point of the view.
---@param screenX number
---@param screenY number
---@return number
function Camera:worldY(screenX, screenY) end

---Zooms evenly over so many seconds.
---@param zoom number
---@param seconds number
function Camera:zoomTo(zoom, seconds) end

---The post-processing that every camera has. It changes the view below the HUD, and all of it is off at first.
---@class CameraEffects
---@field bloom number # How much what is bright glows into its surroundings, from 0 for not at all; 1 is plenty.
---@field brightness number # Colour grading: what is added to every channel, from -1 to 1.
---@field contrast number # Colour grading: -1 is flat grey, 0 changes nothing, and more is harder.
---@field lut string # Colour grading: the path of a colour lookup table, such as a strip of 256×16 pixels, or the empty text.
---@field saturation number # Colour grading: -1 is black and white, 0 changes nothing, and more is more vivid.
---@field shader string # The path of the fragment shader that the view is drawn through, below the HUD, or the empty text.
---@field tint string # Colour grading: a colour that the whole view is multiplied with, lit or not.
---@field vignette number # How dark the corners are, from 0 to 1.
local CameraEffects = {}

---Sets a uniform of every shader in the view that has no value of its own for it, as `sprite:uniform` does.
---@param name string
---@param value any
function CameraEffects:uniform(name, value) end

---What `draw` and `hud` draw on. In `draw` its coordinates are the world's, like an entity's own, and in `hud` they are the view's, from its top left. On an isometric map, shapes lie on the ground while pictures and text stand upright. Only the engine implements this, and later releases may add to it.
---@class Canvas
---@field height number # The height of the view. Read-only.
---@field width number # The width of the view. Read-only.
local Canvas = {}

---Gives all that follows an opacity from 0 to 1.
---@param alpha number
function Canvas:alpha(alpha) end

---Sets how all that follows is mixed with what is below, such as `"add"` or `"multiply"`.
---@param mode "normal"|"add"|"multiply"|"screen"|"overlay"|"darken"|"lighten"|"color_dodge"|"color_burn"|"hard_light"|"soft_light"|"difference"|"exclusion"
function Canvas:blend(mode) end

---Fills a circle around a point.
---@param x number
---@param y number
---@param radius number
---@param color string
function Canvas:circle(x, y, radius, color) end

---Draws the edge of a circle, so many pixels thick on its inside.
---@param x number
---@param y number
---@param radius number
---@param color string
---@param thickness number
function Canvas:circle(x, y, radius, color, thickness) end

---Cuts off what follows outside a rectangle, and outside any earlier one. If that is turned, the box around it counts.
---@param x number
---@param y number
---@param width number
---@param height number
function Canvas:clip(x, y, width, height) end

---Draws a frame of a picture that is cut into frames of this size. They count from 0, row by row.
---@param path string
---@param frameWidth integer
---@param frameHeight integer
---@param frame integer
---@param x number
---@param y number
function Canvas:frame(path, frameWidth, frameHeight, frame, x, y) end

---Draws a picture with its top left at a point. The path is from the game's folder.
---@param path string
---@param x number
---@param y number
function Canvas:image(path, x, y) end

---Draws a picture with any of the options `region` (a list of x, y, width and height), `frame` (the number or the name of a frame or an animation, if the path is an atlas), `width`, `height`, `tint`, `alpha`, `flipX`, `flipY`, `rotation` (degrees clockwise), `pivotX` and `pivotY` (from 0 to 1; the middle) and `blend`.
---@param path string
---@param x number
---@param y number
---@param options table<string, any>
function Canvas:image(path, x, y, options) end

---Draws a picture stretched over a rectangle.
---@param path string
---@param x number
---@param y number
---@param width number
---@param height number
function Canvas:image(path, x, y, width, height) end

---The height of a picture.
---@param path string
---@return number
function Canvas:imageHeight(path) end

---The width of a picture.
---@param path string
---@return number
function Canvas:imageWidth(path) end

---Draws a line that is one pixel thick.
---@param fromX number
---@param fromY number
---@param toX number
---@param toY number
---@param color string
function Canvas:line(fromX, fromY, toX, toY, color) end

---Draws a line that is so many pixels thick.
---@param fromX number
---@param fromY number
---@param toX number
---@param toY number
---@param color string
---@param thickness number
function Canvas:line(fromX, fromY, toX, toY, color, thickness) end

---Draws the whole map in a box, with each cell in the average colour of its tiles.
---@param x number
---@param y number
---@param width number
---@param height number
function Canvas:minimap(x, y, width, height) end

---Draws a part of the map, with the options `centerX` and `centerY` (a point of the world) and `scale` (the canvas's pixels to one of the map's).
---@param x number
---@param y number
---@param width number
---@param height number
---@param options table<string, any>
function Canvas:minimap(x, y, width, height, options) end

---The x at which the last minimap has a point of the world.
---@param x number
---@param y number
---@return number
function Canvas:minimapX(x, y) end

---The y at which the last minimap has a point of the world.
---@param x number
---@param y number
---@return number
function Canvas:minimapY(x, y) end

---Draws a picture as a box of any size: a border of so many pixels keeps its thickness, and the rest stretches.
---@param path string
---@param border integer
---@param x number
---@param y number
---@param width number
---@param height number
function Canvas:panel(path, border, x, y, width, height) end

---Fills a polygon, given as x and y of each corner in turn.
---@param corners number[]
---@param color string
function Canvas:polygon(corners, color) end

---Goes back to what the last `push` remembered.
function Canvas:pop() end

---Remembers the transform, clip, tint, alpha and blend mode for `pop`. Each callback begins with none set.
function Canvas:push() end

---Fills a rectangle.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color string
function Canvas:rectangle(x, y, width, height, color) end

---Draws the edge of a rectangle, so many pixels thick on its inside.
---@param x number
---@param y number
---@param width number
---@param height number
---@param color string
---@param thickness number
function Canvas:rectangle(x, y, width, height, color, thickness) end

---Turns all that follows clockwise around the origin.
---@param degrees number
function Canvas:rotate(degrees) end

---Makes all that follows so many times larger, from the origin.
---@param factor number
function Canvas:scale(factor) end

---Makes all that follows so many times wider and taller. A negative factor mirrors it.
---@param across number
---@param down number
function Canvas:scale(across, down) end

---Draws a sprite as if its entity were at a point, even if it is not visible.
---@param sprite Sprite
---@param x number
---@param y number
function Canvas:sprite(sprite, x, y) end

---Writes text with its top left at a point.
---@param text string
---@param x number
---@param y number
function Canvas:text(text, x, y) end

---Writes text with any of the options `font`, `size`, `color`, `bold`, `shadow` and `outline` (colours), `width` (at which it wraps) and `align` (left, center or right: within the width, or else around x). In a game for 0.2 the text may have markup, such as `[b]bold[/b]`.
---@param text string
---@param x number
---@param y number
---@param style table<string, any>
function Canvas:text(text, x, y, style) end

---The height of all of the text's lines.
---@param text string
---@return number
function Canvas:textHeight(text) end

---The height of all of the text's lines, with the options of `text`.
---@param text string
---@param style table<string, any>
---@return number
function Canvas:textHeight(text, style) end

---The width of the text's longest line.
---@param text string
---@return number
function Canvas:textWidth(text) end

---The width of the text's longest line, with the options of `text`.
---@param text string
---@param style table<string, any>
---@return number
function Canvas:textWidth(text, style) end

---Draws the tile of the map's tilesets whose property `name` or whose type is that text, animated.
---@param name string
---@param x number
---@param y number
function Canvas:tile(name, x, y) end

---Multiplies all that follows with a colour.
---@param color string
function Canvas:tint(color) end

---Moves the origin of all that follows to a point.
---@param x number
---@param y number
function Canvas:translate(x, y) end

---A place in a map's grid.
---@class Cell
---@field column integer
---@field row integer

---A steady stream of particles from an entity. It is saved and travels with that, and ends with it or on `cancel`.
---@class Emitter: Activity
---@field offsetX number # Pixels to the right of the entity's middle.
---@field offsetY number # Pixels below the entity's middle.
---@field rate number # How many particles it sends in a second.

---What stopped a move or a ray. An entity's next move writes over the hit of its last, so copy what you keep.
---@class Hit
---@field distance number # How far that is from where it began. Read-only.
---@field down boolean # Whether the way down was blocked. Read-only.
---@field entity Entity? # The entity that was hit, unless it was a tile. Read-only.
---@field left boolean # Whether the way to the left was blocked. Read-only.
---@field normalX number # The direction out of the surface, of length 1: a wall on the right has -1 here. Read-only.
---@field normalY number # The direction out of the surface, of length 1: a level floor has -1 here. Read-only.
---@field right boolean # Whether the way to the right was blocked. Read-only.
---@field tile PlacedTile? # The tile that was hit, unless it was an entity. Read-only.
---@field up boolean # Whether the way up was blocked. Read-only.
---@field x number # Where the ray ended, or the middle of the hitbox after the move. Read-only.
---@field y number # Where the ray ended, or the middle of the hitbox after the move. Read-only.

---A light at an entity's middle, which is added to the map's ambient. It is only seen, and changes nothing in play.
---@class Light
---@field angle number # Where a cone, a picture or a sun points, in degrees clockwise from the right.
---@field color string # Its colour.
---@field flicker number # How much it wavers like a flame, from 0 to 1.
---@field offsetX number # Pixels by which it is to the right of the middle.
---@field offsetY number # Pixels by which it is below the middle.
---@field picture string # The path of a picture that it shines in the shape and colours of, or the empty text.
---@field radius number # The pixels at which it has faded to nothing, up to 4096; 0 is off. For a sun, the length of the shadows.
---@field shadows boolean # Whether solids block it.
---@field softness number # How blurred the edges of its shadows and its cone are, from 0 to 1.
---@field spread number # The degrees that it shines over; less than 360 makes it a cone, or spotlight.
---@field strength number # Below 1 it is dimmer. Above 1, up to 3, it makes pictures brighter than their own colours.
---@field sun boolean # Whether it is a directional light, which shines evenly on the whole map.

---A layer of a map as it is now. What is set on a group goes for the layers inside it too.
---@class MapLayer
---@field kind string # What it holds: `tiles`, `objects`, `image` or `group`. Read-only.
---@field name string # Its name in Tiled. Read-only.
---@field opacity number # From 0 for clear to 1.
---@field parallaxX number # How far it moves across with the camera: 1 with the map, and 0 not at all.
---@field parallaxY number # How far it moves up and down with the camera: 1 with the map, and 0 not at all.
---@field properties table<string, any> # Its custom properties. Read-only.
---@field shader string # The path of the fragment shader that it is drawn through, or the empty text.
---@field solid boolean # Whether all of its tiles or objects are in the way. Once it is set to false, none of its tiles is.
---@field tint string # The colour that it is multiplied with; white for none.
---@field type string # Its class in Tiled, or the empty text. Read-only.
---@field visible boolean # Whether it is drawn. One that is hidden is still in the way.
local MapLayer = {}

---Sets a uniform of its shader, as `sprite:uniform` does. With no value, its property of that name counts again.
---@param name string
---@param value any
function MapLayer:uniform(name, value) end

---Sparks, dust and smoke. They are only for show: nothing touches them, and saves and the random numbers ignore them.
---@class Particles
local Particles = {}

---Sends a few white particles out from a point.
---@param x number
---@param y number
function Particles:burst(x, y) end

---Sends particles out from a point; for a trail, send one each tick. The options, with their defaults, are `count` (12), `life` (0.5 seconds at most), `speed` (60 at most), `angle` (0 degrees clockwise from the right), `spread` (360 degrees around that), `radius` (0, around the point), `gravity` (0), `size` (2, or the tile's), `endSize`, `color` (white), `endColor` (the colour, turned clear), `glow` (false; true adds light) and `tile` (the name of a tile to show). There are also `minSpeed`, `width` and `height` (of a box around the point), `view` (true spreads them over the view), `sway`, `spin`, `length` (of a streak) and `fadeIn`.
---@param x number
---@param y number
---@param options table<string, any>
function Particles:burst(x, y, options) end

---Removes them all, as entering a map does.
function Particles:clear() end

---Starts a lasting stream of particles from an entity's middle, as for smoke or rain. It has the options of `burst`, with `rate` (20 a second) in place of `count`, and `offsetX`, `offsetY` and `prewarm` (true starts it as if it had been running).
---@param from Entity
---@param options table<string, any>
---@return Emitter
function Particles:emit(from, options) end

---An object as it was placed in Tiled. In a system's `prepare` it can be changed before it is spawned.
---@class PlacedObject
---@field gid integer # The gid of its tile, with no flips; 0 if it is no tile object. Read-only.
---@field height number # The height of its box. Read-only.
---@field id integer # Its id in Tiled. Read-only.
---@field layer string # The name of its layer. Read-only.
---@field name string # Its name.
---@field properties table<string, any> # Its custom properties. References to other objects are empty until those are spawned. Read-only.
---@field type string # The type that it is spawned as; the empty text for scenery.
---@field visible boolean # Whether it is drawn.
---@field width number # The width of its box. Read-only.
---@field x number # The left of its box. Read-only.
---@field y number # The top of its box. Read-only.
local PlacedObject = {}

---Gives it a property, such as `solid`: true, false, a number or text.
---@param property string
---@param value any
function PlacedObject:set(property, value) end

---A tile in a cell, as it was when it was asked for.
---@class PlacedTile
---@field column integer # Its cell's column.
---@field gid integer # Its number in the map with its flips, which `tiles:set` takes.
---@field height number # The height of that box.
---@field id integer # Its number in its tileset, as Tiled shows it.
---@field layer string # The name of its layer.
---@field properties table<string, any> # Those of the tile, overridden by those that were set for this cell.
---@field row integer # Its cell's row.
---@field tileset string # The name of its tileset.
---@field type string # Its type or class, or the empty text.
---@field width number # The width of that box.
---@field x number # The left of the box around its cell.
---@field y number # The top of the box around its cell.

---A place in pixels, with y growing downward.
---@class Point
---@field x number
---@field y number

---What a list of saves shows of one.
---@class SaveSlot
---@field hasPrevious boolean # Whether the save before it is there and whole.
---@field label string # The text that it was saved with.
---@field map string # The map that was in play.
---@field name string # The slot's name, in lower case.
---@field problem string? # Why it cannot be loaded, if it is damaged or from a newer engine.
---@field savedAt integer # When it was saved, in seconds since 1970.
---@field seconds number # How long had been played.

---Widgets that are open: a screen, a HUD or a game's options. A task can wait for it to close.
---@class Screen: Activity
local Screen = {}

---Closes it.
function Screen:close() end

---Closes it with a result, which is what waiting for it gives.
---@param result any
function Screen:close(result) end

---Calls the method that described it once more, and shows what that gives. Widgets keep their values.
function Screen:rebuild() end

---Changes properties of the widget that has this `id`, as in `screen:set("total", { text = "9" })`.
---@param id string
---@param properties table<string, any>
function Screen:set(id, properties) end

---The value of the toggle, slider, choice, field, tabs, list or grid that has this `id`.
---@param id string
---@return any
function Screen:value(id) end

---How an entity looks. It starts as Tiled shows the entity's object. Any other picture stands on the middle of the bottom of the entity's box.
---@class Sprite
---@field alpha number # From 0 for clear to 1 for opaque.
---@field castsShadow boolean # Whether its entity blocks lights with `shadows` while it is solid.
---@field depth number # Its z-index: pixels added to its feet when a layer is y-sorted, so that more is further in front.
---@field finished boolean # Whether an animation that is played once has come to its end. Read-only.
---@field flipX boolean # Whether it is mirrored left to right.
---@field flipY boolean # Whether it is mirrored top to bottom.
---@field frame integer # The frame of the sheet or atlas that shows, or with no sheet the id of the tile in its tileset.
---@field glow boolean # Whether it is unlit and added to what is behind it, as a flame or a ghost is.
---@field layer string # The name of the layer that it has been moved to, or the empty text while it is in its own.
---@field lit boolean # Whether it is darkened where no light is. An unlit one always shows its own colours.
---@field offsetX number # Pixels by which it is drawn to the right of its box.
---@field offsetY number # Pixels by which it is drawn below its box. It does not change what is in front, so it suits a hop.
---@field outline string? # The colour of a line of one pixel around its picture, if it has one.
---@field pivotX number # The pivot's place across the box, from 0 to 1. It is the middle, unless the object was rotated in Tiled.
---@field pivotY number # The pivot's place down the box, from 0 to 1.
---@field playing string # The name of the animation that it shows, or the empty text. Read-only.
---@field rotation number # Degrees clockwise around the pivot.
---@field scale number # How many times larger it is drawn, from the pivot.
---@field scaleX number # How many times wider it is drawn, on top of the scale.
---@field scaleY number # How many times taller it is drawn, on top of the scale.
---@field shader string # The path of the fragment shader that it is drawn with, or the empty text.
---@field speed number # How many times as fast it animates; 0 holds it still.
---@field step integer # How far the animation has come: 0 at its first frame, 1 at its second, and so on. Read-only.
---@field tint string # A colour that its pixels are multiplied with; white leaves them as they are.
---@field visible boolean # Whether it is drawn.
local Sprite = {}

---Gives an animation of its atlas so many frames a second, in place of the file's durations.
---@param name string
---@param fps number
function Sprite:animation(name, fps) end

---Names a list of frames, to be played at so many frames a second.
---@param name string
---@param frames integer[]
---@param fps number
function Sprite:animation(name, frames, fps) end

---Takes its frames and animations from an `.aseprite` file, a libGDX `.atlas`, or Aseprite's or TexturePacker's JSON. Frames count from 0 in the file's order. An animation that the atlas has too goes on.
---@param path string
function Sprite:atlas(path) end

---The same with one layer or group of an `.aseprite` file, even a hidden one.
---@param path string
---@param layer string
function Sprite:atlas(path, layer) end

---Fills its picture with a colour that is gone after so many seconds: a hit flash.
---@param color string
---@param seconds number
function Sprite:flash(color, seconds) end

---Shows a whole picture, by its path from the game's folder.
---@param path string
function Sprite:image(path) end

---Calls a method of its entity with the animation's name and the step, each time that a step begins.
---@param method string
---@return Activity
function Sprite:onFrame(method) end

---The same with a function.
---@param action function
---@return Activity
function Sprite:onFrame(action) end

---Calls a method of its entity each time that an animation comes to a step, as when a sword strikes.
---@param animation string
---@param step integer
---@param method string
---@return Activity
function Sprite:onFrame(animation, step, method) end

---The same with a function.
---@param animation string
---@param step integer
---@param action function
---@return Activity
function Sprite:onFrame(animation, step, action) end

---Swaps each of up to 32 colours of its picture for another. An empty table gives it its own again.
---@param swaps table<string, string>
function Sprite:palette(swaps) end

---Adds a picture, sheet or atlas that follows its frames, such as a hat. It replaces a part of the same name.
---@param name string
---@param path string
function Sprite:part(name, path) end

---The same with the options `behind`, `tint`, `offsetX`, `offsetY`, `slice` (of the sprite's atlas, to stand on), `layer` (of an Aseprite file), and `frameWidth` and `frameHeight`.
---@param name string
---@param path string
---@param options table<string, any>
function Sprite:part(name, path, options) end

---Loops an animation: one named with `animation`, one of its atlas, or the tile of the map's tilesets whose property `name` or whose type is that text. If it is playing already, it goes on.
---@param name string
function Sprite:play(name) end

---Plays an animation once and stays on its last frame. Returns the seconds that it takes, for `wait`.
---@param name string
---@return number
function Sprite:playOnce(name) end

---Takes a part off, if it has one of that name.
---@param name string
function Sprite:removePart(name) end

---Takes its frames from a picture, which is cut into frames of this size. They count from 0, row by row.
---@param path string
---@param frameWidth integer
---@param frameHeight integer
function Sprite:sheet(path, frameWidth, frameHeight) end

---Where a slice of its atlas is in the world in this frame, or nothing if the frame lacks it. It is flipped, scaled and moved with the picture, but not rotated.
---@param name string
---@return Box?
function Sprite:slice(name) end

---Sets a uniform of its shader to a number, true or false, a colour, or a list of up to four numbers.
---@param name string
---@param value any
function Sprite:uniform(name, value) end

---A tile of one of a map's tilesets.
---@class TileInfo
---@field gid integer # Its number in the map, which `tiles:set` takes.
---@field height integer # Its height in pixels.
---@field id integer # Its number in its tileset, as Tiled shows it.
---@field properties table<string, any> # Its custom properties.
---@field tileset string # The name of its tileset.
---@field type string # Its type or class, or the empty text.
---@field width integer # Its width in pixels.

---The tiles of a map: those that Tiled saved, with the changes that the game has made since. In a seamless world, a point or a single cell beyond the map's edge is that of the neighbour there.
---@class Tiles
---@field columns integer # The map's width in cells. Read-only.
---@field rows integer # The map's height in cells. Read-only.
---@field tileHeight number # The height of a cell, in the pixels of entities' coordinates. Read-only.
---@field tileWidth number # The width of a cell, in the pixels of entities' coordinates. Read-only.
local Tiles = {}

---Every painted tile of a type, by layer, row and column.
---@param type string
---@return PlacedTile[]
function Tiles:all(type) end

---The topmost tile at a point, if there is one.
---@param x number
---@param y number
---@return PlacedTile?
function Tiles:at(x, y) end

---The tile of the named layer at a point, if there is one.
---@param x number
---@param y number
---@param layer string
---@return PlacedTile?
function Tiles:at(x, y, layer) end

---Every tile of the map's tilesets, painted or not.
---@return TileInfo[]
function Tiles:catalog() end

---The column and row of the cell at a point.
---@param x number
---@param y number
---@return Cell
function Tiles:cellAt(x, y) end

---The x and y of a cell's middle.
---@param column integer
---@param row integer
---@return Point
function Tiles:center(column, row) end

---Copies a block of a layer's tiles so that its first cell is at another column and row. The two may overlap.
---@param layer string
---@param column integer
---@param row integer
---@param width integer
---@param height integer
---@param toColumn integer
---@param toRow integer
function Tiles:copy(layer, column, row, width, height, toColumn, toRow) end

---Sets every cell of a block, as `set` does.
---@param layer string
---@param column integer
---@param row integer
---@param width integer
---@param height integer
---@param tile any
function Tiles:fill(layer, column, row, width, height, tile) end

---The tile in a cell of the named layer, if there is one.
---@param layer string
---@param column integer
---@param row integer
---@return PlacedTile?
function Tiles:get(layer, column, row) end

---Autotiling: gives a whole cell a terrain of one of the tilesets' terrain sets, and fits the tiles around it. With no terrain, it takes away what was painted there.
---@param layer string
---@param column integer
---@param row integer
---@param terrain string?
function Tiles:paint(layer, column, row, terrain) end

---Paints every cell of a block with a terrain.
---@param layer string
---@param column integer
---@param row integer
---@param width integer
---@param height integer
---@param terrain string?
function Tiles:paint(layer, column, row, width, height, terrain) end

---A property of the topmost tile at a point that has it, or nothing.
---@param x number
---@param y number
---@param name string
---@return any
function Tiles:property(x, y, name) end

---Puts a tile in a cell, given by its gid or by its type; with no tile, it empties the cell. Collision and drawing follow, and the properties that were set for the cell are gone.
---@param layer string
---@param column integer
---@param row integer
---@param tile any
function Tiles:set(layer, column, row, tile) end

---Draws a tileset from another picture of the same layout on every map, as for a season. With no path, from its own.
---@param tileset string
---@param path string?
function Tiles:setPicture(tileset, path) end

---Sets a property of one cell's tile, such as `solid`, to a boolean, number or text; with no value, unsets it.
---@param layer string
---@param column integer
---@param row integer
---@param name string
---@param value any
function Tiles:setProperty(layer, column, row, name, value) end

---Gives a tile, by its gid or its type, other collision shapes all over this map. Each is a table of `x`, `y`, `width` and `height` in the tile's pixels, which are those of the whole tile where they are left out, or of `points`; and perhaps `oneWay` or `ladder`.
---@param tile any
---@param shapes table<string, any>[]
function Tiles:setShapes(tile, shapes) end

---Puts a copy of another map, such as a room, with its first cell at a column and a row. Its tiles go to the layers of the same names, and its empty cells change nothing. Its objects are spawned, and returned.
---@param map string
---@param column integer
---@param row integer
---@return Entity[]
function Tiles:stamp(map, column, row) end

---The name of a cell's terrain: the one that was painted there, or else the one that its tile has most of.
---@param layer string
---@param column integer
---@param row integer
---@return string?
function Tiles:terrain(layer, column, row) end

---One playing of an effect, which can be changed, faded and stopped. It answers the same with or without a sound device.
---@class Voice
---@field file string # The path of what it plays. Read-only.
---@field loudness number # Its volume where the listener is: less with the distance of its entity, and 0 once it is stopped. Read-only.
---@field pan number # From -1 for left to 1 for right. The side that its entity is on adds to it.
---@field pitch number # From 0.25 to 4, where 2 is twice as fast and an octave higher.
---@field playing boolean # Whether it has neither been stopped nor come to its end. Read-only.
---@field volume number # From 0 to 1. Setting it ends a fade.
local Voice = {}

---Changes the volume evenly over so many seconds.
---@param volume number
---@param seconds number
function Voice:fade(volume, seconds) end

---Silences it for good.
function Voice:stop() end

---Fades it out over so many seconds, and then stops it.
---@param seconds number
function Voice:stop(seconds) end

---A place that doors lead to by its name.
---@class Arrival: Entity

---A room: while the camera's target is inside this rectangle, the view keeps within it.
---@class CameraBounds: Entity
---@field slide number # About how many seconds the view takes to slide into it; 0 cuts.

---Takes the hero to another map, or to another place on this one. The world stands still while it fades out.
---@class Door: Sensor
---@field arrival string # The name of the object at which the hero arrives.
---@field fade number # The seconds in which the screen fades out, and in again.
---@field locked boolean # Whether it stays shut until its open is called.
---@field map string # The map that it leads to; empty for this one.
---@field needs string # A key of world.state that must be set for it to open.
---@field refusal string # What it says when it stays shut.
local Door = {}

---Locks it.
function Door:close() end

---Unlocks it.
function Door:open() end

---A light at its middle, which is added to the map's ambient. Its `light` starts from these properties, which from then on are other names for that light's fields.
---@class Lamp: Entity
---@field angle number # Where a cone, a picture or a sun points, in degrees clockwise from the right.
---@field color string # Its colour.
---@field flicker number # How much it wavers like a flame, from 0 to 1.
---@field picture string # A picture that it shines in the shape and colours of.
---@field radius number # The pixels at which it has faded to nothing. For a sun, the length of the shadows.
---@field shadows boolean # Whether solids block it.
---@field softness number # How blurred the edges of its shadows and its cone are, from 0 to 1.
---@field spread number # The degrees that it shines over; less than 360 makes it a cone.
---@field strength number # Below 1 it is dimmer. Above 1, up to 3, it makes pictures brighter than their own colours.
---@field sun boolean # Whether it shines evenly on the whole map, from one direction.

---A solid that travels in the shape of a path from where it is placed, and carries what stands on it.
---@class MovingPlatform: Entity
---@field mode "once"|"loop"|"bounce" # What it does at the end of the path. A closed path has no end to bounce from.
---@field moving boolean # Whether it is under way. Its methods go and stop change this.
---@field oneWay boolean # Whether it can be jumped through from below.
---@field path Entity? # The polyline, polygon or ellipse that it travels in the shape of.
---@field pause number # The seconds that it rests at each end.
---@field solid boolean # Whether it is in the way at first.
---@field speed number # Pixels a second.
local MovingPlatform = {}

---Sets it going.
function MovingPlatform:go() end

---Stops it where it is.
function MovingPlatform:stop() end

---Sends particles from all over its rectangle for as long as it is there, such as smoke, sparks or rain.
---@class ParticleEmitter: Entity
---@field angle number # Where they head, in degrees clockwise from the right.
---@field color string? # The colour that they start with.
---@field endColor string? # The colour that they end with; unset to fade out.
---@field endSize number # The size that they grow or shrink to; below 0 to keep it.
---@field fadeIn number # The seconds in which one appears.
---@field glow boolean # Whether they add light.
---@field gravity number # How fast they come to fall.
---@field length number # Makes each a streak of so many pixels along its way, as rain is.
---@field life number # The most seconds that one lasts.
---@field minSpeed number # The least pixels that one flies in a second; below 0 for 30% of the speed.
---@field picture string # The name of a tile to show in place of a square.
---@field rate number # Particles in a second.
---@field size number # In pixels; below 0 for 2, or the tile's width.
---@field speed number # The most pixels that one flies in a second.
---@field spin number # The most degrees that one turns in a second.
---@field spread number # Degrees around the angle.
---@field sway number # Pixels by which they swing from side to side.
---@field view boolean # Whether they fill the view wherever the camera is, as weather does.

---What is set off by the hero, on touch or by an action nearby.
---@class Sensor: Entity
---@field action string # The input action that sets it off from nearby; empty to do so on touch.
---@field by string # The type that sets it off; empty for the hero.

---Shows its text in a dialogue box.
---@class Sign: Sensor
---@field speaker string # The name above the text.
---@field text string # What it says. An empty line begins a new page.

---Loops a sound that is loudest within its rectangle and fades with distance, such as a river or a fire.
---@class SoundEmitter: Entity
---@field file string # The sound that it loops; empty for silence.
---@field pitch number # From 0.25 to 4.
---@field range number # The pixels from its edge at which it can no longer be heard; 0 for the view's width.
---@field volume number # From 0 to 1.

---Makes something happen when the first visitor steps in, and when the last steps out.
---@class Trigger: Sensor
---@field call string # The target's method that it calls, with the visitor.
---@field event string # The event that it emits, with the visitor.
---@field leaveCall string # The target's method that it calls when the last visitor leaves.
---@field leaveEvent string # The event that it emits when the last visitor leaves.
---@field once boolean # Whether it works only the first time.
---@field sets string # A key of world.state that it sets to true.
---@field target Entity? # The object whose methods it calls.

---A widget: its kind, its properties, and the widgets inside it.
---@class WidgetTable
---@field [integer] "column"|"row"|"panel"|"scroll"|"tabs"|"label"|"picture"|"button"|"toggle"|"slider"|"choice"|"progress"|"field"|"list"|"grid"|"canvas"|"space"|WidgetTable|string|boolean|nil
---@field id? string # Of every widget.
---@field visible? boolean|function # Of every widget.
---@field enabled? boolean|function # Of every widget.
---@field values? table|function # Of every widget.
---@field tooltip? string|number|function # Of every widget.
---@field markup? boolean|function # Of every widget.
---@field title? string|number|function # Of every widget.
---@field focus? boolean|function # Of every widget.
---@field onFocus? function # Of every widget.
---@field width? number|function # Of every widget.
---@field height? number|function # Of every widget.
---@field grow? boolean|function # Of every widget.
---@field anchor? "center"|"top"|"bottom"|"left"|"right"|"top-left"|"top-right"|"bottom-left"|"bottom-right"|"fill"|function # Of every widget.
---@field x? number|function # Of every widget.
---@field y? number|function # Of every widget.
---@field style? string|function # Of every widget.
---@field color? string|function # Of every widget.
---@field accent? string|function # Of every widget.
---@field background? string|function # Of every widget.
---@field slice? number|function # Of every widget.
---@field border? string|function # Of every widget.
---@field shadow? string|function # Of every widget.
---@field font? string|function # Of every widget.
---@field size? number|function # Of every widget.
---@field bold? boolean|function # Of every widget.
---@field align? "left"|"center"|"right"|function # Of every widget.
---@field padding? number|function # Of every widget.
---@field gap? number|function # Of every widget.
---@field sound? string|function # Of every widget.
---@field text? string|number|function # Of label, button, toggle, slider, choice, progress, field, list, grid.
---@field detail? string|number|function # Of button, list, grid.
---@field image? string|function # Of picture, button, list, grid.
---@field tile? string|function # Of picture, button, list, grid.
---@field frame? number|function # Of picture, button, list, grid.
---@field frameWidth? number|function # Of picture, button, list, grid.
---@field frameHeight? number|function # Of picture, button, list, grid.
---@field value? string|number|boolean|function # Of tabs, toggle, slider, choice, progress, field, list, grid.
---@field bind? table # Of tabs, toggle, slider, choice, progress, field, list, grid.
---@field min? number|function # Of slider, progress.
---@field max? number|function # Of slider, progress.
---@field step? number|function # Of slider.
---@field options? table|function # Of choice.
---@field placeholder? string|number|function # Of field.
---@field maxLength? number|function # Of field.
---@field items? table|function # Of list, grid.
---@field first? number|function # Of list, grid.
---@field slots? number|function # Of list, grid.
---@field columns? number|function # Of grid.
---@field rows? number|function # Of list, grid.
---@field cell? number|function # Of list, grid.
---@field count? string|number|function # Of list, grid.
---@field drag? boolean|function # Of list, grid.
---@field close? string|number|boolean|function # Of button, field, list, grid.
---@field submit? string # Of button.
---@field onClick? function # Of button, list, grid, canvas.
---@field onAltClick? function # Of button, list, grid, canvas.
---@field onChange? function # Of tabs, toggle, slider, choice, field, list, grid.
---@field onSubmit? function # Of field.
---@field onDrop? function # Of list, grid.
---@field draw? function # Of canvas.
---@field pause? boolean # Of a whole screen.
---@field animated? boolean # Of a whole screen.
---@field closable? boolean # Of a whole screen.
---@field closeOn? string # Of a whole screen.
---@field backdrop? string|function # Of a whole screen.
---@field onAction? function # Of a whole screen.
---@field onClose? function # Of a whole screen.
