// What compat/ leans on for the blocks and the runtime, shown on Babylon's own classes. A failure says that a member has gone,
// or that a fault is mended and its patch can go.
import { openPage } from "../support/index.js";

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/runtime/page.js" });
    await page.evaluate(() => {
        window.built = async (material) => {
            material.build();
            if (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
            return material;
        };
        window.stockMaterial = (scene) => {
            const material = new BABYLON.NodeMaterial("stock", scene, { shaderLanguage: Number(scene.getEngine().isWebGPU) });
            material.setToDefault();
            return material;
        };
    });
});

const inScene = (kind, job) => page.evaluate(`Entry.inScene("${kind}", ${job})`);

test("buildStage, materialBuild, portableBlock: the members are there", async () => {
    const missing = await inScene("webgl2", async (scene) => {
        const material = await built(stockMaterial(scene));
        const lit = AnisotropicNoise.createNoiseMaterial(scene);
        if (lit.buildIsInProgress) await new Promise((resolve) => lit.onBuildObservable.addOnce(resolve));
        const state = material._fragmentCompilationState;
        const emitters = ["Function", "UniformFromString", "2DSampler", "2DArraySampler", "VaryingFromString", "Extension"];
        const members = [
            [material, "_vertexOutputNodes", "_sharedData"],
            [state, "_vertexState", "_getVaryingName", "_declareOutput", "_uniformDeclaration", "_samplerDeclaration"],
            [state, ...emitters.map((name) => `_emit${name}`)],
            [new BABYLON.AddBlock("add"), "_inputs", "_buildBlock", "_deserialize", "_dumpPropertiesCode", "_codeVariableName"],
            [lit.getBlockByName("environment"), "_reflectionMatrixName"],
        ];
        return members.flatMap(([owner, ...names]) => names.filter((name) => owner[name] === undefined));
    });
    expect(missing).toEqual([]);
});

test("buildStage: low precision replaces only the first precision statement", async () => {
    const { source } = await page.evaluate(() =>
        Entry.onOwnEngine("webgl2", { useHighPrecisionFloats: false }, async (engine) => {
            const { scene, material } = Entry.createBallScene(engine, { lit: false });
            await Entry.drawReady(scene);
            return { source: material.getEffect().fragmentSourceCode };
        }),
    );
    expect(source.match(/precision \w+ float/g)).toEqual(["precision mediump float", "precision highp float"]);
});

test("portableBlock: the parser drops the wires out of a block whose inputs are all unwired", async () => {
    const wired = await inScene("webgl2", (scene) => {
        const material = stockMaterial(scene);
        const output = material._fragmentOutputNodes[0];
        new BABYLON.VectorMergerBlock("unwired").xyzOut.connectTo(output.rgb);
        const copy = new BABYLON.NodeMaterial("copy", scene);
        copy.parseSerializedObject(material.serialize());
        return [output, copy._fragmentOutputNodes[0]].map(({ rgb }) => rgb.isConnected);
    });
    expect(wired).toEqual([true, false]);
});

test("blockText: a name and comments stay text in the code of our blocks, though not in that of Babylon's", async () => {
    const { stock, written, kept, read } = await inScene("webgl2", () => {
        const text = { name: '6" plank\\', comments: "oak\nthrow 1;" };
        const codeOf = (block) => Object.assign(block, text)._dumpCode([], []);
        const block = new AnisotropicNoise.OctaveSumBlock();
        const written = codeOf(block);
        const read = new Function(`${written}; return ${block._codeVariableName}.name;`)();
        return { stock: codeOf(new BABYLON.AddBlock("add")), written, kept: [block.name, block.comments], read };
    });
    expect(stock).toContain("// oak\nthrow 1;");
    expect(written).toContain("// oak\n// throw 1;");
    expect(read).toBe('6" plank\\');
    expect(kept).toEqual(['6" plank\\', "oak\nthrow 1;"]);
});

test("editableProperties: the editor reads what the decorator was given", async () => {
    const shown = await page.evaluate(() =>
        BABYLON.GetEditableProperties(new AnisotropicNoise.OctaveSumBlock()).map(({ propertyName }) => propertyName),
    );
    expect(shown).toEqual(expect.arrayContaining(["shapeIndex", "maxOctaves"]));
});

