// A game in a scratch folder, and Microsoft's client attached to "tilewright debug".
const { execFileSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const COMMAND = process.env.TILEWRIGHT ?? path.join(__dirname, "../../../tilewright");

const MAP = (types) => `<map version="1.8" orientation="orthogonal" width="20" height="20" tilewidth="16" tileheight="16">
<objectgroup id="1" name="things">
${types.map((type, i) => `<object id="${i + 1}" type="${type}" x="${32 * i}" y="0" width="16" height="16"/>`).join("\n")}
</objectgroup></map>`;

class Client extends DebugClient {
  // Each script is a type, with one entity on the map. A line that ends in "--name" is known by that name.
  constructor(test, scripts) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tilewright debugger "));
    const env = { ...process.env, TILEWRIGHT_DATA: path.join(folder, "data") };
    super(COMMAND, "debug", "tilewright", { env });
    Object.assign(this, { folder, env, defaultTimeout: 120000, marks: {}, printed: [], stops: [] });
    this.write("scripts/game.lua", 'return { engine = "0.2" }');
    this.write("assets/start.tmx", MAP(Object.keys(scripts)));
    Object.entries(scripts).forEach(([type, text]) => this.write(`scripts/entities/${type}.lua`, text));
    this.on("output", (event) => this.printed.push(event.body.output.trimEnd()));
    test.after(async () => {
      await this.stop().catch(() => {});
      fs.rmSync(folder, { recursive: true, force: true });
    });
  }

  write(name, text, known = path.join(this.folder, name)) {
    fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, name), text);
    text.split("\n").forEach((line, i) => {
      const mark = /--(\w+)$/.exec(line);
      if (mark) this.marks[mark[1]] = { path: known, line: i + 1 };
    });
  }

  // What another command prints, whatever its exit status.
  command(...words) {
    try {
      return execFileSync(COMMAND, words, { cwd: this.folder, env: this.env, encoding: "utf8", stdio: "pipe" });
    } catch (failure) {
      return failure.stdout;
    }
  }

  // Launches with breakpoints by the names of their lines, and runs to the first stop.
  async begin(breakpoints, launch = {}) {
    await this.start();
    await Promise.all([this.waitForEvent("initialized"), this.initializeRequest()]);
    await this.launchRequest({ program: this.folder, headless: true, ticks: 1000, ...launch });
    this.bound = await this.breakAt(breakpoints);
    return this.go("configurationDone");
  }

  async breakAt(breakpoints) {
    const answers = {};
    for (const file of new Set(Object.values(this.marks).map((mark) => mark.path))) {
      const names = Object.keys(breakpoints).filter((name) => this.marks[name].path === file);
      const wanted = names.map((name) => ({ line: this.marks[name].line, ...breakpoints[name] }));
      const response = await this.setBreakpointsRequest({ source: { path: file }, breakpoints: wanted });
      names.forEach((name, i) => (answers[name] = response.body.breakpoints[i]));
    }
    return answers;
  }

  // Sends a request that sets the game going. Returns the reason and the line's name, or else "terminated".
  async go(command) {
    const ended = new Promise((resolve) => {
      const done = (event) => {
        this.off("stopped", done).off("terminated", done);
        resolve(event);
      };
      this.on("stopped", done).on("terminated", done);
    });
    await this.send(command, { threadId: 1 });
    const event = await ended;
    if (event.event === "terminated") return "terminated";
    this.stopped = event.body;
    this.frames = (await this.stackTraceRequest({ threadId: 1 })).body.stackFrames;
    return `${event.body.reason} ${this.nameOf(this.frames[0])}`;
  }

  async walk(...commands) {
    const places = [];
    for (const command of commands) places.push((await this.go(command)).replace("step ", ""));
    return places.join(" ");
  }

  nameOf(frame) {
    const isThere = ([, mark]) => mark.line === frame.line && mark.path === frame.source?.path;
    return Object.entries(this.marks).find(isThere)?.[0] ?? `${frame.name}:${frame.line}`;
  }

  async value(expression, frame = 0, context = "repl") {
    return (await this.evaluateRequest({ expression, frameId: this.frames[frame].id, context })).body.result;
  }

  // The reference of a scope, or of a table on a path from there.
  async open(frame, scope, ...names) {
    const scopes = (await this.scopesRequest({ frameId: this.frames[frame].id })).body.scopes;
    let found = scopes.find((one) => one.name === scope);
    for (const name of names) found = (await this.children(found.variablesReference)).find((one) => one.name === name);
    return found.variablesReference;
  }

  async children(variablesReference) {
    return (await this.variablesRequest({ variablesReference })).body.variables;
  }

  async shown(frame, ...way) {
    return Object.fromEntries((await this.children(await this.open(frame, ...way))).map((one) => [one.name, one.value]));
  }

  async watch(name, ...way) {
    const variablesReference = await this.open(0, "Locals", ...way);
    const { dataId } = (await this.dataBreakpointInfoRequest({ variablesReference, name })).body;
    await this.setDataBreakpointsRequest({ breakpoints: [{ dataId }] });
  }
}

module.exports = { Client };
