import { JSDOM } from "jsdom";

// Only to make elements and send events with: the engine's logic must work on the state alone.
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
