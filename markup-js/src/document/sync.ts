import { Fragment, type Node } from "prosemirror-model";
import { difference, isLargerThan } from "./difference";
import { sharedChildren } from "./long-fragments";
import { isList } from "./nodes";
import { nodes } from "./schema";
import { documentHtml, frameOf, toHtml } from "./serialize";

/** As in Java's `HtmlPiece`: a range of its old HTML to keep, followed by new HTML. */
export interface HtmlPiece {
  from: number;
  to: number;
  html: string;
}

/** As in Java's `TextChange`: the text of the removed and the added blocks, or with `isWhole` all of it as added. */
export interface TextChange {
  isWhole: boolean;
  removed: string;
  added: string;
}

/** As in Java's `BlockChange`. */
export interface BlockChange {
  list: number;
  start: number;
  kept: number;
  html: string[];
}

/** The same lines as Java's plain text, closely enough to give the same counts. */
function linesOf(node: Node): string[] {
  if (node.isTextblock || node.isLeaf) return node.isTextblock || node.textContent ? [node.textContent] : [];
  if (node.type !== nodes.table_row) return node.children.flatMap(linesOf);
  return [node.children.map((cell) => linesOf(cell).join(" ").replaceAll("\n", " ")).join("\t")];
}

/**
 * Java keeps a copy of the document's HTML, its word counts and its blocks. This sends only what has changed since it last asked.
 */
export class DocumentSync {
  private counted: Node;
  private reported: Node;

  /** `ends` are those of the document's blocks in its HTML. */
  constructor(
    private written: Node,
    private ends: number[],
  ) {
    this.counted = written;
    this.reported = written;
  }

  /** Java passes the length of its copy. If that is not the expected length, it gets the whole HTML again. */
  htmlPieces(doc: Node, knownLength: number): HtmlPiece[] {
    const { written, ends } = this;
    const [before, after] = frameOf(doc);
    const agrees =
      ends.length === written.childCount &&
      ends.at(-1) === knownLength - after.length &&
      frameOf(written)[0] === before;
    const { start, end } = agrees ? sharedChildren(written.content, doc.content) : { start: 0, end: 0 };
    const between = agrees ? written.children.slice(start, written.childCount - end) : [];
    const indices = new Map(between.map((block, index) => [block, start + index]));
    const startOf = (index: number): number => ends[index - 1] ?? before.length;

    let piece: HtmlPiece = agrees ? { from: 0, to: startOf(start), html: "" } : { from: 0, to: 0, html: before };
    const [pieces, newEnds] = [[piece], ends.slice(0, start)];
    const copy = (first: number, last: number): void => {
      if (piece.html || piece.to !== startOf(first)) pieces.push((piece = { from: startOf(first), to: 0, html: "" }));
      piece.to = startOf(last + 1);
      const shift = (newEnds.at(-1) ?? before.length) - startOf(first);
      for (let index = first; index <= last; index++) newEnds.push((ends[index] as number) + shift);
    };
    for (const block of doc.children.slice(start, doc.childCount - end)) {
      const index = indices.get(block);
      if (index === undefined) {
        const html = toHtml(Fragment.from(block));
        piece.html += html;
        newEnds.push((newEnds.at(-1) ?? before.length) + html.length);
      } else {
        copy(index, index);
      }
    }
    if (end) copy(written.childCount - end, written.childCount - 1);
    piece.html += after;
    [this.written, this.ends] = [doc, newEnds];
    return pieces;
  }

  /**
   * Java passes how many blocks its copy has. If that is not the expected number, it gets all blocks again. A whole
   * outline can be one list, so a change within a list is sent by items.
   */
  blockChange(doc: Node, knownCount: number): BlockChange {
    const isFramed = (each: Node): boolean => frameOf(each)[0] !== "";
    const old = this.reported.childCount === knownCount && !isFramed(this.reported) ? this.reported : null;
    this.reported = doc;
    if (isFramed(doc)) return { list: -1, start: 0, kept: 0, html: [documentHtml(doc)] };
    const { start, end } = old ? sharedChildren(old.content, doc.content) : { start: 0, end: 0 };
    const added = doc.children.slice(start, doc.childCount - end);
    const [before, after] = [old?.maybeChild(start), added[0]];
    if (
      old?.childCount === doc.childCount &&
      added.length === 1 &&
      after &&
      isList(after) &&
      before?.sameMarkup(after)
    ) {
      const items = sharedChildren(before.content, after.content);
      const changed = after.children.slice(items.start, after.childCount - items.end);
      const html = changed.length ? [toHtml(Fragment.from(after.copy(Fragment.from(changed))))] : [];
      return { list: start, start: items.start, kept: items.end, html };
    }
    return { list: -1, start, kept: end, html: added.map((block) => toHtml(Fragment.from(block))) };
  }

  /** With `wantsWhole`, or after an edit of most blocks, it gives the whole text. */
  textChange(doc: Node, wantsWhole: boolean): TextChange {
    const changed = wantsWhole ? null : difference(this.counted, doc);
    const isWhole = !changed || isLargerThan(changed, doc);
    const { removed, added } = isWhole ? { removed: [], added: [doc] } : changed;
    this.counted = doc;
    return { isWhole, removed: removed.flatMap(linesOf).join("\n"), added: added.flatMap(linesOf).join("\n") };
  }
}
