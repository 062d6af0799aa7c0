import { Matrix } from "@babylonjs/core/Maths/math.vector.js";

/** Remembers a matrix of each mesh or camera from one frame to the next, for motion blur and temporal anti-aliasing. */
export class PreviousMatrices {
    private readonly histories = new WeakMap<object, { frame: number; current: Matrix; previous: Matrix }>();

    /** Notes `owner`'s matrix in this frame, and gives the one from the frame in which it was last drawn. */
    step(owner: object, matrix: Matrix, frame: number): Matrix {
        let history = this.histories.get(owner);
        if (!history) this.histories.set(owner, (history = { frame, current: matrix.clone(), previous: matrix.clone() }));
        if (history.frame !== frame) history.previous.copyFrom(history.current);
        history.current.copyFrom(matrix);
        history.frame = frame;
        return history.previous;
    }
}
