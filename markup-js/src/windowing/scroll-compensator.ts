const IDLE_MILLIS = 300;

/**
 * Keeps the view still when the content above it changes height. Scrolling by the difference would interrupt the
 * wheel's animation, so while the page scrolls, a top margin makes up the difference instead.
 */
export class ScrollCompensator {
  private pixels = 0;
  private timer: number | undefined;

  constructor() {
    // Also the wheel: removing the margin before the first frame of its animation would cancel the scroll.
    for (const type of ["scroll", "wheel"]) window.addEventListener(type, () => this.watch(), { passive: true });
  }

  absorb(shift: number): void {
    this.set(this.pixels + shift);
    this.watch();
  }

  /** Scrolls and removes the margin in one step. */
  scrollBy(shift: number): void {
    if (!shift && !this.pixels) return;
    const target = window.scrollY + shift + this.pixels;
    this.set(0);
    window.scrollTo(0, target);
  }

  private set(pixels: number): void {
    this.pixels = pixels;
    document.body.style.marginTop = pixels ? `${-pixels}px` : "";
  }

  /** Removes the margin when scrolling stops, or before the top of the document could come into view. */
  private watch(): void {
    window.clearTimeout(this.timer);
    if (!this.pixels) return;
    if (window.scrollY > Math.abs(this.pixels) + window.innerHeight)
      this.timer = window.setTimeout(() => this.scrollBy(0), IDLE_MILLIS);
    else if (window.scrollY > 0) this.scrollBy(0);
    else this.set(0);
  }
}
