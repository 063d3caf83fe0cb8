import type { Host } from "../../host/messages";

/** Java's record of the same name, which says what each use means. */
export interface ImageFacts {
  id: number;
  use: "ORIGINAL" | "SMALLER_COPY" | "COPY" | "PLACEHOLDER";
  width: number;
  height: number;
  url: string | null;
  version: string;
}

/** An element that shows a picture. */
export interface Viewer {
  readonly dom: HTMLElement;
  /** Whether it is within a view's height of the view. */
  isNear: boolean;
  show(): void;
  isLoading(): boolean;
}

export interface Picture {
  readonly id: number;
  readonly url: string;
  readonly viewers: Set<Viewer>;
  facts?: ImageFacts;
  copy?: { url: string; width: number };
}

/** Of copies and downloads that no viewer near the view needs. */
const MOST_KEPT_CHARACTERS = 24_000_000;
const MOST_UNUSED_PICTURES = 1000;

/** A copy is made anew when it is shown this much larger, or under half as large. */
const STRETCH = 1.08;

function isRemote({ url }: Picture): boolean {
  return url.startsWith("http");
}

function isNear({ top, bottom }: DOMRect): boolean {
  return bottom >= -window.innerHeight && top <= 2 * window.innerHeight;
}

/**
 * WebView decodes an image on the JavaFX thread, whole, and keeps all its pixels. So the page asks Java what each image is
 * before it loads one, and for a large one has it make a copy of the size that is shown. The first copy of a picture near
 * the view waits for no event of the page, since WebView sends those only as it paints, and in no fixed order.
 */
export class ImageCache {
  /** The one that was used longest ago comes first. */
  private readonly byUrl = new Map<string, Picture>();
  private readonly byId = new Map<number, Picture>();
  private readonly viewers = new WeakMap<Element, Viewer>();
  private readonly copied = new Set<Picture>();
  /** The remote ones that have not come yet. */
  private readonly awaited = new Set<Picture>();
  private readonly unasked = new Set<Picture>();
  private toldNear = "";
  private making: { id: number; width: number } | null = null;
  private lastId = 0;

