import "@babylonjs/core/Animations/animatable.js";
import { Animation } from "@babylonjs/core/Animations/animation.js";
import { AnimationGroup } from "@babylonjs/core/Animations/animationGroup.js";
import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { setMeshVariant } from "babylon-anisotropic-noise";
import { createStoneBlock } from "./stoneBlock.js";

const [LENGTH, HEIGHT, DEPTH] = [2, 1.4, 1.3];
const ROUNDING = 0.035;
/** How far the cut goes from the middle. */
const TRAVEL = 0.62;
/** How far each half swings, in radians. */
const OPENING = 0.7;
const GAP = 0.03;
const SECONDS = 20;
const KEYS_PER_SECOND = 10;

/** A block sawn in two and opened like a book. The halves' vertices stay where they were in the block, so the faces mirror each other. */
export class Cut {
    readonly halves: Mesh[];
    onMove?: () => void;

    private x = 0;

    constructor(scene: Scene) {
        this.halves = [-1, 1].map((side) => {
            const half = new Mesh(side < 0 ? "first half" : "second half", scene);
            createStoneBlock(new Vector3(LENGTH / 2, HEIGHT, DEPTH), ROUNDING, -side)
                .transform(Matrix.Translation((side * LENGTH) / 4, 0, 0))
                .applyToMesh(half, true);
            half.rotation.y = side * OPENING;
            // They are one stone, under `vary` too.
            setMeshVariant(half, 0);
            return half;
        });
        this.at = 0;
    }

    /** Where the cut is, from -1 to 1. */
    get at(): number {
        return -this.x / TRAVEL;
    }

    set at(at: number) {
        const x = -at * TRAVEL;
        this.halves.forEach((half, i) => {
            // Scaling all between the cut and the rounded end also serves a mesh that was subdivided for painting.
            const end = (2 * i - 1) * (LENGTH / 2 - ROUNDING);
            const positions = Float32Array.from(half.getVerticesData("position")!, (value, k) => {
                const share = (value - end) / (this.x - end);
                return k % 3 === 0 && share > 0 ? end + share * (x - end) : value;
            });
            if (half.isVertexBufferUpdatable("position")) half.updateVerticesData("position", positions, true);
            else half.setVerticesData("position", positions, true);
            // Not Babylon's pivot, which glTF lacks.
            const hinge = new Vector3(x, 0, -DEPTH / 2);
            const turned = Vector3.TransformCoordinates(hinge, Matrix.RotationY(half.rotation.y));
            half.position = hinge.subtract(turned).addInPlaceFromFloats((2 * i - 1) * GAP, 0, 0.25);
        });
        this.x = x;
        this.onMove?.();
    }
}

/** The block, with the animation that moves its cut to and fro. */
export function createCutBlock(scene: Scene): { container: AssetContainer; cut: Cut } {
    const cut = new Cut(scene);
    const frames = SECONDS * KEYS_PER_SECOND;
    const sweep = new Animation("sweep", "at", KEYS_PER_SECOND, Animation.ANIMATIONTYPE_FLOAT);
    sweep.setKeys(Array.from({ length: frames + 1 }, (_, frame) => ({ frame, value: Math.sin((2 * Math.PI * frame) / frames) })));
    const motion = new AnimationGroup("moving cut", scene);
    motion.addTargetedAnimation(sweep, cut);

    const container = new AssetContainer(scene);
    container.meshes.push(...cut.halves);
    container.animationGroups.push(motion);
    return { container, cut };
}
