// The dark theme shows a document's own colours lighter or darker, in the same hue. Any text then has a contrast of over
// 4.5 on any background.
const MIN_TEXT_LUMINANCE = 0.4;
const PLAIN_TEXT_LUMINANCE = 0.75;
const MAX_BACKGROUND_LUMINANCE = 0.045;

type Channels = number[];

function channelsOf(color: string): Channels {
  if (color.startsWith("#")) return color.match(/\w\w/g)?.map((pair) => parseInt(pair, 16)) ?? [];
  const probe = document.head.appendChild(document.createElement("meta"));
  probe.style.color = color;
  const found = getComputedStyle(probe).color.match(/[\d.]+/g) ?? [];
  probe.remove();
  return found.slice(0, 3).map(Number);
}

function luminance([red = 0, green = 0, blue = 0]: Channels): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** Black stands for ordinary text, which should not turn grey. */
function isBlackish(color: string): boolean {
  return channelsOf(color)
    .slice(0, 3)
    .every((value) => value <= 0x30);
}

function mixedUntil(color: string, target: number, isEnough: (luminance: number) => boolean): string {
  const start = channelsOf(color);
  for (let share = 0; ; share += 0.02) {
    const mixed = start.slice(0, 3).map((value) => Math.round(value + (target - value) * Math.min(share, 1)));
    if (share >= 1 || isEnough(luminance(mixed))) return `rgb(${mixed.join(", ")})`;
  }
}

const known = new Map<string, string>();

/** A declaration with the variable that editing.css uses in its place in the dark theme. */
export function withDarkForm(property: string, value: string): string {
  const plain = `${property}: ${value}`;
  if (!property.endsWith("color")) return plain;
  let both = known.get(plain);
  if (!both) {
    const dark =
      property === "color"
        ? mixedUntil(value, 255, (found) => found >= (isBlackish(value) ? PLAIN_TEXT_LUMINANCE : MIN_TEXT_LUMINANCE))
        : mixedUntil(value, 0, (found) => found <= MAX_BACKGROUND_LUMINANCE);
    known.set(plain, (both = `${plain}; --dark-${property}: ${dark}`));
  }
  return both;
}
