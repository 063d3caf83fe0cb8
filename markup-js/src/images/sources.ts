import type { Settings } from "../host/messages";

/** A source that names a file under the base directory, as opposed to a URL or an absolute path. */
export function isRelative(src: string): boolean {
  return src !== "" && !/^([a-z][a-z\d+.-]*:|[/\\])/i.test(src);
}

/** The URL to load for an image's `src`, or null when it may not or cannot be loaded. */
export function resolveSource(src: string, { baseUrl, remoteImages, resources }: Settings): string | null {
  if (Object.hasOwn(resources, src)) return resources[src] ?? null;
  if (src.startsWith("data:")) return src;
  let url: URL;
  try {
    url = new URL(src.replace(/^\/\//, "https://"), baseUrl);
  } catch {
    return null;
  }
  if (url.protocol === "http:" || url.protocol === "https:") return remoteImages ? url.href : null;
  // A file URL with a host is fetched over the network, by FTP or from a Windows share.
  const isOnThisMachine = url.protocol === "file:" && !url.host && !/^\/(\/|\\|%2f|%5c)/i.test(url.pathname);
  return isOnThisMachine || url.href.startsWith(new URL(baseUrl).href) ? url.href : null;
}
