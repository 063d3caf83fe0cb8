import type { Host } from "../host/messages";

/** Such signs as © and ↔ are emoji only when a selector, a skin tone or a joiner says so. */
const FIRST = String.raw`\p{EPres}(?!\ufe0e)|(?=[\u{1f000}-\u{1faff}])[\p{Emoji}\p{Cn}]|\p{ExtPict}(?=\ufe0f|\p{EMod}|\u200d\p{ExtPict})`;
const ENDING = String.raw`\ufe0f?\p{EMod}?[\u{e0020}-\u{e007f}]*`;

/** The source of a pattern for one emoji, as a reader counts them. */
export const EMOJI = String.raw`\p{RI}{2}|[#*0-9]\ufe0f?\u20e3|(?:${FIRST})${ENDING}(?:\u200d\p{ExtPict}${ENDING})*`;

/** Gives each emoji a style class, and has Java fetch the picture for it when it is first drawn. */
export class EmojiPictures {
  private readonly seen = new Set<string>();
  private wanted: string[] = [];
  private sheet: HTMLStyleElement | undefined;

  constructor(private readonly host: Host) {}

  /** The name is that in the picture set: code points without selectors. */
  classOf(emoji: string): string {
    const name = [...emoji.replaceAll("\ufe0f", "")].map((part) => part.codePointAt(0)?.toString(16)).join("-");
    if (!this.seen.has(name)) this.wanted.push(name);
    this.seen.add(name);
    return `markup-emoji emoji-${name}`;
  }

  requestNew(): void {
    if (this.wanted.length) this.host.post({ type: "emojiWanted", names: this.wanted });
    this.wanted = [];
  }

  show(urls: Record<string, string>): void {
    this.sheet ??= document.head.appendChild(document.createElement("style"));
    for (const [name, url] of Object.entries(urls))
      this.sheet.sheet?.insertRule(`.markup-emoji.emoji-${name} { outline: 0; background-image: url(${url}) }`);
  }
}
