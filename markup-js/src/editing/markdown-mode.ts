// Commands are made without the host, so those that differ in Markdown mode find it in the editor's state.
import { type Command, type EditorState, Plugin, PluginKey } from "prosemirror-state";
import type { Host } from "../host/messages";
import { command, type Edit } from "./edit";

const hostKey = new PluginKey<Host>("markdownMode");

export function markdownMode(host: Host): Plugin {
  return new Plugin<Host>({ key: hostKey, state: { init: () => host, apply: () => host } });
}

/** Null unless the editor is in Markdown mode. */
export function markdownHost(state: EditorState): Host | null {
  const host = hostOf(state);
  return host?.settings.markdownMode ? host : null;
}

export function byMode(usual: Edit, inMarkdownMode: Edit): Command {
  return (state, dispatch) => command(markdownHost(state) ? inMarkdownMode : usual)(state, dispatch);
}

export function hostOf(state: EditorState): Host | undefined {
  return hostKey.getState(state);
}
