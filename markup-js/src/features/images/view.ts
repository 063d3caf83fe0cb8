import { closeHistory } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import type { EditorView, NodeView } from "prosemirror-view";
import { parseLayout } from "../../document/layout";
import { labelText } from "../../drawing/substitution";
import type { Host } from "../../host/messages";
import type { CachedImage, ImageCache, ImageDisplay, ImageDisplayPlan } from "./cache";
import { resizeImage } from "./commands";
import { allowedWidth } from "./resizing";
import { resolveSource } from "./sources";
import type { ImageAttrs } from "./specs";

const REDRAW = "markup-redraw";
/** Loads the images again, after a change in where their sources lead. */
export function redrawImages(view: EditorView): void {
  view.dom.querySelectorAll(".markup-image").forEach((image) => image.dispatchEvent(new Event(REDRAW)));
}

/**
 * An empty image with the original's size. The scaled copy is drawn behind it, so the layout does not depend on the
 * copy.
 */
function blankLike({ width, height }: ImageDisplayPlan): string {
  return `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}' viewBox='0 0 ${width} ${height}'/%3E`;
}

/** Draws an image with its resize handles, or a placeholder when it cannot load. */
export class ImageView implements NodeView, ImageDisplay {
  readonly dom = document.createElement("span");
  private readonly image = this.dom.appendChild(document.createElement("img"));
  isNear = false;
  private handles: HTMLElement[] = [];
  private entry: CachedImage | null = null;
  private layout: string | null = null;
  private shown: Record<"src" | "behind", string | undefined> = { src: undefined, behind: undefined };

  constructor(
    private node: Node,
    private readonly view: EditorView,
    private readonly host: Host,
    private readonly imageCache: ImageCache,
  ) {
    this.dom.className = "markup-image";
    this.image.onerror = () => this.showMissing(true);
    this.image.onload = () => this.drawAttributes();
    this.dom.addEventListener(REDRAW, () => this.draw());
    this.draw();
  }

  update(node: Node): boolean {
    if (node.type !== this.node.type || node.attrs.src !== this.node.attrs.src) return false;
    this.node = node;
    this.drawAttributes();
    return true;
  }

  selectNode(): void {
    this.dom.classList.add("ProseMirror-selectednode");
    this.handles = ["top-left", "top-right", "bottom-left", "bottom-right"].map((corner) => {
      const handle = this.dom.appendChild(document.createElement("span"));
      handle.className = `markup-image-handle ${corner}`;
      handle.onmousedown = (event) =>
        this.resize(event, corner.endsWith("left") ? -1 : 1, corner.startsWith("top") ? -1 : 1);
      return handle;
    });
  }

  deselectNode(): void {
    this.dom.classList.remove("ProseMirror-selectednode");
    for (const handle of this.handles.splice(0)) handle.remove();
  }

  stopEvent({ target }: Event): boolean {
    return this.handles.includes(target as HTMLElement);
  }

  destroy(): void {
    if (this.entry) this.imageCache.detach(this, this.entry);
  }

  isLoading(): boolean {
    return this.entry !== null && (!this.entry.facts || !this.image.complete);
  }

  show(): void {
    const { entry, image } = this;
    const [use, facts] = [entry && this.imageCache.useOf(entry), entry?.facts];
    const copy = use?.endsWith("COPY") && (this.isNear || this.host.settings.printing) ? entry?.copy?.url : undefined;
    let src: string | undefined;
    if (entry && facts && use === "ORIGINAL") src = facts.url ?? entry.url;
    // Backgrounds are not printed.
    else if (facts && use !== "PLACEHOLDER") src = copy && this.host.settings.printing ? copy : blankLike(facts);

    const behind = copy === src ? undefined : copy;
    if (behind !== this.shown.behind) image.style.backgroundImage = behind ? `url("${behind}")` : "";
    this.dom.classList.toggle("markup-image-copy", Boolean(use?.endsWith("COPY")));
    this.dom.classList.toggle("markup-image-waiting", Boolean(use?.endsWith("COPY")) && !copy);
    if (!src || src !== this.shown.src) {
      this.showMissing(!entry || use === "PLACEHOLDER");
      if (src) image.src = src;
      else image.removeAttribute("src");
    }
    this.shown = { src, behind };
    this.drawAttributes();
  }

