import type { Settings } from "../../host/settings";

/** A source that names a file under the base directory, as opposed to a URL or an absolute path. */
export function isRelative(src: string): boolean {
  return src !== "" && !/^([a-z][a-z\d+.-]*:|[/\\])/i.test(src);
}

const DRIVE_PATH = /^[a-z]:([/\\]|%5c)/i;

/** A percent sign that starts no character, as in "100%.png", is part of a file's name. */
function withLiteralPercents(path: string): string {
  return path.replace(/(%[\da-f]{2})+|%/gi, (escapes) => {
    try {
      decodeURIComponent(escapes);
      return escapes;
    } catch {
      return escapes.replaceAll("%", "%25");
    }
  });
}

/** Java's FileSources finds files by the same rules. */
function parse(src: string, baseUrl: string): URL {
  if (DRIVE_PATH.test(src)) return parse(`file:///${src.replaceAll("#", "%23")}`, baseUrl);
  const url = new URL(src.replace(/^\/\//, "https://"), baseUrl);
  if (url.protocol !== "file:") return url;
  // Markdown tools write a backslash as an escape.
  return new URL(withLiteralPercents(src).replace(/%5c/gi, "/"), baseUrl);
}

/** The URL to load for an image's `src`, or null when it may not or cannot be loaded. */
export function resolveSource(src: string, { baseUrl, remoteImages, resources }: Settings): string | null {
  if (Object.hasOwn(resources, src)) return resources[src] ?? null;
  if (src.startsWith("data:")) return src;
  let url: URL;
  try {
    url = parse(src.trim(), baseUrl);
  } catch {
    return null;
  }
  if (url.protocol === "http:" || url.protocol === "https:") return remoteImages ? url.href : null;
  // A file URL with a host is fetched over the network, by FTP or from a Windows share.
  const isOnThisMachine = url.protocol === "file:" && !url.host && !/^\/(\/|%2f)/i.test(url.pathname);
  return isOnThisMachine || url.href.startsWith(new URL(baseUrl).href) ? url.href : null;
}
