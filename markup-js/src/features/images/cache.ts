import type { Host } from "../../host/messages";

/** How Java has decided to show an image. Java's `ImageDisplayPlan` says what each `use` means. */
export interface ImageDisplayPlan {
  id: number;
  use: "ORIGINAL" | "SMALLER_COPY" | "COPY" | "PLACEHOLDER";
  width: number;
  height: number;
  url: string | null;
  version: string;
}

/** An element that shows a picture. */
export interface ImageDisplay {
  readonly dom: HTMLElement;
  /** Whether it is within a view's height of the view. */
  isNear: boolean;
  show(): void;
  isLoading(): boolean;
}

export interface CachedImage {
  readonly id: number;
  readonly url: string;
  readonly displays: Set<ImageDisplay>;
  facts?: ImageDisplayPlan;
  copy?: { url: string; width: number };
}

/** The cache's limit for copies and downloads that no image near the view needs. */
const MAX_CACHED_CHARACTERS = 24_000_000;
const MAX_UNUSED_IMAGES = 1000;

/** A new copy is made when the image is shown this much larger than its copy, or at under half its size. */
const MAX_UPSCALE = 1.08;

function isRemote({ url }: CachedImage): boolean {
  return url.startsWith("http");
}

function isNear({ top, bottom }: DOMRect): boolean {
  return bottom >= -window.innerHeight && top <= 2 * window.innerHeight;
}

/**
 * WebView decodes a whole image on the JavaFX thread, and keeps all its pixels. So the page asks Java about each image
 * before loading it, and for a large one asks for a copy of the displayed size. The first copy of an image near the
 * view is requested without waiting for a page event, because WebView sends those only as it paints, and in no fixed
 * order.
 */
export class ImageCache {
  /** The one that was used longest ago comes first. */
  private readonly byUrl = new Map<string, CachedImage>();
  private readonly byId = new Map<number, CachedImage>();
  private readonly displays = new WeakMap<Element, ImageDisplay>();
  private readonly copied = new Set<CachedImage>();
  /** The remote ones that have not come yet. */
  private readonly downloading = new Set<CachedImage>();
  private readonly unrequested = new Set<CachedImage>();
  private lastSentNear = "";
  private pendingCopy: { id: number; width: number } | null = null;
  private lastId = 0;

