// Babylon's glTF exporter, for all but the meshes. It has no hook by which to replace a mesh or a material, and the scene must not be
// changed for it to see other ones. Nor does it tell which node became which, or whether it was mirrored on the way.
import type { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** The private members that are replaced or called. */
interface Exporter {
    _nodeMap: Map<Node, number>;
    _skinMap: Map<Skeleton, object>;
    _materialExporter: { _finishMaterialAsync(json: object, material: Material): Promise<void> };
    _listAvailableSkeletons(): void;
    _exportBuffers(): void;
    _exportMeshAsync(): Promise<undefined>;
    _exportSceneAsync(): Promise<void>;
    _exportNodesAsync(roots: Node[], state: { convertToRightHanded: boolean; wasAddedByNoopNode: boolean }): Promise<number[]>;
    _exportMaterialAsync(material: Material, buffers: object, subMesh: undefined, primitive: { material?: number }): Promise<void>;
    _setNodeTransformation(json: object, node: TransformNode, convertToRightHanded: boolean): void;
    generateGLBAsync(name: string): Promise<{ files: Record<string, Blob> }>;
    dispose(): void;
}

type ExporterClass = new (scene: Scene, options: { shouldExportNode(node: Node): boolean }) => Exporter;

/** A file with nodes, skins, animations, cameras, lights and materials, but no meshes. */
export interface Outline {
    glb: Uint8Array;
    nodes: Map<Node, number>;
    /** The nodes whose x was negated. */
    mirrored: Set<Node>;
    /** Those of the plain materials that glTF can hold. */
    materials: Map<Material, number>;
    /** Of each baked material, what its maps leave out, such as a clear coat. The textures are in the file. */
    extensions: Map<Material, Record<string, object> | undefined>;
}

export interface OutlineRequest {
    scene: Scene;
    nodes: Set<Node>;
    /** Those of the nodes that hang on bones, where the exporter does not look. They are written as roots. */
    attached: Node[];
    plain: Material[];
    baked: Material[];
    /** The translation, rotation and scale that a node gets in the file. */
    placeOf(node: TransformNode, isMirrored: boolean): object;
}

/** The exporter makes these to convert a material's maps, and leaves them in the scene. Its unnamed ones are white stand-ins. */
const isScratch = ({ name }: BaseTexture): boolean => /^(resized|baseColorOpacityTexture$|MetalRoughTexture$|$)/.test(name ?? "");

/** An object with some members replaced, for the exporter's eyes only. */
const seenAs = <Seen extends object>(object: Seen, members: object): Seen =>
    new Proxy(object, { get: (_, key) => Reflect.get(Object.hasOwn(members, key) ? members : object, key) });

async function writeOutline(Exporter: ExporterClass, request: OutlineRequest): Promise<Outline> {
    const { scene, nodes, attached, plain, baked, placeOf } = request;
    const exporter = new Exporter(scene, { shouldExportNode: (node) => nodes.has(node) });
    const outline: Omit<Outline, "glb"> = { nodes: exporter._nodeMap, mirrored: new Set(), materials: new Map(), extensions: new Map() };
    const { _exportSceneAsync: exportScene, _exportNodesAsync: exportNodes } = exporter;
    exporter._listAvailableSkeletons = (): void => {
        // Of any other it would write a part, and warn.
        const isWhole = ({ bones }: Skeleton): boolean => bones.every((bone) => nodes.has(bone.getTransformNode() as Node));
        for (const skeleton of scene.skeletons.filter(isWhole)) exporter._skinMap.set(skeleton, { joints: [] });
    };
    exporter._exportBuffers = (): void => undefined;
    exporter._exportMeshAsync = async (): Promise<undefined> => undefined;
    exporter._exportNodesAsync = (roots, state): Promise<number[]> => {
        const isOwn = !state.wasAddedByNoopNode && state.convertToRightHanded !== scene.useRightHandedSystem;
        return exportNodes.call(exporter, isOwn ? [...roots, ...attached] : roots, state);
    };
    // Its own takes anything under 0.001 for 0, which shows below a node that scales by 100.
    exporter._setNodeTransformation = (json, node, convertToRightHanded): void => {
        if (convertToRightHanded) outline.mirrored.add(node);
        Object.assign(json, placeOf(node, convertToRightHanded));
    };
    exporter._exportSceneAsync = async (): Promise<void> => {
        await exportScene.call(exporter);
        for (const material of plain) {
            const primitive: { material?: number } = {};
            // In the specular workflow it would fold the reflectivity, which an unlit material ignores, into the colour.
            const seen = Reflect.get(material, "unlit") ? seenAs(material, { isMetallicWorkflow: () => true }) : material;
            await exporter._exportMaterialAsync(seen, { uv: true }, undefined, primitive).catch((cause: unknown) => {
                throw new Error(`Material ${JSON.stringify(material.name)} cannot be exported: ${(cause as Error).message ?? cause}`, {
                    cause,
                });
            });
            if (primitive.material !== undefined) outline.materials.set(material, primitive.material);
        }
        for (const material of baked) {
            const json: { pbrMetallicRoughness: object; extensions?: Record<string, object> } = { pbrMetallicRoughness: {} };
            await exporter._materialExporter._finishMaterialAsync(json, material);
            outline.extensions.set(material, json.extensions);
        }
    };

    const before = new Set(scene.textures);
    try {
        const { files } = await exporter.generateGLBAsync("outline");
        return { ...outline, glb: new Uint8Array(await files["outline.glb"].arrayBuffer()) };
    } finally {
        exporter.dispose();
        const added = scene.textures.filter((texture) => !before.has(texture) && isScratch(texture));
        for (const texture of added) if (!scene.materials.some((material) => material.hasTexture(texture))) texture.dispose();
    }
}

/** Loads the optional peer, and gives the function that runs it. */
export async function loadGltfExporter(): Promise<(request: OutlineRequest) => Promise<Outline>> {
    // Within a try, esbuild leaves a missing package to fail here, where it can be named.
    try {
        const { GLTFExporter } = await import(/* webpackMode: "eager" */ "@babylonjs/serializers/glTF/2.0/glTFExporter.js");
        await import(/* webpackMode: "eager" */ "@babylonjs/serializers/glTF/2.0/Extensions/index.js");
        return (request) => writeOutline(GLTFExporter as unknown as ExporterClass, request);
    } catch (cause) {
        throw new Error(
            'exportGlb needs the package "@babylonjs/serializers". Install it beside @babylonjs/core, and restart the bundler.',
            {
                cause,
            },
        );
    }
}
