import type { MarkType, ResolvedPos } from "prosemirror-model";
import type { Command, EditorState, Plugin, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import type { SchemaPart } from "../document/schema";
import type { Drawn } from "../drawing/decorations";
import type { ActionName } from "../host/actions";
import type { Host } from "../host/messages";
import type { Settings } from "../host/settings";

/** Commands by the names that Java calls. Each takes the call's arguments. */
export type CommandTable = Record<string, (...args: never[]) => Command>;

/** Commands by key, named as in prosemirror-keymap. Shortcuts for actions are not among them: Java handles those. */
export type Keys = Record<string, Command>;

/**
 * The commands for a key are tried in this order, and within a precedence in the order of the features, until one
 * applies. `wrapKeys` stands between the first precedence and the others.
 */
export const KEY_PRECEDENCES = ["highest", "high", "normal", "low"] as const;

/**
 * Plugins run in this order, and within a stage in the order of the features. The first to handle an event wins, and a
 * plugin's state can read only that of earlier ones. The keymap has a stage to itself.
 */
export const PLUGIN_STAGES = [
  // Refuse transactions.
  "filters",
  "history",
  // React to what has been typed.
  "inputRules",
  // Handle the mouse, or take keys before the keymap does.
  "pointer",
  "keymap",
  // Handle the keys and text that the keymap has left.
  "input",
  // Correct the document after an edit.
  "repairs",
  // Only keep state or draw.
  "display",
] as const;

export interface EditorContext {
  host: Host;
  drawn: Drawn;
  /** Those of all features. */
  blockRules: readonly BlockRule[];
}

export interface SelectionContext {
  state: EditorState;
  /** A position in the first selected block, which is the one whose format is reported. */
  $first: ResolvedPos;
  activeMarks: ReadonlySet<MarkType>;
}

/** An input rule for Markdown that is typed at the start of a block, such as "# ". */
export interface BlockRule {
  /** The rule is off when the host leaves this action out. */
  action?: ActionName;
  /** Whether it applies only in Markdown mode. */
  markdownOnly?: boolean;
  /** Matches all of the block's text before the caret. Enter counts as a typed newline. */
  pattern: RegExp;
  /** Runs after the matched text has been deleted. False leaves the text as it was typed. */
  apply: (tr: Transaction, match: RegExpMatchArray, settings: Settings) => boolean;
}

/**
 * All that one feature adds to the editor. alignment.ts is a short example, and assembly/features.ts lists them all.
 * Declare one with `satisfies Feature`, so that its commands and state keep their types for the comparison with Java.
 */
export interface Feature extends SchemaPart {
  /** Commands that change the document. Each is one undo step, and a read-only editor ignores them. */
  commands?: CommandTable;
  /** Commands that a read-only editor runs too. Only the host's change the document. */
  nonEditingCommands?: CommandTable;
  /** Calls from Java that are not commands, such as questions about the document. */
  calls?: (view: EditorView, host: Host) => Record<string, (...args: never[]) => unknown>;
  keys?: (context: EditorContext) => Partial<Record<(typeof KEY_PRECEDENCES)[number], Keys>>;
  /** For a feature that must see what the other commands for a key do. Each function gets them as one command. */
  wrapKeys?: (context: EditorContext) => Record<string, (others: Command) => Command>;
  blockRules?: readonly BlockRule[];
  plugins?: (context: EditorContext) => Partial<Record<Exclude<(typeof PLUGIN_STAGES)[number], "keymap">, Plugin[]>>;
  /** Fields of Java's `SelectionState`. This runs after every key, so it must be fast. */
  selectionState?: (context: SelectionContext) => object;
}
