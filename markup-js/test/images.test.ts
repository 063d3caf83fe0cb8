import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Transform } from "prosemirror-transform";
import { parseHtml } from "../src/document/parse";
import { ImageCache } from "../src/features/images/cache";
import { resolveSource } from "../src/features/images/sources";
import { LocalImages } from "../src/features/images/tracking";

describe("images", () => {
  const settings = { baseUrl: "file:///docs/", remoteImages: false, resources: { "logo.png": "data:logo" } };
  for (const [src, url] of [
    ["a b.png", "file:///docs/a%20b.png"],
    ["../a.png", "file:///a.png"],
    ["C:\\My files\\#1.png", "file:///C:/My%20files/%231.png"],
    ["c:/a.png", "file:///c:/a.png"],
    ["C:%5Cb%5Ca.png", "file:///C:/b/a.png"],
    ["ö 100%.png", "file:///docs/%C3%B6%20100%25.png"],
    ["50%de%20x/%C3%B6.png", "file:///docs/50%25de%2520x/%C3%B6.png"],
    ["%5C%5Cexample.org%5Ca.png", null],
    ["file:///%5Cexample.org/a.png", null],
    ["logo.png", "data:logo"],
    ["constructor", "file:///docs/constructor"],
    ["https://example.org/a.png", null],
    ["//example.org/a.png", null],
    ["\\\\example.org\\a.png", null],
    ["file://example.org/a.png", null],
    ["file:////example.org/a.png", null],
    ["jar:http://example.org/a.jar!/a.png", null],
    ["ftp://example.org/a.png", null],
  ]) {
    it(`resolves ${src} without remote images`, () => assert.equal(resolveSource(src, settings), url));
  }

  it("reports the first and the last use", () => {
    const doc = (...sources) => parseHtml(`<p>${sources.map((src) => `<img src="${src}">`).join("x")}</p>`);
    const images = new LocalImages(doc("a", "a"));
    const edit = (from, to) => [new Transform(from).replaceWith(0, from.content.size, to.content)];
    assert.deepEqual(images.update(edit(doc("a", "a"), doc("a"))), { added: [], deleted: [], regions: {} });
    assert.deepEqual(images.update(edit(doc("a"), doc("b", "data:c"))), { added: ["b"], deleted: ["a"], regions: {} });
    assert.deepEqual(images.sources, ["b"]);
  });

  function useSilentPage(test) {
    const Silent = class {
      observe() {}
    };
    const globals = { IntersectionObserver: Silent, ResizeObserver: Silent };
    Object.assign(globalThis, globals);
    test.after(() => Object.keys(globals).forEach((name) => Reflect.deleteProperty(globalThis, name)));
  }

  it("show a photo near the view without any event of the page", (test) => {
    useSilentPage(test);
    const posted = [];
    const imageCache = new ImageCache({
      settings: { placement: { zoom: 1 } },
      post: (message) => posted.push(message),
    });
    const [far, near] = [2.1, 1.9].map((views) => {
      const top = views * window.innerHeight;
      const dom = { getBoundingClientRect: () => ({ top, bottom: top + 100, width: 150 }) };
      return imageCache.attach({ dom, isNear: false, show() {} }, `${top}.jpg`);
    });
    imageCache.receiveFacts(
      [far, near].map(({ id }) => ({ id, use: "SMALLER_COPY", width: 3000, height: 2000, url: null, version: "1" })),
    );
    imageCache.receiveCopy(near.id, "data:copy");
    const asked = posted.filter(({ type }) => type === "scaledImageWanted");
    assert.deepEqual(asked, [{ type: "scaledImageWanted", id: near.id, width: 150 }]);
    assert.deepEqual(near.copy, { url: "data:copy", width: 150 });
  });

  it("keep only so many copies of photos that are far from the view", (test) => {
    useSilentPage(test);
    const imageCache = new ImageCache({ settings: {}, post() {} });
    const all = Array.from({ length: 10 }, (unused, index) => {
      const entry = imageCache.attach({ dom: {}, isNear: index === 0, show() {} }, `${index}.jpg`);
      imageCache.receiveCopy(entry.id, "x".repeat(10_000_000));
      return entry;
    });
    const kept = all.filter(({ copy }) => copy).map(({ url }) => url);
    assert.deepEqual(kept, ["0.jpg", "8.jpg", "9.jpg"]);
  });

  it("load from a share however its name is spelt", () => {
    const on = (baseUrl) => resolveSource("a.png", { baseUrl, remoteImages: false, resources: {} });
    assert.equal(on("file://FILESRV/docs/"), "file://filesrv/docs/a.png");
    assert.equal(on("file://srv/Bücher/"), "file://srv/B%C3%BCcher/a.png");
  });
});
