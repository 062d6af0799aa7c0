import { serveUnwrapping } from "../../tools/export/worker.js";

serveUnwrapping(self);