  private readonly nearness = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const display = this.displays.get(target);
        if (display) display.isNear = isIntersecting;
        display?.show();
      }
      this.requestMissing();
    },
    { rootMargin: "100% 0px" },
  );

  private readonly sizes = new ResizeObserver(() => this.requestMissing());

  constructor(private readonly host: Host) {}

  attach(display: ImageDisplay, url: string): CachedImage {
    const entry = this.byUrl.get(url) ?? { id: ++this.lastId, url, displays: new Set<ImageDisplay>() };
    if (!this.byId.has(entry.id)) this.unrequested.add(entry);
    this.byUrl.delete(url);
    this.byUrl.set(url, entry);
    this.byId.set(entry.id, entry);
    entry.displays.add(display);
    this.displays.set(display.dom, display);
    this.nearness.observe(display.dom);
    this.sizes.observe(display.dom);
    return entry;
  }

  /** An image that could not be read is forgotten, so that it is tried again when it is next shown. */
  detach(display: ImageDisplay, entry: CachedImage): void {
    this.nearness.unobserve(display.dom);
    this.sizes.unobserve(display.dom);
    entry.displays.delete(display);
    if (!entry.displays.size && entry.facts?.width === 0) this.forget(entry);
  }

  /**
   * Call when a new document has been drawn. Images that it still shows are kept: a download continues, and a file is
   * shown until Java reports that it has changed. A download that failed is tried again.
   */
  refresh(): void {
    for (const entry of this.byUrl.values()) {
      const hasFailed = isRemote(entry) && entry.facts?.use === "PLACEHOLDER";
      if (hasFailed) delete entry.facts;
      if (!entry.displays.size) this.forget(entry);
      else if (hasFailed || entry.url.startsWith("file:")) this.unrequested.add(entry);
    }
    this.host.post({ type: "downloadsKept", urls: [...this.byUrl.values()].filter(isRemote).map(({ url }) => url) });
  }

  /** Java ends its downloads when remote images are no longer allowed. */
  forgetRemote(): void {
    for (const entry of this.byUrl.values()) if (isRemote(entry)) this.forget(entry);
  }

  urlOf(id: number): string | undefined {
    return this.byId.get(id)?.url;
  }

  /** How to show an image under the current settings. A remote original comes from Java as a copy of full size. */
  useOf(entry: CachedImage): ImageDisplayPlan["use"] | undefined {
    const use = entry.facts?.use;
    return use === "SMALLER_COPY" && this.host.settings.printing && !isRemote(entry) ? "ORIGINAL" : use;
  }

  receiveFacts(all: ImageDisplayPlan[]): void {
    // Only images entirely above the view shift its content when they get their size.
    const displays = all.flatMap(({ id }) => [...(this.byId.get(id)?.displays ?? [])]);
    const lastAbove = displays
      .map(({ dom }) => dom)
      .filter((dom) => dom.getBoundingClientRect().bottom < 0)
      .sort((a, b) => a.getBoundingClientRect().bottom - b.getBoundingClientRect().bottom)
      .at(-1);
    const before = lastAbove?.getBoundingClientRect().bottom ?? 0;
    for (const facts of all) this.storeFacts(facts);
    for (const display of displays) display.show();
    if (lastAbove) window.scrollBy(0, lastAbove.getBoundingClientRect().bottom - before);
    for (const display of displays) display.isNear = isNear(display.dom.getBoundingClientRect());
    this.trim();
    this.requestMissing();
  }

  receiveCopy(id: number, url: string | null): void {
    const [entry, width] = [this.byId.get(id), this.pendingCopy?.width ?? 0];
    const done = (): void => {
      this.pendingCopy = null;
      entry?.displays.forEach((display) => display.show());
      this.trim();
      this.requestMissing();
    };
    if (entry?.facts && !url) entry.facts.use = isRemote(entry) ? "PLACEHOLDER" : "ORIGINAL";
    if (!entry || !url) return done();
    const loaded = (): void => {
      entry.copy = { url, width };
      done();
    };
    if (!entry.copy) return loaded();
    // Loaded first, so that the copy before it stays until this one can be drawn.
    Object.assign(new Image(), { onload: loaded, onerror: loaded, src: url });
  }

  isLoading(): boolean {
    return (
      this.pendingCopy !== null ||
      [...this.byUrl.values()].some(({ displays }) => [...displays].some((display) => display.isLoading()))
    );
  }

  /** Asks Java about new images, and for the missing copy that is nearest to the view. */
  requestMissing(): void {
    const fresh = [...this.unrequested];
    this.unrequested.clear();
    for (const entry of fresh.filter(isRemote)) {
      this.downloading.add(entry);
      for (const display of entry.displays) display.isNear = isNear(display.dom.getBoundingClientRect());
    }
    this.sendNearDownloads();
    if (fresh.length) this.host.post({ type: "imagesWanted", ids: fresh.map(({ id }) => id) });
    if (this.pendingCopy) return;
    const wanted = [...this.copied].flatMap((entry) => this.missingCopyOf(entry) ?? []);
    const [first] = wanted.sort((a, b) => a.distance - b.distance);
    if (!first) return;
    this.pendingCopy = { id: first.id, width: first.width };
    this.host.post({ type: "scaledImageWanted", ...this.pendingCopy });
  }

  private sendNearDownloads(): void {
    const urls = [...this.downloading]
      .filter(({ displays }) => [...displays].some(({ isNear }) => isNear || this.host.settings.printing))
      .map(({ url }) => url);
    if (urls.join(" ") === this.lastSentNear) return;
    this.lastSentNear = urls.join(" ");
    this.host.post({ type: "downloadsNear", urls });
  }

  private storeFacts(facts: ImageDisplayPlan): void {
    const entry = this.byId.get(facts.id);
    if (entry) this.downloading.delete(entry);
    if (!entry || entry.facts?.version === facts.version) return;
    // A copy of the old file has no width that fits, and so stays only until a new one has come.
    if (entry.copy) entry.copy.width = 0;
    if (this.pendingCopy?.id === facts.id) this.pendingCopy.width = 0;
    entry.facts = facts;
    if (facts.use !== "ORIGINAL") this.copied.add(entry);
  }

  private missingCopyOf(entry: CachedImage): { id: number; width: number; distance: number } | null {
    const { id, facts, copy, displays } = entry;
    const { printing, placement } = this.host.settings;
    if (!facts || !this.useOf(entry)?.endsWith("COPY")) return null;
    const boxes = [...displays]
      .filter(({ isNear }) => isNear || printing)
      .map(({ dom }) => dom.getBoundingClientRect());
    const shown = Math.max(0, ...boxes.map(({ width }) => width)) * window.devicePixelRatio * placement.zoom;
    const width = printing && boxes.length ? facts.width : Math.min(facts.width, Math.ceil(shown));
    if (!width || (copy && width <= copy.width * MAX_UPSCALE && width >= copy.width / 2)) return null;
    return {
      id,
      width,
      distance: Math.min(...boxes.map(({ top, bottom }) => Math.max(0, top - window.innerHeight, -2 * bottom))),
    };
  }

  private trim(): void {
    const sizeOf = ({ copy, facts }: CachedImage): number => (copy?.url.length ?? 0) + (facts?.url?.length ?? 0);
    const spare = [...this.byUrl.values()].filter(
      ({ displays }) => !this.host.settings.printing && ![...displays].some(({ isNear }) => isNear),
    );
    let characters = spare.reduce((sum, entry) => sum + sizeOf(entry), 0);
    let unused = spare.filter(({ displays }) => !displays.size).length;
    for (const entry of spare) {
      if (characters <= MAX_CACHED_CHARACTERS && unused <= MAX_UNUSED_IMAGES) return;
      characters -= sizeOf(entry);
      delete entry.copy;
      if (entry.displays.size) continue;
      this.forget(entry);
      unused--;
    }
  }

  private forget(entry: CachedImage): void {
    this.byUrl.delete(entry.url);
    this.byId.delete(entry.id);
    this.copied.delete(entry);
    this.downloading.delete(entry);
    this.unrequested.delete(entry);
  }
}
