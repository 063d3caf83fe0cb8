import * as commands from "prosemirror-commands";
import * as inputrules from "prosemirror-inputrules";
import * as keymap from "prosemirror-keymap";
import * as model from "prosemirror-model";
import * as state from "prosemirror-state";
import * as transform from "prosemirror-transform";
import * as view from "prosemirror-view";
import { toHtml } from "../document/serialize";
import type { Host } from "../host/messages";
import type { Editor } from "./editor";
import { catchPluginErrors } from "./plugin-errors";

type UserFunction = (...args: unknown[]) => unknown;

/** The `MU` object. Every member is public API, described in docs/scripts.md. */
export class UserScripts {
  private readonly functions = new Map<string, UserFunction>();

  /** The name of the script that Java is running, for errors in what it sets up. */
  running = "a script";

  constructor(editor: Editor, host: Host) {
    const MU = {
      view: editor.view,
      prosemirror: Object.freeze({ commands, inputrules, keymap, model, state, transform, view }),
      getHtml: () => toHtml(editor.view.state.doc.content),
      getText: () => editor.view.state.doc.textBetween(0, editor.view.state.doc.content.size, "\n"),
      postMessage: (message: unknown) =>
        host.post({
          type: "userMessage",
          message: typeof message === "string" ? message : (JSON.stringify(message) ?? "null"),
        }),
      register: (name: string, run: UserFunction) => void this.functions.set(name, run),
      addPlugin: (plugin: state.Plugin) => editor.addPlugin(catchPluginErrors(plugin, this.running, host)),
    };
    Object.assign(window, { MU: Object.freeze(MU) });
  }

  /** Arguments and result are JSON. */
  call(name: string, args: string): string {
    const run = this.functions.get(name);
    if (!run) throw new Error(`No script has registered a function "${name}"`);
    return JSON.stringify(run(...(JSON.parse(args) as unknown[]))) ?? "null";
  }
}
