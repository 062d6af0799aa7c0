import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialSystemValues as SystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Observer } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { SURFACE_ROW } from "../../src/surface/surfaceData.js";
import { NOISE_FRAGMENT } from "./fragments.js";
import { derivative, type SurfaceHandle, type SurfacePart, type SurfaceRequest } from "./shaderHost.js";
import type { Symbols } from "../../src/shader/template.js";
import surfaceGlsl from "../../src/mappings/surface.glsl";
import surfaceWgsl from "../../src/mappings/surface.wgsl";
import vertexGlsl from "../../src/mappings/vertexSurface.glsl";
import vertexWgsl from "../../src/mappings/vertexSurface.wgsl";
import { isDeformed, skinScale } from "../../runtime/deformation.js";
import { uvKind } from "../../runtime/geometrySurfaces.js";
import { MeshBinding } from "../../runtime/meshBinding.js";
import type { StageWriter } from "./stageWriter.js";

const FRAGMENTS = [
    { glsl: surfaceGlsl, wgsl: surfaceWgsl },
    { glsl: vertexGlsl, wgsl: vertexWgsl },
];

/** Carries a mesh's precomputed surface through the vertex stage to the pixels, for all noises of a material that ask alike. */
export class SurfaceStage {
    private readonly bindings = new Map<AbstractMesh, { binding: MeshBinding; observer: Observer<Node> }>();
    /** The mesh whose defines or uniforms are being set. */
    private current?: MeshBinding;
    private readonly symbols: Symbols;
    private readonly variable: string;

    /** Writes the vertex stage's part. */
    constructor(
        vertex: StageWriter,
        private readonly request: SurfaceRequest,
        private readonly suffix: string,
    ) {
        const define = (name: string, value: (binding: MeshBinding) => boolean | number | undefined): string => {
            vertex.runtime.defines.set(`NOISE_${name}${suffix}`, () => (this.current && value(this.current)) ?? false);
            return `NOISE_${name}${suffix}`;
        };
        const strained = request.deformation === "adaptive" && define("STRAINED", (binding) => binding.strained);
        this.symbols = {
            PROJECTED: define("PROJECTED", (binding) => binding.projected),
            FACETED: define("FACETED", (binding) => binding.projected && binding.data?.faceted),
            WINDOW: request.compensated ? define("WINDOW", (binding) => binding.window.count) : 1,
            COARSER: request.compensated ? define("COARSER", (binding) => -binding.window.lowest) : 0,
            STRAINED: strained,
            FAR_UVS: define("FAR_UVS", (binding) => !binding.projected && binding.data?.uvOrigin.some(Boolean)),
            // Precomputed tangents know nothing of bones and morphs.
            VERTEX_FOOTPRINT: define("VERTEX_FOOTPRINT", (binding) => !binding.projected && !isDeformed(binding.mesh)),
        };
        vertex.include("noise", [NOISE_FRAGMENT], {});
        const symbols = {
            ...this.symbols,
            COMPENSATED: request.compensated,
            OBJECT_UNITS: request.units === "object",
            SURFACE_ROW,
            RECORDS: vertex.recordTexture(`noiseRecords${suffix}`),
            STRAINS: strained && vertex.recordTexture(`noiseStrains${suffix}`, strained),
        };
        vertex.include(`surface${suffix}`, FRAGMENTS, symbols, suffix);

        const info = vertex.uniform(`noiseMesh${suffix}`, (out) => {
            if (this.current?.data) out.set([...this.current.data.uvOrigin, skinScale(this.current.mesh)]);
        });
        const index = vertex.wgsl ? "i32(vertexInputs.vertexIndex)" : "gl_VertexID";
        const values = [index, vertex.input("position"), vertex.input(uvKind(request.uvSet)), vertex.world(), `${info}.xyz`];
        this.variable = vertex.declare("NoiseSurface", `noiseSurfaceAt${suffix}`, `noiseVertexSurface${suffix}(${values.join(", ")})`);
    }

    /** The surface in a stage. */
    handle(stage: StageWriter): SurfaceHandle {
        const { variable, suffix } = this;
        stage.once(variable, () => {
            if (!stage.vertex) {
                stage.declare("NoiseSurface", variable);
                this.receive(stage, "coord", "shape");
                for (const axis of "xy") stage.line(`${variable}.d${axis} = ${derivative(stage, axis, `${variable}.coord`)};`);
                if (this.symbols.STRAINED) this.receive(stage, "strainDiagonal", "strainShear");
            }
            return variable;
        });
        return {
            variable,
            // Vertices have no faces to consult.
            symbols: stage.vertex ? { ...this.symbols, FACETED: false } : this.symbols,
            need: (part) => void (stage.vertex || stage.once(part + suffix, () => (this.fill(stage, part), part))),
            window: () => this.current?.window.count ?? 1,
            origin: () => this.current?.origin() ?? [0, 0],
        };
    }

    private receive(stage: StageWriter, ...fields: string[]): void {
        for (const field of fields) {
            stage.line(
                `${this.variable}.${field} = ${stage.receive(`v_noise_${field}${this.suffix}`, () => `${this.variable}.${field}`)};`,
            );
        }
    }

    private fill(stage: StageWriter, part: SurfacePart): void {
        const { variable, suffix } = this;
        if (part === "axes") return this.receive(stage, "axisU", "axisV");
        if (part === "position") {
            // Less the mesh's own place, so that its derivatives stay precise far from the origin.
            const position = stage.receive("v_noise_position", (vertex) => `${vertex.worldPosition()}.xyz - ${vertex.world()}[3].xyz`);
            for (const axis of "xy") stage.line(`${variable}.positionD${axis} = ${derivative(stage, axis, position)};`);
            return;
        }
        const vertex = stage.vertexStage;
        const { scene } = stage.state.sharedData;
        const viewport = vertex.uniform(`noiseViewport${suffix}`, (out) => {
            const { width = 1, height = 1 } = scene.getEngine().currentViewport ?? {};
            out.set([width * scene.getEngine().getRenderWidth(), height * scene.getEngine().getRenderHeight()]);
        });
        const values = [variable, vertex.worldPosition(), vertex.input(SystemValues.ViewProjection), `${viewport}.xy`];
        vertex.line(`${variable}.footprint = noiseVertexFootprint${suffix}(${values.join(", ")});`);
        this.receive(stage, "footprint");
    }

    /** Makes a mesh the one that defines and uniforms describe. False while it cannot be drawn. */
    select(mesh: AbstractMesh): boolean {
        let entry = this.bindings.get(mesh);
        if (!entry) {
            entry = { binding: new MeshBinding(mesh, this.request), observer: mesh.onDisposeObservable.add(() => this.forget(mesh)) };
            this.bindings.set(mesh, entry);
        }
        this.current = entry.binding;
        return entry.binding.refresh();
    }

    bind(effect: Effect, mesh: AbstractMesh): void {
        this.select(mesh);
        const { current, suffix } = this;
        if (current?.records) effect.setTexture(`noiseRecords${suffix}`, current.records);
        if (current?.strains) effect.setTexture(`noiseStrains${suffix}`, current.strains);
    }

    private forget(mesh: AbstractMesh): void {
        const entry = this.bindings.get(mesh);
        entry?.binding.dispose();
        entry?.observer.remove(true);
        this.bindings.delete(mesh);
        this.current = undefined;
    }

    dispose(): void {
        for (const mesh of this.bindings.keys()) this.forget(mesh);
    }
}
