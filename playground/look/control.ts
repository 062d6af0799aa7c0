import type { OptionSpec } from "babylon-anisotropic-noise";

/** One value of a look that the user can change. */
export interface Control {
    /** Its key in the look's `values`. */
    readonly id: string;
    readonly label: string;
    /** The folder that shows it. */
    readonly group: string;
    readonly spec: OptionSpec | { readonly kind: "color"; readonly description: string };
    /** As JSON. */
    readonly value: unknown;
    /** Whether it belongs to the page's placement, and not to the look. */
    readonly places?: boolean;
    /** Why it has no effect at present. */
    readonly idle?: string;
    /** Whether it heads the controls below it, and decides which they are. */
    readonly heads?: boolean;
    /** Whether it has a value of the user's, which can be taken back. */
    readonly resettable?: boolean;
}

/** "filterWidth" becomes "filter width". */
export function labelOf(name: string): string {
    return name.replace(/([a-z])([A-Z])/g, (_, letter: string, capital: string) => `${letter} ${capital.toLowerCase()}`);
}

/** What the user has set, as JSON, by the ids of the controls. */
export type Values = Readonly<Record<string, unknown>>;

/** "worn-edges" becomes "Worn edges". */
export const titleCase = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");

export const isRecord = (value: unknown): value is Values => typeof value === "object" && !!value && !Array.isArray(value);
