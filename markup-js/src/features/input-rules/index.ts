import { chainCommands } from "prosemirror-commands";
import { undoInputRule } from "prosemirror-inputrules";
import type { Feature } from "../feature";
import { endingWord, enterAtFence, inputRulePlugin, punctuationPlugin, undoAutomaticChange } from "./plugin";

/** Turns typed Markdown and addresses into formatting and links. The rules for blocks come from their own features. */
export const inputRules = {
  // `undoInputRule` is for the input rules of user scripts.
  keys: () => ({ high: { Backspace: chainCommands(undoInputRule, undoAutomaticChange) } }),
  wrapKeys: (context) => ({
    Enter: (others) => chainCommands(enterAtFence(context), endingWord(others)),
    "Shift-Enter": (others) => endingWord(others),
    Tab: (others) => endingWord(others, true),
    "Shift-Tab": (others) => endingWord(others, true),
  }),
  plugins: (context) => ({ inputRules: [inputRulePlugin(context), punctuationPlugin(context.host)] }),
} satisfies Feature;
