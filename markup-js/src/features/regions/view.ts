import { keydownHandler } from "prosemirror-keymap";
import type { Node } from "prosemirror-model";
import { type Command, type EditorState, Plugin, PluginKey, type Transaction } from "prosemirror-state";
import { Decoration, DecorationSet, type EditorView } from "prosemirror-view";
import type { ElementAttrs } from "../../document/elements";
import { isRegion, regionAround, regionId } from "../../document/regions";
import { nodes } from "../../document/schema";
import type { Drawn } from "../../drawing/decorations";
import { labelText } from "../../drawing/substitution";
import { toControlBounds } from "../../host/bounds";
import type { Host } from "../../host/messages";
import type { RegionButton } from "../../host/records";

/** Which button of the caret's region the keys are on. The focus itself stays in the document. */
const focusKey = new PluginKey<number | null>("regionButton");

export function buttonsOf({ settings }: Host, region: Node | null): RegionButton[] {
  return region && Object.hasOwn(settings.regionButtons, regionId(region))
    ? (settings.regionButtons[regionId(region)] ?? [])
    : [];
}

function drawButtons(host: Host, region: Node, focused: number | null): HTMLElement {
  const row = Object.assign(document.createElement("div"), { className: "markup-region-buttons" });
  buttonsOf(host, region).forEach((button, index) => {
    const element = row.appendChild(
      Object.assign(document.createElement("span"), { textContent: labelText(host, button.label) }),
    );
    element.className = `markup-region-button${index === focused ? " markup-focused" : ""}`;
    element.setAttribute("role", "button");
    element.onmousedown = (event) => event.preventDefault();
    element.onclick = () => {
      const bounds = toControlBounds(element.getBoundingClientRect(), host.settings);
      host.post({ type: "buttonPressed", region: regionId(region), button, bounds });
    };
  });
  return row;
}

function decorate(host: Host, state: EditorState, doc: Node): DecorationSet | null {
  const found: Decoration[] = [];
  const current = regionAround(state.selection.$from);
  doc.forEach((region, pos) => {
    if (!isRegion(region)) return;
    const prompt = (region.attrs as ElementAttrs).html["data-prompt"];
    if (prompt && region.content.size === 2 && region.firstChild?.type === nodes.paragraph)
      found.push(Decoration.node(pos + 1, pos + 3, { class: "markup-prompt", "data-prompt": labelText(host, prompt) }));
    const buttons = buttonsOf(host, region);
    if (!buttons.length) return;
    const focused = current && regionId(current) === regionId(region) ? (focusKey.getState(state) ?? null) : null;
    const key = JSON.stringify([regionId(region), buttons, focused]);
    found.push(
      Decoration.widget(pos + 1, () => drawButtons(host, region, focused), { key, side: -1, stopEvent: () => true }),
    );
  });
  return found.length ? DecorationSet.create(doc, found) : null;
}

/** Tab goes through the buttons of the caret's region. Past the last one, it says false. */
export function tabToButton(host: Host, step: -1 | 1): Command {
  return (state, dispatch) => {
    const old = focusKey.getState(state) ?? null;
    const next = (old ?? -1) + step;
    const exists = next >= 0 && next < buttonsOf(host, regionAround(state.selection.$from)).length;
    if (exists || old !== null) dispatch?.(state.tr.setMeta(focusKey, exists ? next : null));
    return exists || (old !== null && step < 0);
  };
}

/** The button must be of the region that the transaction leaves the selection in. */
export function focusButton(tr: Transaction, index: number | null): Transaction {
  return tr.setMeta(focusKey, index);
}

export function focusedButton(state: EditorState, host: Host): RegionButton | undefined {
  return buttonsOf(host, regionAround(state.selection.$from))[focusKey.getState(state) ?? -1];
}

export function pressButton(view: EditorView | undefined): boolean {
  const button = view?.dom.querySelector<HTMLElement>(".markup-region-button.markup-focused");
  button?.click();
  return Boolean(button);
}

/** Draws the prompts and buttons of regions, and takes the keys while they are on a button. */
export function regionDecorations(host: Host, drawn: Drawn): Plugin {
  const onButton = keydownHandler({
    Enter: (_, __, view) => pressButton(view),
    "Shift-Tab": tabToButton(host, -1),
    Escape: (state, dispatch) => (dispatch?.(state.tr.setMeta(focusKey, null)), true),
  });
  const isOnButton = (view: EditorView): boolean => typeof focusKey.getState(view.state) === "number";
  return new Plugin<number | null>({
    key: focusKey,
    state: {
      init: () => null,
      apply(tr, old) {
        const next = tr.getMeta(focusKey) as number | null | undefined;
        return next !== undefined ? next : tr.docChanged || tr.selectionSet ? null : old;
      },
    },
    props: {
      decorations: (state) => decorate(host, state, drawn(state)),
      handleKeyDown: (view, event) => isOnButton(view) && onButton(view, event),
      handleTextInput: (view, _from, _to, text) => text === " " && isOnButton(view) && pressButton(view),
    },
  });
}
