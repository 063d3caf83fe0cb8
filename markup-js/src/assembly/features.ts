import { activation } from "../features/activation";
import { alignment } from "../features/alignment";
import { blockMoving } from "../features/block-moving";
import { boxes } from "../features/boxes";
import { caret } from "../features/caret";
import { clipboard } from "../features/clipboard";
import { codeBlocks } from "../features/code";
import { deletion } from "../features/deletion";
import { direction } from "../features/direction";
import { extensions } from "../features/extensions";
import type { Feature } from "../features/feature";
import { footnotes } from "../features/footnotes";
import { formatPainter } from "../features/format-painter";
import { formats } from "../features/formats";
import { formulas } from "../features/formulas";
import { frontMatter } from "../features/front-matter";
import { headings } from "../features/headings";
import { undoHistory } from "../features/history";
import { horizontalRule } from "../features/horizontal-rule";
import { images } from "../features/images";
import { indentation } from "../features/indentation";
import { inputRules } from "../features/input-rules";
import { layout } from "../features/layout";
import { limits } from "../features/limits";
import { links } from "../features/links";
import { lists } from "../features/lists";
import { markdownElements } from "../features/markdown";
import { markerLines } from "../features/marker-lines";
import { paragraphs } from "../features/paragraphs";
import { promptText } from "../features/prompt-text";
import { quotes } from "../features/quotes";
import { rangeMarks } from "../features/range-marks";
import { readOnlyKeys } from "../features/read-only-keys";
import { regions } from "../features/regions";
import { screenReader } from "../features/screen-reader";
import { findAndReplace } from "../features/search";
import { source } from "../features/source";
import { suggestions } from "../features/suggestions";
import { tables } from "../features/tables";
import { textStyles } from "../features/text-styles";
import { typing } from "../features/typing";

/**
 * Everything that the editor is made of. Where two features have a plugin in the same stage, a key of the same
 * precedence, or an attribute on the same node, the one that is listed first comes first. So moving a line
 * can change behaviour: Tab in a list within a cell indents because `lists` is before `tables`.
 */
export const FEATURES = [
  regions,
  limits,
  undoHistory,
  extensions,
  footnotes,
  markdownElements,
  links,
  inputRules,
  suggestions,
  boxes,
  markerLines,
  paragraphs,
  headings,
  alignment,
  direction,
  quotes,
  indentation,
  lists,
  horizontalRule,
  frontMatter,
  images,
  caret,
  tables,
  blockMoving,
  deletion,
  clipboard,
  formulas,
  formats,
  textStyles,
  layout,
  formatPainter,
  typing,
  findAndReplace,
  codeBlocks,
  rangeMarks,
  activation,
  readOnlyKeys,
  promptText,
  source,
  screenReader,
] as const satisfies readonly Feature[];
