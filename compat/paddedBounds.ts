import { BoundingInfo } from "@babylonjs/core/Culling/boundingInfo.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";

const margins = new WeakMap<BoundingInfo, number>();

function updateWithMargin(this: BoundingInfo, world: Matrix): void {
    BoundingInfo.prototype.update.call(this, world);
    const margin = margins.get(this);
    if (!margin || this.isLocked) return;
    const { minimumWorld: low, maximumWorld: high, extendSizeWorld, vectorsWorld: corners } = this.boundingBox;
    low.addInPlaceFromFloats(-margin, -margin, -margin);
    high.addInPlaceFromFloats(margin, margin, margin);
    extendSizeWorld.addInPlaceFromFloats(margin, margin, margin);
    for (let i = 0; i < 8; i++) corners[i].set(i & 1 ? high.x : low.x, i & 2 ? high.y : low.y, i & 4 ? high.z : low.z);
    this.boundingSphere.radiusWorld += margin;
}

/**
 * Keeps the world's side of some bounds wider by a margin, in world units; 0 undoes it. Babylon can widen only the local side,
 * which scales with the mesh, and from which physics takes its shapes.
 */
export function padBounds(bounds: BoundingInfo, margin: number, world: Matrix): void {
    if (margin) {
        margins.set(bounds, margin);
        bounds.update = updateWithMargin;
    } else if (margins.delete(bounds)) {
        Reflect.deleteProperty(bounds, "update");
    }
    bounds.update(world);
}
