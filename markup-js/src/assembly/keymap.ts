import { chainCommands } from "prosemirror-commands";
import { type EditorContext, type Feature, KEY_PRECEDENCES, type Keys } from "../features/feature";

/** One command for each key, which tries those of all features in the order of their precedence. */
export function keysOf(features: readonly Feature[], context: EditorContext): Keys {
  const tables = features.map((feature) => feature.keys?.(context));
  const keys: Keys = {};
  const putInFront = (table: Keys = {}): void => {
    for (const [key, command] of Object.entries(table))
      keys[key] = keys[key] ? chainCommands(command, keys[key]) : command;
  };
  const wrap = (feature: Feature): void => {
    for (const [key, wrapper] of Object.entries(feature.wrapKeys?.(context) ?? {}))
      keys[key] = wrapper(keys[key] ?? (() => false));
  };
  // Each chain is built from its end.
  for (const precedence of KEY_PRECEDENCES.toReversed()) {
    if (precedence === "highest") features.toReversed().forEach(wrap);
    for (const table of tables.toReversed()) putInFront(table?.[precedence]);
  }
  return keys;
}
