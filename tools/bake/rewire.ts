import type { Wire } from "../../blocks/graphs/graphParts.js";

/** Feeds an input from another source, or from none. */
export function rewire(port: Wire, source?: Wire): void {
    port.connectedPoint?.disconnectFrom(port);
    source?.connectTo(port);
}