  private draw(): void {
    const url = resolveSource((this.node.attrs as ImageAttrs).src, this.host.settings);
    if (url !== (this.entry?.url ?? null)) {
      this.destroy();
      this.entry = url === null ? null : this.imageCache.attach(this, url);
    }
    this.show();
  }

  /** Until an image has loaded, its space is held by what Java has found. */
  private size(): { width: number | null; height: number | null } {
    const { width, height } = this.node.attrs as ImageAttrs;
    const facts = this.entry?.facts;
    if (!facts?.width || (this.image.complete && this.image.naturalWidth) || (width && height))
      return { width, height };
    const scale = width ? width / facts.width : height ? height / facts.height : 1;
    return { width: facts.width * scale, height: facts.height * scale };
  }

  private showMissing(isMissing: boolean): void {
    const { alt } = this.node.attrs as ImageAttrs;
    this.dom.classList.toggle("markup-image-missing", isMissing);
    if (isMissing) this.dom.dataset.label = labelText(this.host, alt || this.host.settings.missingImageText);
  }

  private drawAttributes(): void {
    const { alt, title } = this.node.attrs as ImageAttrs;
    const { width, height } = this.size();
    this.showMissing(this.dom.classList.contains("markup-image-missing"));
    this.image.alt = alt ?? "";
    this.image.title = title ?? "";
    this.drawLayout();
    const isShare = this.dom.style.width.endsWith("%");
    this.dom.classList.toggle("markup-image-sized", Boolean(width) && !isShare && !this.dom.style.maxWidth);
    this.image.style.width = isShare ? "100%" : width ? `${width}px` : "";
    this.image.style.height = height && !width && !isShare ? `${height}px` : "";
    this.image.style.aspectRatio = width && height ? `${width} / ${height}` : "";
  }

  /** The box with the handles takes the picture's place, and the picture keeps its border. */
  private drawLayout(): void {
    const layout = this.node.attrs.layout as string | null;
    if (layout === this.layout) return;
    for (const [style, isSet] of [
      [this.layout, false],
      [layout, true],
    ] as const) {
      for (const [name, value] of Object.entries(parseLayout(style)))
        (/^(border|padding)/.test(name) ? this.image : this.dom).style.setProperty(name, isSet ? value : "");
    }
    this.layout = layout;
  }

  private resize(press: MouseEvent, signX: number, signY: number): void {
    press.preventDefault();
    const start = this.image.getBoundingClientRect();
    if (!this.view.editable || !start.width || !start.height) return;
    const ratio = start.width / start.height;
    const widthAt = ({ clientX, clientY }: MouseEvent): number => {
      const byX = (clientX - press.clientX) * signX;
      const byY = (clientY - press.clientY) * signY * ratio;
      const wanted = start.width + (Math.abs(byX) > Math.abs(byY) ? byX : byY);
      return allowedWidth(this.view, wanted);
    };
    const boxes = [this.dom, this.dom.closest("figure")].filter((box): box is HTMLElement => Boolean(box?.style.width));
    const widths = boxes.map(({ style }) => style.width);
    const drag = (event: MouseEvent): void => {
      Object.assign(this.image.style, { width: `${widthAt(event)}px`, height: "" });
      // Or a box with a width of its own would hold the picture back.
      for (const box of boxes) box.style.width = `${widthAt(event)}px`;
    };
    const release = (event: MouseEvent): void => {
      window.removeEventListener("mousemove", drag);
      boxes.forEach((box, index) => (box.style.width = widths[index] ?? ""));
      this.drawAttributes();
      const width = widthAt(event);
      const tr = this.view.state.tr;
      const moved = event.clientX !== press.clientX || event.clientY !== press.clientY;
      if (moved && resizeImage(width, Math.max(1, Math.round(width / ratio)), width / start.width)(tr))
        this.view.dispatch(closeHistory(tr));
    };
    window.addEventListener("mousemove", drag);
    window.addEventListener("mouseup", release, { once: true });
  }
}
