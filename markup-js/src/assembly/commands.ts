import type { EditorView } from "prosemirror-view";
import type { Feature } from "../features/feature";
import type { Host } from "../host/messages";
import { merge, type Merged } from "./merge";

export function editingCommandsOf<Features extends readonly Feature[]>(
  features: Features,
): Merged<Features, "commands"> {
  return merge(features.map((feature) => feature.commands));
}

export function readingCommandsOf<Features extends readonly Feature[]>(
  features: Features,
): Merged<Features, "nonEditingCommands"> {
  return merge(features.map((feature) => feature.nonEditingCommands));
}

export function callsOf<Features extends readonly Feature[]>(
  features: Features,
  view: EditorView,
  host: Host,
): Merged<Features, "calls"> {
  return merge(features.map((feature) => feature.calls?.(view, host)));
}
