import { serveUnwrapping } from "../../tools/export/atlas/unwrapWorker.js";

serveUnwrapping(self);
