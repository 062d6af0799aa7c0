// Which options the Node Geometry block has, and in what form. All of it follows from their declarations.
import { COLOUR, SURFACE } from "../../src/options/materialOptions.js";
import type { OptionName, OptionsWith } from "../../src/options/noiseOptions.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";

/** They colour or light a material, or concern a texture, which the CPU cannot read. */
type Unused =
    keyof typeof COLOUR | keyof typeof SURFACE | OptionsWith<{ kind: "texture" } | { needs: readonly OptionsWith<{ kind: "texture" }>[] }>;

export type GeometryPortOption = Exclude<OptionsWith<{ kind: "number" | "vector" }>, OptionsWith<{ propertyOf: string }> | Unused>;
export type GeometryPropertyOption = Exclude<OptionName, GeometryPortOption | Unused>;

const isTexture = (name: string): boolean => NOISE_OPTIONS[name as OptionName].kind === "texture";

function isUsed(name: OptionName): boolean {
    return !(name in COLOUR || name in SURFACE || isTexture(name) || NOISE_OPTIONS[name].needs?.every(isTexture));
}

function isContinuous(name: OptionName): boolean {
    const { kind, propertyOf } = NOISE_OPTIONS[name];
    return (kind === "number" || kind === "vector") && !propertyOf;
}

const NAMES = Object.keys(NOISE_OPTIONS) as OptionName[];

export const TEXTURE_OPTIONS = NAMES.filter(isTexture);
export const PORT_OPTIONS = NAMES.filter((name) => isUsed(name) && isContinuous(name)) as GeometryPortOption[];
export const PROPERTY_OPTIONS = NAMES.filter((name) => isUsed(name) && !isContinuous(name)) as GeometryPropertyOption[];
