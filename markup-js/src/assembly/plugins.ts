import { history } from "prosemirror-history";
import { Plugin } from "prosemirror-state";
import { LimitGuard } from "../document/limits";
import type { Drawn } from "../drawing/decorations";
import { clicksBesideContent } from "../features/caret/commands";
import { gapCarets } from "../features/caret/gaps";
import { verticalMoves } from "../features/caret/vertical";
import { highlighting } from "../features/code/highlighting";
import { elementClicks } from "../features/extensions/clicks";
import { caretOutsideCode } from "../features/formats/code-edges";
import { emptyLineFormats } from "../features/formats/empty-lines";
import { equationNumbers, formulaAtCaret } from "../features/formulas/views";
import { frontMatterRepair } from "../features/front-matter";
import { automaticChanges } from "../features/input-rules/plugin";
import { maxLength } from "../features/limits/length";
import { linkActivation } from "../features/links/activation";
import { targetsFollowAddresses } from "../features/links/href-sync";
import { listRepairs } from "../features/lists/repair";
import { taskBoxes } from "../features/lists/task-boxes";
import { markdownClicks } from "../features/markdown/clicks";
import { lineBreakRepair } from "../features/paragraphs/line-breaks";
import { promptText } from "../features/prompt-text";
import { marksAtPositions } from "../features/range-marks/placed";
import { regionGuard } from "../features/regions/guard";
import { regionDecorations } from "../features/regions/view";
import { currentMatchHighlight, lastQuery, searchState } from "../features/search/state";
import { suggestionTriggers } from "../features/suggestions/trigger";
import { cellEditing, resizableColumns } from "../features/tables/view";
import { composition } from "../features/typing/composition";
import { textInput } from "../features/typing/input";
import type { Host } from "../host/messages";
import { editingKeymap } from "./keymap";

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