test("effectBuffer: on WebGPU a disposed effect leaves its uniform buffer", async () => {
    const [before, after] = await inScene("webgpu", async (scene) => {
        const engine = scene.getEngine();
        Entry.createSquare(scene).material = await built(stockMaterial(scene));
        await Harness.renderPixels(scene, { width: 2, halfFloat: true });
        const effect = scene.meshes[0].subMeshes[0]._getDrawWrapper(scene.activeCamera.renderPassId).effect;
        const { uniformBuffer } = effect.getPipelineContext();
        const isHeld = () => engine._uniformBuffers.includes(uniformBuffer);
        const before = isHeld();
        effect.dispose(true);
        return [before, isHeld()];
    });
    expect([before, after]).toEqual([true, true]);
});

test("mendVertexShader, reflectionMatrix: Babylon's WGSL has the faults that they mend", async () => {
    const { vertex, shadows, reflection } = await inScene("webgpu", async (scene) => {
        const { material } = Entry.createBallScene(scene.getEngine());
        if (material.buildIsInProgress) await new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
        const includes = BABYLON.ShaderStore.IncludesShadersStoreWGSL;
        const found = {
            vertex: material._vertexCompilationState._builtCompilationString,
            shadows: includes.shadowsVertex,
            reflection: material._fragmentCompilationState._builtCompilationString,
        };
        material.getScene().dispose();
        return found;
    });
    expect(vertex).toMatch(/=\s*vertexInputs\.normal;/);
    expect(vertex).toMatch(/(?<!#if.*\n)attribute matricesIndices: vec4f;/);
    expect(vertex).toContain("#include<shadowsVertex>[");
    expect(shadows).toContain("uniforms.view");
    // Besides the alias, the matrix is named without `uniforms.`.
    expect(reflection.match(/(?<!uniforms\.|uniform |let )\breflectionMatrix\d*\b/)).not.toBeNull();
});

test("geometryWatch: updatable indices change without a call, and a level knows its master", async () => {
    const found = await inScene("webgl2", (scene) => {
        const [mesh, level] = [Entry.createSquare(scene), Entry.createSquare(scene)];
        const { geometry } = mesh;
        const before = geometry._indices;
        let calls = 0;
        geometry.onGeometryUpdated = () => calls++;
        mesh.updateIndices(Array.from(before).reverse());
        mesh.addLODLevel(1, level);
        return { calls, replaced: geometry._indices !== before, knowsMaster: level._masterMesh === mesh };
    });
    expect(found).toEqual({ calls: 0, replaced: true, knowsMaster: true });
});

test("frozenMaterial: after markDirty a frozen mesh is not drawn, until it forgets its material", async () => {
    const draws = await inScene("webgl2", async (scene) => {
        const mesh = Entry.createSquare(scene);
        mesh.material = await built(stockMaterial(scene));
        await new Promise((resolve) => scene.freezeActiveMeshes(false, resolve));
        const counts = [];
        let binds = 0;
        mesh.material.onBindObservable.add(() => binds++);
        for (const change of [() => {}, () => mesh.material.markDirty(), () => (mesh._internalMeshDataInfo._effectiveMaterial = null)]) {
            change();
            binds = 0;
            scene.render();
            counts.push(binds);
        }
        const { _wasPreviouslyReady, defines } = mesh.subMeshes[0]._getDrawWrapper(scene.activeCamera.renderPassId);
        return [...counts, _wasPreviouslyReady, typeof defines._renderId];
    });
    expect(draws).toEqual([1, 0, 1, true, "number"]);
});

test("headless: a NullEngine passes for WebGL1, and has no texture arrays", async () => {
    const found = await page.evaluate(async () => {
        const engine = new BABYLON.NullEngine();
        const found = {
            name: engine.name,
            version: engine.webGLVersion,
            hasContext: [engine, await Entry.getEngine()].map(({ _gl }) => !!_gl),
        };
        try {
            engine.createRawTexture2DArray(new Uint8Array(4), 1, 1, 1, 5, false, false, 2);
        } catch (error) {
            found.error = error.name;
        }
        engine.dispose();
        return found;
    });
    expect(found).toEqual({ name: "WebGL", version: 1, hasContext: [false, true], error: "TypeError" });
});
