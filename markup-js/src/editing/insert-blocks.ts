// Inserts blocks at the caret, as a paste does. ProseMirror's own fitting would nest lists and swap block styles.
//
// The caret's block is split into a head and a tail. The first inserted paragraph joins the head, and the last joins
// the tail, unless that would change their style. The other blocks go between them. With | for the caret:
//
//   before     <p>ab|cd</p>
//   inserted   <p>1</p><h2>2</h2><p>3</p>
//   after      <p>ab1</p><h2>2</h2><p>3|cd</p>
//
// A first block that was copied from its middle joins the head whatever its style: the `1` of a heading is then only text.
// In a list, each inserted paragraph first becomes an item.
import { Fragment, type Node, type ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { isInFigure } from "../document/figures";
import { isFigure, layoutOf } from "../document/layout";
import { edgeBlock, isCode, isList, isOpaqueBlock } from "../document/nodes";
import type { Direction } from "../document/positions";
import { nodes } from "../document/schema";
import { insertEmptyParagraph, leavePictureLine } from "./insert";
import { appendToItem, newItemLike } from "./list-parts";
import { withChildren } from "./restructure";
import { styleOf } from "./textblocks";

/** Where the blocks were copied: in another program, or in an editor of ours, from a block's start or from within one. */
export type CopySource = "elsewhere" | "blockStart" | "midBlock";

/**
 * The head and the tail of the caret's block, with the inserted text that has joined them, and the blocks between them.
 */
interface InsertionPlan {
  head: Node | null;
  middle: Node[];
  tail: Node | null;
  /** Whether `middle` starts with what is left of the block or item whose first text went into `head`. */
  continuesHead: boolean;
  /** The caret goes to this offset in this block, or to the block's end. */
  caret: { block: Node; offset?: number };
}

function isParagraphOrHeading(block: Node | null | undefined): block is Node {
  return block?.type === nodes.paragraph || block?.type === nodes.heading;
}

/** Replaces the first or last text block, or removes it with the containers that hold nothing else. */
function replaceEdge(blocks: readonly Node[], side: Direction, replacement: Node | null): Node[] {
  const index = side < 0 ? 0 : blocks.length - 1;
  const edge = blocks[index] as Node;
  if (isOpaqueBlock(edge)) return blocks.toSpliced(index, 1, ...(replacement ? [replacement] : []));
  const children = replaceEdge(edge.children, side, replacement);
  return blocks.toSpliced(index, 1, ...(children.length ? [withChildren(edge, children)] : []));
}

/** Each paragraph becomes an item, and a list that follows one its sublist. Other blocks stay in the item before them. */
function asItems(blocks: readonly Node[], like: Node): Node[] {
  const items: Node[] = [];
  blocks.forEach((block, index) => {
    const last = items.at(-1);
    if (isList(block) && !isParagraphOrHeading(blocks[index - 1])) {
      for (const item of block.children)
        items.push(item.attrs.checked === null ? newItemLike(like, item.content) : item);
    } else if (last && !isParagraphOrHeading(block)) {
      items[items.length - 1] = appendToItem(last, [block]);
    } else {
      items.push(newItemLike(like, block));
    }
  });
  return items;
}

/**
 * `pasted` holds blocks or list items. Text joins the head or the tail only if that does not change its block style.
 */
function planInsertion(
  { parent: target, parentOffset }: ResolvedPos,
  pasted: Node[],
  source: CopySource,
): InsertionPlan {
  const [before, after] = [target.content.cut(0, parentOffset), target.content.cut(parentOffset)];
  const canJoin = (part: Node | undefined, side: Direction): boolean => {
    const block = part?.type === nodes.list_item ? part.children.at(side < 0 ? 0 : -1) : part;
    return !isCode(target) && isParagraphOrHeading(block) && ["P", styleOf(target)].includes(styleOf(block));
  };
  const secondHalf = (content: Fragment): Node => {
    if (!before.size) return target.copy(content);
    return (content.size ? target.type : nodes.paragraph).create({ ...target.attrs, id: null }, content);
  };
  const [first, last] = [edgeBlock(pasted[0] as Node, -1), edgeBlock(pasted.at(-1) as Node, 1)];

  // Another program does not say whether its selection began within a block. Assume that only for a paragraph.
  const mayBeCut = source === "midBlock" || (source === "elsewhere" && styleOf(first) === "P");
  const wasCut = mayBeCut && isParagraphOrHeading(first) && !isCode(target);
  const joinsHead = before.size > 0 && (wasCut || canJoin(pasted[0], -1));
  const middle = joinsHead ? replaceEdge(pasted, -1, null) : pasted;
  const start = {
    head: before.size ? target.copy(joinsHead ? before.append(first.content) : before) : null,
    continuesHead: joinsHead && middle.length === pasted.length,
  };
  const inTail = (text: Fragment, rest: Node[]): InsertionPlan => {
    const tail = secondHalf(text.append(after));
    return { ...start, middle: rest, tail, caret: { block: tail, offset: text.size } };
  };
  if (!middle.length || last.isLeaf) return inTail(Fragment.empty, middle);
  // A copy of whole lines ends with an empty paragraph, which stands for the last line break.
  if (isParagraphOrHeading(last) && !last.content.size) return inTail(Fragment.empty, replaceEdge(middle, 1, null));
  if (!after.size) return { ...start, middle, tail: null, caret: { block: last } };
  // Undoing a cut by pasting: the last pasted block gets back the text that the cut had joined to the first.
  const takesRest = source === "midBlock" || styleOf(last) === styleOf(target);
  if (joinsHead && wasCut && takesRest && isParagraphOrHeading(last) && styleOf(first) === styleOf(target)) {
    const block = last.copy(last.content.append(after));
    return { ...start, middle: replaceEdge(middle, 1, block), tail: null, caret: { block, offset: last.content.size } };
  }
  // A section that is pasted before a heading stays apart from it.
  const staysApart = !before.size && source === "blockStart" && target.type === nodes.heading;
  if (!staysApart && canJoin(middle.at(-1), 1)) return inTail(last.content, replaceEdge(middle, 1, null));
  return inTail(Fragment.empty, middle);
}

/** The items that replace the caret's item. Its checkbox stays with its first text, and its later blocks go last. */
function splitItem($caret: ResolvedPos, { head, middle, tail, continuesHead }: InsertionPlan): Node[] {
  const [item, index] = [$caret.node(-1), $caret.index(-1)];
  const upper = [...item.children.slice(0, index), ...(head ? [head] : [])];
  const items = [...middle];
  if (upper.length)
    items.unshift(appendToItem(withChildren(item, upper), (continuesHead && items.shift()?.children) || []));
  if (tail) items.push(upper.length ? newItemLike(item, tail) : withChildren(item, [tail]));
  return items.with(-1, appendToItem(items.at(-1) as Node, item.children.slice(index + 1)));
}

/** The inline content of the blocks, if they are a single line that should become part of the caret's line. */
function asInlineContent(
  { parent: target }: ResolvedPos,
  inItem: boolean,
  blocks: readonly Node[],
  source: CopySource,
): Fragment | null {
  const [first] = blocks as [Node];
  const line = edgeBlock(first, -1);
  if (line !== edgeBlock(blocks.at(-1) as Node, 1) || !line.isTextblock || isCode(target)) return null;
  if (isCode(line) && (source === "elsewhere" || line.textContent.includes("\n"))) return null;
  // In an empty paragraph there is no text to join, so the inserted block keeps its type and attributes.
  const keepsKind = !inItem && target.type === nodes.paragraph && !target.content.size;
  return keepsKind && !first.hasMarkup(nodes.paragraph) ? null : line.content;
}

/** A figure that floats does not cut the text that flows around it. */
function floatsBeside({ nodeBefore, nodeAfter }: ResolvedPos, blocks: readonly Node[]): boolean {
  return blocks.length === 1 && isFigure(blocks[0]) && "float" in layoutOf(blocks[0]) && !!nodeBefore && !!nodeAfter;
}

function insertFloat(tr: Transaction, figure: Node): void {
  const pos = tr.selection.$from.before();
  tr.insert(pos, figure).setSelection(Selection.near(tr.doc.resolve(pos + figure.nodeSize), -1));
}

/** A caption is one paragraph, so lines of text become its lines. */
function asOneParagraph(blocks: readonly Node[]): Node {
  const lines = blocks.flatMap((block, index) => [...(index ? [nodes.hard_break.create()] : []), ...block.children]);
  return nodes.paragraph.create(null, lines);
}

/** Inserts blocks at the caret, and leaves it after them. */
export function insertPastedBlocks(tr: Transaction, pasted: readonly Node[], source: CopySource): void {
  leavePictureLine(tr);
  const { $from } = tr.selection;
  const joinsCaption = isInFigure($from) && pasted.every(isParagraphOrHeading);
  const blocks = joinsCaption ? [asOneParagraph(pasted)] : pasted;
  if (!$from.parent.isTextblock) insertEmptyParagraph(tr, $from.pos);
  else if (isInFigure($from) && !joinsCaption) insertEmptyParagraph(tr, $from.after(-1));
  else if (floatsBeside($from, blocks)) return insertFloat(tr, blocks[0] as Node);
  const $caret = tr.selection.$from;
  const container = $caret.node(-1);
  const inItem = container.type === nodes.list_item;
  const text = asInlineContent($caret, inItem, blocks, source);
  if (text) {
    tr.insert($caret.pos, text).setSelection(TextSelection.create(tr.doc, $caret.pos + text.size));
    return;
  }
  const makesItems = inItem && blocks.some((block) => isParagraphOrHeading(block) || isList(block));
  const plan = planInsertion($caret, makesItems ? asItems(blocks, container) : [...blocks], source);
  const { head, middle, tail, caret } = plan;
  const content = Fragment.from(makesItems ? splitItem($caret, plan) : [head ?? [], middle, tail ?? []].flat());
  const depth = $caret.depth - (makesItems ? 1 : 0);
  const from = $caret.before(depth);
  tr.replaceWith(from, $caret.after(depth), content);
  content.descendants((block, offset) => {
    const inside = from + offset + 1 + (caret.offset ?? block.content.size);
    if (block === caret.block) tr.setSelection(Selection.near(tr.doc.resolve(inside), -1));
    return !isOpaqueBlock(block);
  });
}
