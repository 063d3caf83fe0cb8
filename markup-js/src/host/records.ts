export interface RegionButton {
  id: string;
  label: string;
}

/** In the control's coordinates. */
export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Java's limits for loading. Editing stays within them too, or a saved document might not open again. */
export interface Limits {
  characters: number;
  blocks: number;
  elements: number;
  nesting: number;
  cells: number;
  columns: number;
}

/** One element of a host's extension, or of Markdown's own, as in Java's `ExtensionElement`. */
export interface ExtensionElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  from: number;
  to: number;
}

/** Java's PageRangeMark. */
export interface RangeMark {
  from: number;
  to: number;
  styleClass: string;
  id: string;
  tooltip: string;
}

/** The link that the caret or the pointer is on. */
export interface PointedLink {
  href: string;
  from: number;
  to: number;
  hovered: boolean;
  locked: boolean;
  bounds: Bounds;
}

/** A language's quotation marks, with any space that goes inside them. */
export interface Quotes {
  open: string;
  close: string;
  openSingle: string;
  closeSingle: string;
}
