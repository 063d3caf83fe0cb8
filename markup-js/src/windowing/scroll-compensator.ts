const REST_MILLIS = 300;

/**
 * Keeps the view still when what is above it changes height. Scrolling by the difference would cut short the wheel's
 * animation, so while the page moves, a margin above it takes up the difference instead.
 */
export class ScrollCompensator {
  private pixels = 0;
  private timer: number | undefined;

  constructor() {
    // The wheel too, as giving up the margin before its animation's first frame would swallow the turn.
    for (const type of ["scroll", "wheel"]) window.addEventListener(type, () => this.watch(), { passive: true });
  }

  absorb(drift: number): void {
    this.set(this.pixels + drift);
    this.watch();
  }

  /** Scrolls, and gives up the margin in the same move. */
  scrollBy(drift: number): void {
    if (!drift && !this.pixels) return;
    const target = window.scrollY + drift + this.pixels;
    this.set(0);
    window.scrollTo(0, target);
  }

  private set(pixels: number): void {
    this.pixels = pixels;
    document.body.style.marginTop = pixels ? `${-pixels}px` : "";
  }

  /** The margin goes when the page rests, and before the top of the document could come into view. */
  private watch(): void {
    window.clearTimeout(this.timer);
    if (!this.pixels) return;
    if (window.scrollY > Math.abs(this.pixels) + window.innerHeight)
      this.timer = window.setTimeout(() => this.scrollBy(0), REST_MILLIS);
    else if (window.scrollY > 0) this.scrollBy(0);
    else this.set(0);
  }
}
