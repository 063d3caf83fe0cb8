// Keeps text readable on its fill. The dark theme shows a document's own colours lighter or darker, in the same hue. Any
// text then has a contrast of over 4.5 on any background.
const MIN_TEXT_LUMINANCE = 0.4;
const PLAIN_TEXT_LUMINANCE = 0.75;
const MAX_BACKGROUND_LUMINANCE = 0.045;

// As in Java's `FillTone`. Below the first, white has more contrast than black. Above the second, the usual colours do.
const DARK_BELOW = 0.179;
const PALE_ABOVE = 0.7;

/** Red, green, blue and opacity, each up to 255. */
type Channels = number[];

function cached<T>(compute: (color: string) => T): (color: string) => T {
  const known = new Map<string, T>();
  return (color) => {
    if (!known.has(color)) known.set(color, compute(color));
    return known.get(color) as T;
  };
}

const channelsOf = cached((color): Channels => {
  if (color.startsWith("#")) return color.match(/\w\w/g)?.map((pair) => parseInt(pair, 16)) ?? [];
  const probe = document.head.appendChild(document.createElement("meta"));
  // A name that is no colour leaves this.
  probe.style.color = "transparent";
  probe.style.color = color;
  const found = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
  probe.remove();
  return found.map((value, index) => Number(value) * (index === 3 ? 255 : 1));
});

function luminance([red = 0, green = 0, blue = 0]: Channels): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function mixed(color: string, target: number, share: number): Channels {
  return channelsOf(color)
    .slice(0, 3)
    .map((value) => Math.round(value + (target - value) * share));
}

function mixedUntil(color: string, target: number, isEnough: (luminance: number) => boolean): string {
  for (let share = 0; ; share += 0.02) {
    const channels = mixed(color, target, Math.min(share, 1));
    if (share >= 1 || isEnough(luminance(channels))) return `rgb(${channels.join(", ")})`;
  }
}

/** A colour of text as the dark theme draws it. Black stands for ordinary text, which should not turn grey. */
export const lightened = cached((color) => {
  const isBlackish = mixed(color, 0, 0).every((value) => value <= 0x30);
  return mixedUntil(color, 255, (found) => found >= (isBlackish ? PLAIN_TEXT_LUMINANCE : MIN_TEXT_LUMINANCE));
});

const darkened = cached((color) => mixedUntil(color, 0, (found) => found <= MAX_BACKGROUND_LUMINANCE));

/** By this markup.css chooses the colour of text that has none. A fill that is mostly transparent has no tone. */
const toneOf = cached((fill): "dark" | "medium" | "pale" | null => {
  const opacity = (channelsOf(fill)[3] ?? 255) / 255;
  const found = luminance(mixed(fill, 255, 1 - opacity));
  return opacity < 0.5 ? null : found < DARK_BELOW ? "dark" : found > PALE_ABOVE ? "pale" : "medium";
});

/** The attributes that draw a colour of text. editing.css uses the variable in the dark theme. */
export function drawnColor(color: string): Record<string, string> {
  return { style: `color: ${color}; --dark-color: ${lightened(color)}` };
}

export function drawnFill(color: string): Record<string, string> {
  const tone = toneOf(color);
  const style = `background-color: ${color}; --dark-background-color: ${darkened(color)}`;
  return tone ? { style, "data-fill": tone } : { style };
}

/** A border's colour in the dark theme. A wide one is a part of its box's fill, and a grey one is like the editor's own. */
export function drawnLine(color: string, isFill: boolean): string {
  const channels = channelsOf(color).slice(0, 3);
  return isFill
    ? darkened(color)
    : Math.max(...channels) - Math.min(...channels) < 32
      ? "var(--markup-border-color)"
      : color;
}
