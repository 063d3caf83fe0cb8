import type { EditorView } from "prosemirror-view";
import { scrollToCaret } from "./scrolling";

/** Keeps the caret in view when the layout moves it: the view changes its size, or a picture gets its own. */
export class CaretScroller {
  private size = "";
  private wasInView = false;
  /** Where the view went for the caret. Once the writer has scrolled elsewhere, pictures leave it there. */
  private heldAt: number | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly pageScrolls: () => boolean,
  ) {
    window.addEventListener("resize", () => {
      if (this.wasInView && view.editable && pageScrolls()) scrollToCaret(view, true);
      this.size = "";
    });
    for (const type of ["load", "error"]) view.dom.addEventListener(type, () => this.whilePicturesGrow(), true);
  }

  /** A new size can show before its event comes, and says nothing of where the caret was. */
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

  whilePicturesGrow(grow?: () => void): void {
    const isHeld = this.heldAt === window.scrollY && this.pageScrolls();
    grow?.();
    if (!isHeld) return;
    scrollToCaret(this.view, true);
    this.hold();
  }
}
