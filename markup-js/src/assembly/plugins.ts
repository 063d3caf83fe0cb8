import { keymap } from "prosemirror-keymap";
import type { Plugin } from "prosemirror-state";
import { isVerbatim } from "../document/transactions";
import type { Drawn } from "../drawing/decorations";
import { type EditorContext, type Feature, PLUGIN_STAGES } from "../features/feature";
import type { Host } from "../host/messages";
import { keysOf } from "./keymap";

export function contextOf(features: readonly Feature[], host: Host, drawn: Drawn): EditorContext {
  return { host, drawn, blockRules: features.flatMap((feature) => feature.blockRules ?? []) };
}

function sparingVerbatim(plugin: Plugin): Plugin {
  const { appendTransaction } = plugin.spec;
  if (appendTransaction) {
    plugin.spec.appendTransaction = (all, before, after) =>
      isVerbatim(all[0]) ? null : appendTransaction.call(plugin, all, before, after);
  }
  return plugin;
}

/** The plugins of all features, stage by stage. */
export function pluginsOf(features: readonly Feature[], context: EditorContext): Plugin[] {
  const tables = features.map((feature) => feature.plugins?.(context));
  return PLUGIN_STAGES.flatMap((stage) =>
    stage === "keymap" ? keymap(keysOf(features, context)) : tables.flatMap((table) => table?.[stage] ?? []),
  ).map(sparingVerbatim);
}
