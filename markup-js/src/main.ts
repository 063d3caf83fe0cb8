import { connect } from "./bridge";

// Java calls this once, and then removes it.
Object.assign(window, { connectMarkupEngine: connect });
