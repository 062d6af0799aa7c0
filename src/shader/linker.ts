import type { NoiseProgram, Stage, StageProgram } from "./program.js";

/** Joins the programs of one material. */
export class Linker {
    private readonly seen = new Set<string>();

    /** The part of a program that none before it has brought. */
    add(program: NoiseProgram): NoiseProgram {
        return {
            ...program,
            vertex: this.addStage("vertex", program.vertex),
            fragment: this.addStage("fragment", program.fragment),
            defines: this.unseen("define", program.defines),
            varyings: this.unseen("varying", program.varyings),
            surfaces: this.unseen("surface", program.surfaces),
        };
    }

    private addStage(stage: Stage, { inputs, uniforms, samplers, functions, statements }: StageProgram): StageProgram {
        return {
            inputs: this.unseen(`${stage} input`, inputs),
            uniforms: this.unseen(`${stage} uniform`, uniforms),
            samplers: this.unseen(`${stage} sampler`, samplers),
            functions: this.unseen(`${stage} function`, functions),
            statements: this.unseen(`${stage} statement`, statements),
        };
    }

    private unseen<Item extends string | { name: string }>(kind: string, items: Item[]): Item[] {
        return items.filter((item) => {
            const key = `${kind}: ${typeof item === "string" ? item : item.name}`;
            const isNew = !this.seen.has(key);
            this.seen.add(key);
            return isNew;
        });
    }
}
