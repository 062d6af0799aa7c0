import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialSystemValues as SystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import type { Vector2, Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";

/** An output, to be wired. */
export type Wire = NodeMaterialConnectionPoint;

/** What an input can be fed with. A plain value gets an InputBlock of the port's name; nothing leaves the port unwired. */
export type Feed = Wire | number | Vector2 | Vector3 | Vector4 | Color3 | Color4 | undefined | false;

const isWire = (feed: Feed): feed is Wire => typeof feed === "object" && "ownerBlock" in feed;

/** A value that users can change, in the editor or through `getBlockByName(name).value`. */
export function value(name: string, initial: Exclude<Feed, Wire>): Wire {
    const block = new InputBlock(name);
    block.value = initial;
    block.visibleInInspector = true;
    return block.output;
}

export function attribute(name: string): Wire {
    return new InputBlock(name).setAsAttribute(name).output;
}

export function system(name: keyof typeof SystemValues): Wire {
    return new InputBlock(name).setAsSystemValue(SystemValues[name]).output;
}

/** Feeds a block's inputs by name, and returns the block. */
export function wire<Block extends NodeMaterialBlock>(block: Block, feeds: { [Port in keyof Block]?: Feed }): Block {
    for (const [name, feed] of Object.entries<Feed>(feeds)) {
        if (feed !== undefined && feed !== false) (isWire(feed) ? feed : value(name, feed)).connectTo(Reflect.get(block, name) as Wire);
    }
    return block;
}
