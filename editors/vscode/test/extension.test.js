const { deepEqual, equal, ok } = require("assert/strict");
const { execFileSync } = require("child_process");
const fs = require("fs");
const Module = require("module");
const path = require("path");
const { test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");
const { Client } = require("./client");

const PACKED = path.join(__dirname, "../../../desktop/target/tilewright.vsix");

// The little of VS Code that the extension uses.
function activate(extension) {
  const registered = {};
  const vscode = {
    DebugAdapterExecutable: class {
      constructor(command, args, options) {
        Object.assign(this, { command, args, options });
      }
    },
    workspace: { getConfiguration: () => new Map() },
    commands: { registerCommand: (name, action) => (registered[name] = action) },
    debug: {
      registerDebugAdapterDescriptorFactory: (_type, factory) => Object.assign(registered, factory),
      registerDebugConfigurationProvider: (_type, provider) => Object.assign(registered, provider),
    },
  };
  const load = Module._load;
  Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
  require(extension).activate({ subscriptions: [] });
  Module._load = load;
  return registered;
}

test("the packed extension debugs a new game by its launch configuration", async (t) => {
  const scratch = new Client(t, {});
  scratch.command("new", "my game");
  const game = path.join(scratch.folder, "my game");
  execFileSync("unzip", ["-q", PACKED, "-d", scratch.folder]);
  const manifest = require(path.join(scratch.folder, "extension/package.json"));
  ok(fs.readFileSync(path.join(scratch.folder, "extension.vsixmanifest"), "utf8").includes(`Version="${manifest.version}"`));
  const extension = activate(path.join(scratch.folder, "extension", manifest.main));

  const [contributed] = manifest.contributes.debuggers;
  const [configuration] = require(path.join(game, ".vscode/launch.json")).configurations;
  deepEqual(extension.resolveDebugConfiguration(undefined, {}), configuration);
  equal(configuration.type, contributed.type);
  ok(extension[contributed.variables.pickReplay]);

  const adapter = extension.createDebugAdapterDescriptor({ workspaceFolder: { uri: { fsPath: game } } });
  const client = new DebugClient(adapter.command, ...adapter.args, contributed.type, { ...adapter.options, env: scratch.env });
  client.defaultTimeout = 120000;
  await client.start();
  t.after(() => client.stop());
  const player = path.join(game, "scripts/entities/player.lua");
  const line = fs.readFileSync(player, "utf8").split("\n").findIndex((text) => text.includes(":update(")) + 1;
  const at = { path: player, line: line + 1 };
  await client.hitBreakpoint({ ...configuration, program: game, headless: true }, { path: player, line }, at, at);
});
