import type { MadeFont } from "../host/shaping";

/** Java's `TextShaper` names it too. */
export const LABEL_FAMILY = "markup-labels";

/** At most about 20 MB. A long text in Hindi needs one or two thousand. */
const MOST_GLYPHS = 16_000;
const MOST_FONTS = 160;

type Installed = Omit<MadeFont, "base64"> & { face: FontFace };

/** The fonts that Java has made for the page. */
export class MadeFonts {
  private installed: Installed[] = [];
  /** How many times the limits apply. What is on the page may need more by itself, as when all of a book is printed. */
  private allowance = 1;

  add({ base64, ...font }: MadeFont): void {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    // Given its bytes, a font is ready at once. Given a URL, it would be a frame late.
    const face = new FontFace(font.family, bytes.buffer, { unicodeRange: font.unicodeRange });
    this.remove(({ bank, first }) => bank === font.bank && first >= font.first);
    document.fonts.add(face);
    this.installed.push({ ...font, face });
  }

  /** Labels are not drawn again, so theirs stay. */
  clear(): void {
    this.remove(({ family }) => family !== LABEL_FAMILY);
  }

  isOverLimit(): boolean {
    return this.fullness() > this.allowance;
  }

  /** Call this when there are only the fonts that the page needs. */
  leaveRoom(): void {
    this.allowance = Math.max(1, 2 * this.fullness());
  }

  private fullness(): number {
    const glyphs = this.installed.reduce((sum, { count }) => sum + count, 0);
    return Math.max(glyphs / MOST_GLYPHS, this.installed.length / MOST_FONTS);
  }

  private remove(isUnwanted: (font: Installed) => boolean): void {
    for (const { face } of this.installed.filter(isUnwanted)) document.fonts.delete(face);
    this.installed = this.installed.filter((font) => !isUnwanted(font));
  }
}
