import { JSDOM } from "jsdom";

// Only the HTML parser: the engine's logic must work on the state alone.
Object.assign(globalThis, { DOMParser: new JSDOM().window.DOMParser });
