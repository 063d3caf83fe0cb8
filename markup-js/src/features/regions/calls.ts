import type { Node } from "prosemirror-model";
import { Selection, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import type { ElementAttrs } from "../../document/elements";
import { parseElement, parseHtml } from "../../document/parse";
import { isLocked, regionAround, regionId, regionsBetween } from "../../document/regions";
import { nodes } from "../../document/schema";
import { toHtml } from "../../document/serialize";
import { byHost } from "../../document/transactions";
import { firstEditable } from "../../editing/editable-ranges";
import { type Json, toJson } from "../../host/json";

interface RegionState {
  id: string;
  locked: boolean;
  styleClass: string;
  promptText: string;
}

type RegionCalls = {
  regions(): Json<RegionState[]>;
  regionHtml(id: string): string | null;
  addRegion(index: number, openingTag: string, html: string): void;
  updateRegion(id: string, openingTag: string): void;
  setRegionHtml(id: string, html: string): void;
  removeRegion(id: string): void;
  selectRegion(id: string): void;
};

function describe(region: Node): RegionState {
  const { html } = region.attrs as ElementAttrs;
  return {
    id: regionId(region),
    locked: isLocked(region),
    styleClass: html.class ?? "",
    promptText: html["data-prompt"] ?? "",
  };
}

/** What the host does to regions. Java has checked the ids. */
export function regionCalls(view: EditorView): RegionCalls {
  const all = (): { region: Node; pos: number }[] => regionsBetween(view.state.doc, 0, view.state.doc.content.size);
  const find = (id: string): { region: Node; pos: number } | undefined =>
    all().find(({ region }) => regionId(region) === id);
  const change = (id: string, edit: (tr: Transaction, from: number, to: number) => Transaction): void => {
    const found = find(id);
    if (found) view.dispatch(byHost(edit(view.state.tr, found.pos, found.pos + found.region.nodeSize)));
  };
  return {
    regions: () => toJson(all().map(({ region }) => describe(region))),
    regionHtml(id) {
      const found = find(id);
      return found ? toHtml(found.region.content) : null;
    },
    addRegion(index, openingTag, html) {
      const { doc, tr } = view.state;
      const region = nodes.region.create(parseElement(openingTag), parseHtml(html).content);
      const isBlank = doc.content.size === 2 && doc.firstChild?.type === nodes.paragraph;
      const pos = all()[index]?.pos ?? doc.content.size;
      tr.replaceWith(isBlank ? 0 : pos, pos, region);
      if (isBlank || (tr.selection.empty && isLocked(regionAround(tr.selection.$from))))
        tr.setSelection(firstEditable(tr.doc));
      view.dispatch(byHost(tr));
    },
    updateRegion: (id, openingTag) =>
      change(id, (tr, from) => tr.setNodeAttribute(from, "html", parseElement(openingTag).html)),
    setRegionHtml: (id, html) =>
      change(id, (tr, from, to) => {
        const hadCaret = from < tr.selection.from && tr.selection.to < to;
        tr.replaceWith(from + 1, to - 1, parseHtml(html).content);
        return hadCaret ? tr.setSelection(Selection.near(tr.doc.resolve(from + 1))) : tr;
      }),
    removeRegion: (id) =>
      change(id, (tr, from, to) => tr.replaceWith(from, to, tr.doc.childCount === 1 ? nodes.paragraph.create() : [])),
    selectRegion: (id) =>
      change(id, (tr, from) => tr.setSelection(Selection.near(tr.doc.resolve(from + 1))).scrollIntoView()),
  };
}
