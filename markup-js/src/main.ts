import { connect } from "./assembly/bridge";
import { receiver } from "./host/receiver";

// Java calls this once, and then removes it.
Object.assign(window, { connectMarkupEngine: receiver(connect) });
