import { connect } from "./bridge";
import { receiver } from "./host/receiver";

// Java calls this once, and then removes it.
Object.assign(window, { connectMarkupEngine: receiver(connect) });
// The one signal that reaches Java before it has passed in the bridge.
alert("loaded");
