import { Plugin, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { command } from "../../editing/edit";
import type { Host } from "../../host/messages";
import { goToFootnote } from "../footnotes/commands";
import { outline } from "../headings/outline";
import { anchorsIn } from "./anchors";

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Scrolls to the anchor or heading that a `#fragment` names, and reports every link to the host but a footnote's. */
export function activateLink(view: EditorView, href: string, host: Host): void {
  if (command(goToFootnote(href))(view.state, view.dispatch)) return;
  const names = href.startsWith("#") ? [href.slice(1), decoded(href.slice(1))] : [];
  const anchors = names.length ? anchorsIn(view.state.doc) : null;
  const position =
    anchors &&
    (names.map((name) => anchors.get(name)).find(Boolean) ??
      outline(view.state.doc).find(({ anchor }) => names.includes(anchor))?.position);
  if (position) {
    view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, position)));
    window.scrollBy(0, view.coordsAtPos(position).top - 16);
  }
  host.post({ type: "linkActivated", href });
}

export function linkActivation(host: Host): Plugin {
  const hrefAt = ({ target }: Event): string | null =>
    target instanceof Element ? (target.closest("a")?.getAttribute("href") ?? null) : null;
  const hasShortcutKey = (event: MouseEvent): boolean =>
    host.settings.system === "MAC" ? event.metaKey : event.ctrlKey;
  return new Plugin({
    props: {
      handleDOMEvents: {
        // Left to ProseMirror, this press would select the whole paragraph.
        mousedown(_, event) {
          if (hasShortcutKey(event) && hrefAt(event) !== null) event.preventDefault();
          return hasShortcutKey(event);
        },
        click(view, event) {
          const href = hrefAt(event);
          const isPlainClick = !view.editable && document.getSelection()?.isCollapsed;
          if (href !== null && event.button === 0 && (hasShortcutKey(event) || isPlainClick))
            activateLink(view, href, host);
        },
      },
    },
  });
}
