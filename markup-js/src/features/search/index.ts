import type { Feature } from "../feature";
import {
  cancelSearch,
  deactivateSearch,
  findAgain,
  type FindDirection,
  replaceAllMatches,
  replaceMatch,
  search,
  stepActiveSearch,
} from "./commands";
import { literalQuery } from "./query";
import { currentMatchHighlight, lastQuery, searchState } from "./state";

/** Find and replace, with the matches highlighted. */
export const findAndReplace = {
  commands: { replaceMatch, replaceAllMatches },
  nonEditingCommands: {
    search: (text: string, direction: FindDirection, activate = false, matchCase = false, wholeWord = false) =>
      text ? search(literalQuery(text, matchCase, wholeWord), direction, activate) : cancelSearch,
    findAgain,
    deactivateSearch: () => deactivateSearch,
    cancelSearch: () => cancelSearch,
    pressEscape: () => deactivateSearch,
    // A read-only view gets no keys, so Java passes Enter on for an active search.
    stepSearch: (backward: boolean) => stepActiveSearch(backward ? "BACKWARD" : "FORWARD"),
  },
  keys: () => ({ highest: { Enter: stepActiveSearch("FORWARD"), "Shift-Enter": stepActiveSearch("BACKWARD") } }),
  plugins: ({ drawn }) => ({ display: [searchState(drawn), lastQuery(), currentMatchHighlight(drawn)] }),
} satisfies Feature;
