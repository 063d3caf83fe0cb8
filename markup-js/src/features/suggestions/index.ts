import type { Feature } from "../feature";
import { completeQuery, endSuggesting, deleteSuggestionQuery, suggestElement, suggestText } from "./commands";
import { suggestionTriggers } from "./trigger";

/** Follows the query after a trigger such as `@`. Java shows the list. */
export const suggestions = {
  commands: { suggestText, completeQuery, suggestElement, deleteSuggestionQuery: () => deleteSuggestionQuery },
  nonEditingCommands: { endSuggesting: () => endSuggesting },
  plugins: ({ host }) => ({ inputRules: [suggestionTriggers(host)] }),
} satisfies Feature;
