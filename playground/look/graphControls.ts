import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { ColorLUTBlock, NOISE_OPTIONS, type NoiseOptions, type OptionSpec } from "babylon-anisotropic-noise";
import { type Control, labelOf } from "./control.js";
import { isTwin } from "./followPaint.js";
import { noisesOf, partsOf, placingOf, propertiesOf, rampsOf } from "./noises.js";
import { refusalOf } from "./placement.js";

/** An input or a block's property, in any graph. */
export interface GraphControl extends Control {
    readonly block: NodeMaterialBlock;
    /** "value" for an InputBlock. */
    readonly property: string;
    /** Whether a change shows without a rebuild. */
    readonly live: boolean;
    /** Throws if the value is not allowed. */
    write(value: unknown): void;
}

/** The group of the inputs that neither the graph's author nor a noise singles out. */
export const OTHER_INPUTS = "Other inputs";

/** Babylon's vectors and colours. */
interface Tuple {
    asArray(): number[];
    fromArray(values: number[]): unknown;
    getClassName(): string;
}

function numberSpec(block: InputBlock, value: number): OptionSpec {
    const port = block.output.endpoints.find(({ name }) => Object.hasOwn(NOISE_OPTIONS, name));
    const option = port && NOISE_OPTIONS[port.name as keyof NoiseOptions];
    const reach = 2 ** Math.ceil(Math.log2(2 * Math.abs(value) || 1));
    const guess: readonly [number, number] = option?.kind === "number" ? option.slider : [value < 0 ? -reach : 0, reach];
    const slider: readonly [number, number] = block.min < block.max ? [block.min, block.max] : guess;
    const description = block.comments || option?.description || "";
    return { kind: "number", description, default: value, min: -Infinity, max: Infinity, slider };
}

function inputControl(block: InputBlock, id: string, group: string): GraphControl[] {
    const current = block.value as number | Tuple | undefined;
    const isFree = block.isUniform && !block.isSystemValue && !block.isConstant && !block.animationType && block.output.hasEndpoints;
    if (!isFree || !(typeof current === "number" || /^(Vector|Color)/.test(current?.getClassName?.() ?? ""))) return [];
    const value = typeof current === "number" ? current : current!.asArray();
    const description = block.comments ?? "";
    let spec: Control["spec"];
    if (typeof value === "number") spec = numberSpec(block, value);
    else if ((current as Tuple).getClassName().startsWith("Color")) spec = { kind: "color", description };
    else spec = { kind: "vector", description, default: value };

    const write = (given: unknown): void => {
        const count = [value].flat().length;
        const listed = [given].flat() as number[];
        // A preset's drift may have a third number under one mapping, and none under another.
        const isDrift = listed.length > 1 && block.output.endpoints.some(({ name }) => name === "drift");
        const numbers = isDrift ? [...listed, 0].slice(0, count) : listed;
        if (numbers.length !== count || !numbers.every(Number.isFinite)) {
            throw new RangeError(`Input ${JSON.stringify(id)} is ${JSON.stringify(given)}; it takes ${count} finite number(s).`);
        }
        if (typeof current === "number") block.value = numbers[0];
        else current!.fromArray(numbers);
    };
    return [
        {
            id,
            label: labelOf(block.name).replace(`${group.replace("Noise: ", "")} `, ""),
            group,
            spec,
            value,
            block,
            property: "value",
            live: true,
            write,
        },
    ];
}

function propertyControl(block: NodeMaterialBlock, property: keyof NoiseOptions, id: string, group: string): GraphControl {
    const value: unknown = Reflect.get(block, property);
    const isRamp = block instanceof ColorLUTBlock;
    const prefix = isRamp ? `${block.name}: ` : "";
    const label = property === "colors" ? block.name : prefix + labelOf(property);
    const live = property === "colors" || (property === "spectrum" && value !== undefined);
    const write = (given: unknown): void => {
        Reflect.set(block, property, given);
    };
    return { id: `${id}.${property}`, label, group, spec: NOISE_OPTIONS[property], value, block, property, live, write };
}

/** A name for each block that no other of its class has. */
export function blockIds(material: NodeMaterial): Map<NodeMaterialBlock, string> {
    const counts = new Map<string, number>();
    return new Map(
        material.attachedBlocks.map((block) => {
            const key = `${block.getClassName()} ${block.name}`;
            const count = (counts.get(key) ?? 0) + 1;
            counts.set(key, count);
            return [block, count > 1 ? `${block.name} #${count}` : block.name];
        }),
    );
}

/** "veins OctaveSum" is the noise "veins". */
export const noiseName = (id: string): string => id.replace(" OctaveSum", "");

/** All that can be changed in a graph: first what its author put on show and its ramps, then each noise, then the rest. */
export function graphControls(material: NodeMaterial): GraphControl[] {
    const ids = blockIds(material);
    const inputs = new Set(material.getInputBlocks());
    const take = (wanted: (block: InputBlock) => boolean, group: string): GraphControl[] => {
        const taken = [...inputs].filter(wanted);
        for (const block of taken) inputs.delete(block);
        return taken.flatMap((block) => inputControl(block, ids.get(block)!, group));
    };
    const ramps = rampsOf(material);
    const parts = new Set<NodeMaterialBlock>();

    return [
        ...take((block) => block.visibleInInspector, "Material"),
        ...ramps.filter((ramp) => !ramp.source.isConnected).map((ramp) => propertyControl(ramp, "colors", ids.get(ramp)!, "Ramps")),
        ...noisesOf(material)
            .filter((sum) => !isTwin(sum))
            .flatMap((sum) => {
                const group = `Noise: ${noiseName(ids.get(sum)!)}`;
                const own = partsOf(sum).filter((block) => !parts.has(block));
                for (const block of own) parts.add(block);
                return [
                    ...take((block) => block.output.connectedBlocks.some((target) => own.includes(target)), group),
                    ...own.flatMap((block) =>
                        propertiesOf(block).map((name) => ({
                            ...propertyControl(block, name, ids.get(block)!, group),
                            idle: refusalOf(name, placingOf(sum)),
                        })),
                    ),
                ];
            }),
        ...ramps.flatMap((ramp) =>
            (["rampMode", "filterRamp"] as const).map((name) => propertyControl(ramp, name, ids.get(ramp)!, "Ramp settings")),
        ),
        ...take(() => true, OTHER_INPUTS),
    ];
}
