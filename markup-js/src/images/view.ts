import { closeHistory } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import type { EditorView, NodeView } from "prosemirror-view";
import type { ImageAttrs } from "../document/schema";
import type { Host } from "../host/messages";
import { resizeImage } from "./commands";
import { resolveSource } from "./sources";

const SMALLEST_WIDTH = 16;
const REDRAW = "markup-redraw";
let failures = 0;

/** Loads the images again, after a change in where their sources lead. */
export function redrawImages(view: EditorView): void {
  view.dom.querySelectorAll(".markup-image").forEach((image) => image.dispatchEvent(new Event(REDRAW)));
}

/** Shows what Java has made of an image that failed, if that is still on the page. */
export function showImageCopy(view: EditorView, id: number, url: string): void {
  const image = view.dom.querySelector<HTMLImageElement>(`img[data-failure="${id}"]`);
  image?.parentElement?.classList.remove("markup-image-missing");
  image?.setAttribute("src", url);
}

/** Draws an image with its resize handles, or a placeholder when it cannot load. */
export class ImageView implements NodeView {
  readonly dom = document.createElement("span");
  private readonly image = this.dom.appendChild(document.createElement("img"));
  private handles: HTMLElement[] = [];

  constructor(
    private node: Node,
    private readonly view: EditorView,
    private readonly host: Host,
  ) {
    this.dom.className = "markup-image";
    this.image.onerror = () => this.failed();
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

  private failed(): void {
    this.dom.classList.add("markup-image-missing");
    if (this.image.dataset.failure) return;
    this.image.dataset.failure = String(++failures);
    this.host.post({ type: "imageFailed", id: failures, url: this.image.src });
  }

  private draw(): void {
    delete this.image.dataset.failure;
    const url = resolveSource((this.node.attrs as ImageAttrs).src, this.host.settings);
    this.dom.classList.toggle("markup-image-missing", url === null);
    if (url === null) this.image.removeAttribute("src");
    else this.image.src = url;
    this.drawAttributes();
  }

  private drawAttributes(): void {
    const { alt, title, width, height } = this.node.attrs as ImageAttrs;
    this.dom.dataset.label = alt || this.host.settings.missingImageText;
    this.image.alt = alt ?? "";
    this.image.title = title ?? "";
    this.image.style.width = width ? `${width}px` : "";
    this.image.style.height = height && !width ? `${height}px` : "";
    this.image.style.aspectRatio = width && height ? `${width} / ${height}` : "";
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
      return Math.round(Math.max(SMALLEST_WIDTH, Math.min(wanted, this.view.dom.clientWidth)));
    };
    const drag = (event: MouseEvent): void => {
      Object.assign(this.image.style, { width: `${widthAt(event)}px`, height: "" });
    };
    const release = (event: MouseEvent): void => {
      window.removeEventListener("mousemove", drag);
      this.drawAttributes();
      const width = widthAt(event);
      const tr = this.view.state.tr;
      const moved = event.clientX !== press.clientX || event.clientY !== press.clientY;
      if (moved && resizeImage(width, Math.max(1, Math.round(width / ratio)))(tr)) this.view.dispatch(closeHistory(tr));
    };
    window.addEventListener("mousemove", drag);
    window.addEventListener("mouseup", release, { once: true });
  }
}
