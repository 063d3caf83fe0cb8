import { JSDOM } from "jsdom";

// A document only to make elements with: the engine's logic must work on the state alone.
Object.assign(globalThis, { document: new JSDOM().window.document });
