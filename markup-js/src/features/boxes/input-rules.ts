import type { ResolvedPos } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { ElementAttrs } from "../../document/elements";
import { nodes } from "../../document/schema";
import { insertEmptyParagraph } from "../../editing/insert";
import type { BlockRule } from "../feature";
import { boxAttrs, isBox } from "./box";

const closeBox: BlockRule["apply"] = (tr) => {
  const { $from } = tr.selection;
  const box = $from.node(-1);
  const hasColons = isBox(box) && (box.attrs as ElementAttrs).html["data-fence"]?.startsWith(":");
  if (!hasColons || $from.parent.content.size || $from.after() < $from.end(-1)) return false;
  insertEmptyParagraph(tr, $from.after(-1));
  if (box.childCount > 1) tr.delete($from.before(), $from.after());
  return true;
};

/** VuePress and Docusaurus need more colons on a box than on those within it. */
function lengthenOuterFences(tr: Transaction, $inside: ResolvedPos, colons: number): void {
  for (let depth = $inside.depth - 1, least = colons + 1; depth > 0; depth--) {
    const box = $inside.node(depth);
    const { "data-fence": fence = "", "data-info": info = "" } = isBox(box) ? (box.attrs as ElementAttrs).html : {};
    if (!fence.startsWith(":")) continue;
    if (fence.length < least) tr.setNodeMarkup($inside.before(depth), null, boxAttrs(":".repeat(least), info));
    least = Math.max(least, fence.length) + 1;
  }
}

const openBox: BlockRule["apply"] = (tr, [line], { boxLine }) => {
  const { $from } = tr.selection;
  const [, fence, info] = new RegExp(`^${boxLine}$`).exec(line.trimEnd()) ?? [];
  const range = $from.blockRange();
  if (!fence || !info || !range || $from.parent.content.size) return false;
  tr.wrap(range, [{ type: nodes.container, attrs: boxAttrs(fence, info) }]);
  if (fence.startsWith(":")) lengthenOuterFences(tr, $from, fence.length);
  return true;
};

export const boxRules: BlockRule[] = [
  { markdownOnly: true, pattern: /^:{3,} *\n$/, apply: closeBox },
  { markdownOnly: true, pattern: /^(:::|!!!|\?\?\?|===)[^\n\ufffc]+\n$/, apply: openBox },
];
