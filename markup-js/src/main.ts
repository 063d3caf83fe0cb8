import { connect } from "./bridge";

// Java calls this once, and then removes it.
Object.assign(window, { connectMarkupEngine: connect });
// The one signal that reaches Java before it has passed in the bridge.
alert("loaded");
