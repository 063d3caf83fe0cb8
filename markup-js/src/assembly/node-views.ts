import type { NodeView, NodeViewConstructor } from "prosemirror-view";
import { isMarkdownElement, isFormulaBlock } from "../document/markdown-elements";
import type { TextSubstitution } from "../drawing/substitution";
import { FormulaBlockView, InlineFormulaView } from "../features/formulas/views";
import type { ImageCache } from "../features/images/cache";
import { ImageView } from "../features/images/view";
import { ItemView } from "../features/lists/item-view";
import { TableView } from "../features/tables/view";
import type { Host } from "../host/messages";

/** The library draws a node by its schema when it is given no view for it, though its types do not say so. */
const DEFAULT_VIEW = undefined as unknown as NodeView;

/** These are not declared by features, because several features share a node, and some views need the editor's caches. */
export function nodeViewsOf(
  host: Host,
  imageCache: ImageCache,
  substitution: TextSubstitution,
): Record<string, NodeViewConstructor> {
  return {
    image: (node, view) => new ImageView(node, view, host, imageCache),
    list_item: (node, _view, _getPos, decorations) => new ItemView(node, decorations),
    table: (node) => new TableView(node),
    inline_atom: (node, view, getPos) =>
      isMarkdownElement("formula", node)
        ? new InlineFormulaView(node, host, view, getPos)
        : (substitution.viewOf(node) ?? DEFAULT_VIEW),
    block_atom: (node) => substitution.viewOf(node) ?? DEFAULT_VIEW,
    code_block: (node, view, getPos) =>
      isFormulaBlock(node) ? new FormulaBlockView(node, host, view, getPos) : DEFAULT_VIEW,
  };
}
