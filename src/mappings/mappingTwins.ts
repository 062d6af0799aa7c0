import type { MappingName } from "./mapping.js";
import type { MappingTwin } from "./mappingTwin.js";
import { PROJECTED_TWIN } from "./projected/projectedTwin.js";
import { SOLID_TWIN } from "./solid/solidTwin.js";
import { UV_TWIN } from "./uv/uvTwin.js";

export const MAPPING_TWINS: Record<MappingName, MappingTwin> = { uv: UV_TWIN, projected: PROJECTED_TWIN, solid: SOLID_TWIN };