  private readonly nearness = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const viewer = this.viewers.get(target);
        if (viewer) viewer.isNear = isIntersecting;
        viewer?.show();
      }
      this.ask();
    },
    { rootMargin: "100% 0px" },
  );

  private readonly sizes = new ResizeObserver(() => this.ask());

  constructor(private readonly host: Host) {}

  attach(viewer: Viewer, url: string): Picture {
    const picture = this.byUrl.get(url) ?? { id: ++this.lastId, url, viewers: new Set<Viewer>() };
    if (!this.byId.has(picture.id)) this.unasked.add(picture);
    this.byUrl.delete(url);
    this.byUrl.set(url, picture);
    this.byId.set(picture.id, picture);
    picture.viewers.add(viewer);
    this.viewers.set(viewer.dom, viewer);
    this.nearness.observe(viewer.dom);
    this.sizes.observe(viewer.dom);
    return picture;
  }

  /** What could not be read is looked at again when it is next shown. */
  detach(viewer: Viewer, picture: Picture): void {
    this.nearness.unobserve(viewer.dom);
    this.sizes.unobserve(viewer.dom);
    picture.viewers.delete(viewer);
    if (!picture.viewers.size && picture.facts?.width === 0) this.forget(picture);
  }

  /**
   * For a new document, once it is drawn. What it shows too stays: a download goes on, and a file is shown until it is known
   * to differ. A download that failed is tried again.
   */
  refresh(): void {
    for (const picture of this.byUrl.values()) {
      const hasFailed = isRemote(picture) && picture.facts?.use === "PLACEHOLDER";
      if (hasFailed) delete picture.facts;
      if (!picture.viewers.size) this.forget(picture);
      else if (hasFailed || picture.url.startsWith("file:")) this.unasked.add(picture);
    }
    this.host.post({ type: "downloadsKept", urls: [...this.byUrl.values()].filter(isRemote).map(({ url }) => url) });
  }

  /** Java ends its downloads when remote images are no longer allowed. */
  forgetRemote(): void {
    for (const picture of this.byUrl.values()) if (isRemote(picture)) this.forget(picture);
  }

  urlOf(id: number): string | undefined {
    return this.byId.get(id)?.url;
  }

  /** The use of a picture now. The original of a remote one comes from Java, as a copy of its full size. */
  useOf(picture: Picture): ImageFacts["use"] | undefined {
    const use = picture.facts?.use;
    return use === "SMALLER_COPY" && this.host.settings.printing && !isRemote(picture) ? "ORIGINAL" : use;
  }

  takeFacts(all: ImageFacts[]): void {
    // Only pictures that are all above the view push what is in it.
    const viewers = all.flatMap(({ id }) => [...(this.byId.get(id)?.viewers ?? [])]);
    const lastAbove = viewers
      .map(({ dom }) => dom)
      .filter((dom) => dom.getBoundingClientRect().bottom < 0)
      .sort((a, b) => a.getBoundingClientRect().bottom - b.getBoundingClientRect().bottom)
      .at(-1);
    const before = lastAbove?.getBoundingClientRect().bottom ?? 0;
    for (const facts of all) this.learn(facts);
    for (const viewer of viewers) viewer.show();
    if (lastAbove) window.scrollBy(0, lastAbove.getBoundingClientRect().bottom - before);
    for (const viewer of viewers) viewer.isNear = isNear(viewer.dom.getBoundingClientRect());
    this.trim();
    this.ask();
  }

  takeCopy(id: number, url: string | null): void {
    const [picture, width] = [this.byId.get(id), this.making?.width ?? 0];
    const done = (): void => {
      this.making = null;
      picture?.viewers.forEach((viewer) => viewer.show());
      this.trim();
      this.ask();
    };
    if (picture?.facts && !url) picture.facts.use = isRemote(picture) ? "PLACEHOLDER" : "ORIGINAL";
    if (!picture || !url) return done();
    const loaded = (): void => {
      picture.copy = { url, width };
      done();
    };
    if (!picture.copy) return loaded();
    // Loaded first, so that the copy before it stays until this one can be drawn.
    Object.assign(new Image(), { onload: loaded, onerror: loaded, src: url });
  }

  isLoading(): boolean {
    return (
      this.making !== null ||
      [...this.byUrl.values()].some(({ viewers }) => [...viewers].some((viewer) => viewer.isLoading()))
    );
  }

  /** For the facts of new pictures, and for the copy that is missed nearest to the view. */
  ask(): void {
    const fresh = [...this.unasked];
    this.unasked.clear();
    for (const picture of fresh.filter(isRemote)) {
      this.awaited.add(picture);
      for (const viewer of picture.viewers) viewer.isNear = isNear(viewer.dom.getBoundingClientRect());
    }
    this.tellNear();
    if (fresh.length) this.host.post({ type: "imagesWanted", ids: fresh.map(({ id }) => id) });
    if (this.making) return;
    const wanted = [...this.copied].flatMap((picture) => this.wantOf(picture) ?? []);
    const [first] = wanted.sort((a, b) => a.distance - b.distance);
    if (!first) return;
    this.making = { id: first.id, width: first.width };
    this.host.post({ type: "copyWanted", ...this.making });
  }

  private tellNear(): void {
    const urls = [...this.awaited]
      .filter(({ viewers }) => [...viewers].some(({ isNear }) => isNear || this.host.settings.printing))
      .map(({ url }) => url);
    if (urls.join(" ") === this.toldNear) return;
    this.toldNear = urls.join(" ");
    this.host.post({ type: "downloadsNear", urls });
  }

  private learn(facts: ImageFacts): void {
    const picture = this.byId.get(facts.id);
    if (picture) this.awaited.delete(picture);
    if (!picture || picture.facts?.version === facts.version) return;
    // A copy of the old file has no width that fits, and so stays only until a new one has come.
    if (picture.copy) picture.copy.width = 0;
    if (this.making?.id === facts.id) this.making.width = 0;
    picture.facts = facts;
    if (facts.use !== "ORIGINAL") this.copied.add(picture);
  }

  private wantOf(picture: Picture): { id: number; width: number; distance: number } | null {
    const { id, facts, copy, viewers } = picture;
    const { printing, placement } = this.host.settings;
    if (!facts || !this.useOf(picture)?.endsWith("COPY")) return null;
    const boxes = [...viewers].filter(({ isNear }) => isNear || printing).map(({ dom }) => dom.getBoundingClientRect());
    const shown = Math.max(0, ...boxes.map(({ width }) => width)) * window.devicePixelRatio * placement.zoom;
    const width = printing && boxes.length ? facts.width : Math.min(facts.width, Math.ceil(shown));
    if (!width || (copy && width <= copy.width * STRETCH && width >= copy.width / 2)) return null;
    return {
      id,
      width,
      distance: Math.min(...boxes.map(({ top, bottom }) => Math.max(0, top - window.innerHeight, -2 * bottom))),
    };
  }

  private trim(): void {
    const sizeOf = ({ copy, facts }: Picture): number => (copy?.url.length ?? 0) + (facts?.url?.length ?? 0);
    const spare = [...this.byUrl.values()].filter(
      ({ viewers }) => !this.host.settings.printing && ![...viewers].some(({ isNear }) => isNear),
    );
    let characters = spare.reduce((sum, picture) => sum + sizeOf(picture), 0);
    let unused = spare.filter(({ viewers }) => !viewers.size).length;
    for (const picture of spare) {
      if (characters <= MOST_KEPT_CHARACTERS && unused <= MOST_UNUSED_PICTURES) return;
      characters -= sizeOf(picture);
      delete picture.copy;
      if (picture.viewers.size) continue;
      this.forget(picture);
      unused--;
    }
  }

  private forget(picture: Picture): void {
    this.byUrl.delete(picture.url);
    this.byId.delete(picture.id);
    this.copied.delete(picture);
    this.awaited.delete(picture);
    this.unasked.delete(picture);
  }
}
