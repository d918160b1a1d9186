// Tells VS Code how to start "tilewright debug", which does all the rest.
const fs = require("fs");
const path = require("path");
const vscode = require("vscode");

// An editor that is started from a desktop may have another PATH, so the game's own way to the engine comes first.
function commandFor(folder) {
  const own = folder && path.join(folder.uri.fsPath, ".tilewright", "play.cmd");
  const chosen = vscode.workspace.getConfiguration("tilewright", folder).get("command");
  return chosen || (own && fs.existsSync(own) ? own : "tilewright");
}

function createDebugAdapterDescriptor(session) {
  const command = commandFor(session.workspaceFolder);
  const options = { cwd: session.workspaceFolder?.uri.fsPath };
  // On Windows the command is a batch file, which only the shell can run.
  return process.platform === "win32"
    ? new vscode.DebugAdapterExecutable("cmd.exe", ["/d", "/c", "call", command, "debug"], options)
    : new vscode.DebugAdapterExecutable(command, ["debug"], options);
}

// F5 in a folder with no launch.json brings an empty configuration.
function resolveDebugConfiguration(_folder, given) {
  return { type: "tilewright", request: "launch", name: "Debug the game", program: "${workspaceFolder}", ...given };
}

async function pickReplay() {
  const files = await vscode.window.showOpenDialog({ title: "Choose a replay", canSelectMany: false });
  return files?.[0].fsPath;
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory("tilewright", { createDebugAdapterDescriptor }),
    vscode.debug.registerDebugConfigurationProvider("tilewright", { resolveDebugConfiguration }),
    vscode.commands.registerCommand("tilewright.pickReplay", pickReplay),
  );
};
