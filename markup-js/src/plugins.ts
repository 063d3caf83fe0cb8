import { history } from "prosemirror-history";
import { Plugin } from "prosemirror-state";
import { listRepairs } from "./blocks/list-repair";
import { taskBoxes } from "./blocks/task-boxes";
import { highlighting } from "./code/highlighting";
import type { Drawn } from "./document/decorations";
import { maxLength } from "./document/length";
import { LimitGuard } from "./document/limits";
import { lineBreakRepair } from "./document/line-breaks";
import { elementClicks } from "./extensions/clicks";
import { promptText } from "./host/appearance";
import type { Host } from "./host/messages";
import { linkActivation } from "./links/activation";
import { targetsFollowAddresses } from "./links/following";
import { equationNumbers, formulaAtCaret } from "./markdown/formulas";
import { frontMatterRepair } from "./markdown/front-matter";
import { markdownClicks } from "./markdown/input";
import { marksAtPositions } from "./marks/placed";
import { regionGuard } from "./regions/guard";
import { regionDecorations } from "./regions/view";
import { currentMatchHighlight, lastQuery, searchState } from "./search/state";
import { clicksBesideContent } from "./selection/commands";
import { gapCarets } from "./selection/gaps";
import { verticalMoves } from "./selection/vertical";
import { suggestionTriggers } from "./suggestions/trigger";
import { cellEditing, resizableColumns } from "./tables/view";
import { caretOutsideCode } from "./text/code-edges";
import { emptyLineFormats } from "./text/empty-lines";
import { automaticChanges } from "./typing/automatic";
import { composition } from "./typing/composition";
import { textInput } from "./typing/input";
import { editingKeymap } from "./typing/keymap";

const UNDO_STEPS = 1000;

function withinLimits(host: Host): Plugin {
  const guard = new LimitGuard(() => host.settings.limits);
  return new Plugin({
    filterTransaction(tr) {
      const limit = guard.brokenBy(tr);
      if (limit) host.post({ type: "limitReached", limit });
      return !limit;
    },
  });
}

/** In order of precedence: the first to handle an event wins. */
export function standardPlugins(host: Host, drawn: Drawn): Plugin[] {
  return [
    regionGuard(),
    maxLength(host),
    withinLimits(host),
    history({ depth: UNDO_STEPS }),
    targetsFollowAddresses(),
    automaticChanges(host),
    suggestionTriggers(host),
    regionDecorations(host, drawn),
    elementClicks(host),
    markdownClicks(host),
    linkActivation(host),
    taskBoxes(),
    clicksBesideContent(),
    resizableColumns(),
    editingKeymap(host),
    verticalMoves(host),
    gapCarets(),
    cellEditing(),
    textInput(),
    lineBreakRepair(),
    ...listRepairs(),
    frontMatterRepair(),
    formulaAtCaret(drawn),
    equationNumbers(drawn),
    emptyLineFormats(),
    caretOutsideCode(drawn),
    composition(drawn),
    searchState(drawn),
    lastQuery(),
    currentMatchHighlight(drawn),
    highlighting(host, drawn),
    marksAtPositions(host, drawn),
    promptText(host),
  ];
}
