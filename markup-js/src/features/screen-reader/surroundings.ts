import { GapCursor } from "prosemirror-gapcursor";
import type { Node, ResolvedPos } from "prosemirror-model";
import { NodeSelection } from "prosemirror-state";
import { TableMap } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import type { ElementAttrs } from "../../document/elements";
import { isReference, labelOf } from "../../document/footnotes";
import { isLayoutTable } from "../../document/layout";
import { isMarkdownElement } from "../../document/markdown-elements";
import { isCell, isCode, isList } from "../../document/nodes";
import { isLocked, isRegion } from "../../document/regions";
import { marks, nodes } from "../../document/schema";
import type { Host } from "../../host/messages";
import { focusedButton } from "../regions/view";
import { describeObject } from "./text";

/** Something that the caret is in. `kind` names its label, and `values` fill that in. */
export interface Surrounding {
  kind: string;
  pos: number;
  values: string[];
}

function describe(
  view: EditorView,
  $pos: ResolvedPos,
  depth: number,
): [kind: string, ...values: (number | string)[]] | null {
  const [node, parent] = [$pos.node(depth), $pos.node(depth - 1)];
  if (isLocked(node)) return ["locked"];
  const { html } = node.attrs as Partial<ElementAttrs>;
  if (isRegion(node)) return ["field", html?.["data-prompt"] ?? ""];
  if (isMarkdownElement("alert", node)) return ["alert", html?.["data-kind"] ?? "note"];
  if (isMarkdownElement("box", node)) return ["box", html?.["data-info"]?.trim() ?? ""];
  if (isMarkdownElement("details", node)) return ["details"];
  if (isMarkdownElement("footnote", node)) return ["footnote", html?.["data-label"] ?? ""];
  if (node.type === nodes.heading) return ["heading", node.attrs.level as number];
  if (node.type === nodes.blockquote) return ["quote"];
  if (isCode(node)) return ["code"];
  if (isList(node)) return [node.type === nodes.bullet_list ? "bullet-list" : "number-list", node.childCount];
  if (node.type === nodes.list_item) {
    if (node.attrs.checked !== null) return [node.attrs.checked ? "task-done" : "task-open"];
    if (parent.type !== nodes.ordered_list) return null;
    // A style sheet can choose letters too.
    const item = view.nodeDOM($pos.before(depth));
    const style = item instanceof Element ? getComputedStyle(item).listStyleType : "";
    return ["item", (parent.attrs.start as number) + $pos.index(depth - 1), style];
  }
  if (node.type === nodes.table && !isLayoutTable(node)) return ["table", node.childCount, TableMap.get(node).width];
  if (!isCell(node) || isLayoutTable($pos.node(depth - 2))) return null;
  const table = $pos.node(depth - 2);
  const map = TableMap.get(table);
  const { top, left } = map.findCell($pos.before(depth) - $pos.start(depth - 2));
  const first = top > 0 ? table.nodeAt(map.map[left] ?? 0) : null;
  return [
    "cell",
    top + 1,
    left + 1,
    first?.type === nodes.table_header ? first.textBetween(0, first.content.size, " ") : "",
  ];
}

/** From the outside in. A screen reader reads the character after the caret, so a link or a picture counts from there. */
export function surroundingsOf(view: EditorView, host: Host): Surrounding[] {
  const { state } = view;
  const [{ selection }, names] = [state, host.settings.objectNames];
  const $pos = selection instanceof NodeSelection ? selection.$from : selection.$head;
  const found: Surrounding[] = [];
  for (let depth = 1; depth <= $pos.depth; depth++) {
    const [kind, ...values] = describe(view, $pos, depth) ?? [];
    if (kind) found.push({ kind, pos: $pos.before(depth), values: values.map(String) });
  }
  if (selection instanceof GapCursor) found.push({ kind: "gap", pos: $pos.pos, values: [] });
  const next: Node | null = $pos.nodeAfter;
  const link = next?.isInline && marks.link.isInSet(next.marks);
  if (link) found.push({ kind: "link", pos: $pos.start(), values: [link.attrs.href as string] });
  if (next?.type === nodes.image) {
    const description = describeObject(next, names);
    found.push({ kind: "picture", pos: $pos.pos, values: [description === names.picture ? "" : description] });
  }
  if (next && isReference(next)) found.push({ kind: "footnote", pos: $pos.pos, values: [labelOf(next)] });
  const button = focusedButton(state, host);
  if (button) found.push({ kind: "button", pos: 0, values: [button.label] });
  return found;
}
