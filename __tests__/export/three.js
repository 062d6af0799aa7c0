// three.js, as a reader of glTF that shares no code with Babylon.
import { MeshNormalMaterial, PerspectiveCamera, Vector3, WebGLRenderer } from "three";
import { GLTFLoader } from "three/examples/jsm/loaders/GLTFLoader.js";
import { halve } from "./halve.js";

let renderer;

/** A file's shading normals as (1 + normal) / 2, seen as a Babylon scene's camera sees it: with its normal maps, and without. */
export async function drawInThree(glb, like, side) {
    renderer ??= new WebGLRenderer({ antialias: false });
    renderer.setSize(2 * side, 2 * side);
    const { scene } = await new GLTFLoader().parseAsync(glb.buffer, "");
    const { position, target, fov, minZ, maxZ } = like.activeCamera;
    const toGltf = ({ x, y, z }) => new Vector3(like.useRightHandedSystem ? x : -x, y, z);
    const camera = new PerspectiveCamera((fov * 180) / Math.PI, 1, minZ, maxZ);
    camera.position.copy(toGltf(position));
    camera.lookAt(toGltf(target));

    const meshes = [];
    scene.traverse((node) => node.isMesh && meshes.push([node, node.material]));
    return [true, false].map((hasMaps) => {
        for (const [mesh, { normalMap, normalScale, flatShading }] of meshes) {
            mesh.material = new MeshNormalMaterial({ normalMap: hasMaps ? normalMap : null, normalScale, flatShading });
        }
        renderer.render(scene, camera);
        const [gl, bytes] = [renderer.getContext(), new Uint8Array(16 * side * side)];
        gl.readPixels(0, 0, 2 * side, 2 * side, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        const picture = new Float32Array(bytes.length);
        for (let i = 0; i < bytes.length; i += 4) {
            const normal = new Vector3(...bytes.subarray(i, i + 3)).divideScalar(127.5).subScalar(1).applyQuaternion(camera.quaternion);
            if (bytes[i + 2]) normal.addScalar(1).divideScalar(2).toArray(picture, i);
            picture[i + 3] = 1;
        }
        return halve(picture, side);
    });
}
