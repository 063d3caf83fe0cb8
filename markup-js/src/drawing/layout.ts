import { type Layout, parseLayout, pixelsOf, writeLayout } from "../document/layout";
import { drawnColor, drawnFill, drawnLine } from "./colors";
import { drawnFont } from "./fonts";

const SIDES = ["top", "right", "bottom", "left"];

/** The colour of each side in the dark theme, if any side has one. */
function darkBorders(layout: Layout): string | undefined {
  const colors = SIDES.map((side) => {
    const [, width, color] = /^(\S+) \S+ (.+)$/.exec(layout[`border-${side}`] ?? layout.border ?? "") ?? [];
    return color ? drawnLine(color, pixelsOf(width) > 2 || color === layout["background-color"]) : null;
  });
  return colors.some(Boolean)
    ? `--dark-border-color: ${colors.map((color) => color ?? "currentcolor").join(" ")}`
    : undefined;
}

/** The attributes that draw a layout, with what the dark theme and the fallback fonts need. */
export function drawnLayout(style: string): Record<string, string> {
  const layout = parseLayout(style);
  const { "background-color": fill, color, "font-family": family, ...plain } = layout;
  const filled = fill ? drawnFill(fill) : {};
  const parts = [
    writeLayout(plain),
    filled.style,
    color && drawnColor(color).style,
    family && drawnFont(family).style,
    darkBorders(layout),
  ];
  return { ...filled, style: parts.filter(Boolean).join("; ") };
}

/** For a view that makes its own element. */
export function drawLayoutOn(element: HTMLElement, layout: Layout): void {
  const { style = "", "data-fill": tone } = drawnLayout(writeLayout(layout) ?? "");
  element.style.cssText = style;
  if (tone) element.dataset.fill = tone;
  else delete element.dataset.fill;
}
