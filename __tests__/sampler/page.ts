// Runs in the browser: draws the GPU's value and gradient, for the sampler to be compared with.
const { AnisotropicNoise, BABYLON, Harness } = globalThis;

const engines = {};

async function createScene(kind, pixels, size) {
    engines[kind] ??= await Harness.createEngine(kind, { width: pixels });
    engines[kind].setSize(pixels, pixels);
    return Harness.createFlatScene(engines[kind], size);
}

/** Makes the material write something else in place of its colour. */
async function rewire(material, rgb, alpha) {
    while (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
    const output = material.attachedBlocks.find((block) => block.getClassName() === "FragmentOutputBlock");
    output.rgb.connectedPoint.disconnectFrom(output.rgb);
    rgb.connectTo(output.rgb);
    alpha?.connectTo(output.a);
    material.ignoreAlpha = true;
    material.build();
}

async function finish(scene, pixels) {
    try {
        return await Harness.renderPixels(scene, { width: pixels });
    } finally {
        scene.dispose();
    }
}

/** Draws a mesh that fills the unit square. `show` is "color", "value" (in red) or "gradient" (in RGB, with the value in alpha). */
export async function draw({ kind, pixels, options, mesh, world, posed, flow, variant, show = "gradient" }) {
    const { scene, plane } = await createScene(kind, pixels, 1);
    Object.assign(new BABYLON.VertexData(), mesh, { normals: mesh.positions.map((_, i) => (i % 3 === 2 ? -1 : 0)) }).applyToMesh(plane);
    if (!mesh.uvs) plane.removeVerticesData("uv");
    if (options.uvSet === 2) {
        plane.setVerticesData("uv2", mesh.uvs);
        plane.setVerticesData("uv", mesh.uvs.toReversed());
    }
    if (variant) AnisotropicNoise.setMeshVariant(plane, variant);
    if (world) plane.freezeWorldMatrix(BABYLON.Matrix.FromArray(world));
    if (posed) {
        const target = new BABYLON.MorphTarget("pose", 1, scene);
        target.setPositions(posed);
        plane.morphTargetManager = new BABYLON.MorphTargetManager(scene);
        plane.morphTargetManager.addTarget(target);
    }
    const flowMap =
        flow &&
        BABYLON.RawTexture.CreateRGBATexture(new Uint8Array(flow), 2, 1, scene, false, false, BABYLON.Texture.BILINEAR_SAMPLINGMODE);
    const material = (plane.material = AnisotropicNoise.createNoiseMaterial(scene, { ...options, flowMap, lit: false }));
    material.backFaceCulling = false;
    const sum = material.getBlockByName("OctaveSum");
    if (show === "gradient") await rewire(material, sum.gradient, sum.value);
    if (show === "value") await rewire(material, sum.value);
    return finish(scene, pixels);
}

/** The heights of a displaced ground, from the depth of a view straight down, and the CPU's heights of its vertices. */
export async function drawTerrain({ kind, cells, options }) {
    // One cell a pixel, and moved half of one, so that each pixel's centre is a vertex.
    const { scene, plane, camera } = await createScene(kind, cells - 2, cells - 2);
    plane.dispose();
    camera.position.set(0.5, 20, 0.5);
    camera.rotation.x = Math.PI / 2;
    camera.upVector.set(0, 0, 1);
    Object.assign(camera, { minZ: 10, maxZ: 30 });
    const ground = BABYLON.CreateGround("ground", { width: cells, height: cells, subdivisions: cells }, scene);
    ground.material = AnisotropicNoise.createNoiseMaterial(scene, { ...options, lit: false });
    await rewire(ground.material, new BABYLON.FragCoordBlock("depth").z);
    const mesh = { positions: ground.getVerticesData("position"), indices: ground.getIndices(), uvs: ground.getVerticesData("uv") };
    const { data } = await finish(scene, cells - 2);
    return { mesh, heights: Array.from({ length: data.length / 4 }, (_, i) => 10 - 20 * data[4 * i]) };
}

/** Pairs of the GPU's and the CPU's value, at the points that Babylon picks on a turned, unevenly scaled sphere. */
export async function pickSphere({ kind, pixels, options }) {
    const { scene, plane } = await createScene(kind, pixels, 1);
    plane.dispose();
    const sphere = BABYLON.CreateSphere("sphere", { segments: 8 }, scene);
    sphere.scaling.set(1.7, 2, 3);
    sphere.rotation.set(0.4, 1, 0.2);
    sphere.material = AnisotropicNoise.createNoiseMaterial(scene, { ...options, lit: false });
    await rewire(sphere.material, sphere.material.getBlockByName("OctaveSum").value);
    const sampler = AnisotropicNoise.createNoiseSampler(options).onMesh(BABYLON.VertexData.ExtractFromMesh(sphere), {
        world: sphere.computeWorldMatrix(true).m,
    });
    const cpu = Array.from({ length: pixels * pixels }, (_, i) => {
        const origin = new BABYLON.Vector3(((i % pixels) + 0.5) / pixels - 0.5, (Math.floor(i / pixels) + 0.5) / pixels - 0.5, -5);
        const { faceId, bu, bv } = scene.pickWithRay(new BABYLON.Ray(origin, BABYLON.Vector3.Forward()));
        return sampler.value(faceId, bu, bv);
    });
    return { cpu, gpu: await finish(scene, pixels) };
}
