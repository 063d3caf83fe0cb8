import type { EditorView } from "prosemirror-view";
import { scrollToCaret } from "./scrolling";

/** Keeps the caret in view when the view is resized, or an image loads and pushes it down. */
export class CaretScroller {
  private size = "";
  private wasInView = false;
  /**
   * The scroll position after scrolling to the caret. Once the user scrolls elsewhere, loading images no longer scroll.
   */
  private heldAt: number | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly pageScrolls: () => boolean,
  ) {
    window.addEventListener("resize", () => {
      if (this.wasInView && view.editable && pageScrolls()) scrollToCaret(view, true);
      this.size = "";
    });
    for (const type of ["load", "error"]) view.dom.addEventListener(type, () => this.whileImagesGrow(), true);
  }

  /** Records whether the caret is in view. Ignored after a resize whose event has not come yet. */
  note({ top, bottom }: Record<"top" | "bottom", number>): void {
    const size = `${window.innerWidth} ${window.innerHeight}`;
    if (this.size && this.size !== size) return;
    this.size = size;
    this.wasInView = top >= 0 && bottom <= window.innerHeight;
  }

  hold(): void {
    this.heldAt = window.scrollY;
  }

  release(): void {
    this.heldAt = null;
  }

  whileImagesGrow(grow?: () => void): void {
    const isHeld = this.heldAt === window.scrollY && this.pageScrolls();
    grow?.();
    if (!isHeld) return;
    scrollToCaret(this.view, true);
    this.hold();
  }
}
