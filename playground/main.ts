import { Director, type View } from "./stage/director.js";
import { readLink } from "./state/link.js";
import { FIRST_STATE, type State } from "./state/state.js";
import { Store } from "./state/store.js";
import { addBakeButtons } from "./ui/bakeButtons.js";
import { addCutBar } from "./ui/cutBar.js";
import { addDivider } from "./ui/divider.js";
import { create, find } from "./ui/dom.js";
import { addEditorDock, closeEditor } from "./ui/editorDock.js";
import { addExportButtons } from "./ui/exportButtons.js";
import { addGallery } from "./ui/gallery.js";
import { addGestures } from "./ui/gestures.js";
import { addGlbButton } from "./ui/glbButton.js";
import layersStyle from "./ui/layers.css?raw";
import { addLayersTab } from "./ui/layersTab.js";
import { addLookTab } from "./ui/lookTab.js";
import { addMappingNote } from "./ui/mappingNote.js";
import { addMenus } from "./ui/menus.js";
import { guarded, report, runJob } from "./ui/notices.js";
import { addFileOpening } from "./ui/openFiles.js";
import pageStyle from "./ui/page.css?raw";
import { addPaintTool } from "./ui/paintTool.js";
import panelStyle from "./ui/panel.css?raw";
import { addPhotoCard } from "./ui/photoFit.js";
import { addPlacementControls } from "./ui/placementControls.js";
import { addSpectrumTab } from "./ui/spectrumTab.js";
import { addTabs, showTab } from "./ui/tabs.js";
import { addTouchSliders } from "./ui/touchSliders.js";
import viewStyle from "./ui/view.css?raw";

document.head.append(create("style", {}, pageStyle, viewStyle, panelStyle, layersStyle));
document.body.hidden = false;

const host = find("#view");
const director = new Director(host, runJob);

async function show(state: State): Promise<View> {
    host.ariaBusy = "true";
    return director.show(state).finally(() => (host.ariaBusy = "false"));
}

const store = new Store(FIRST_STATE, show, report);

for (const add of [
    addMenus,
    addPlacementControls,
    addCutBar,
    addGallery,
    addGestures,
    addDivider,
    addMappingNote,
    addPaintTool,
    addPhotoCard,
    addFileOpening,
    addEditorDock,
    addTabs,
    addTouchSliders,
    addLookTab,
    addLayersTab,
    addSpectrumTab,
    addExportButtons,
    addBakeButtons,
    addGlbButton,
]) {
    add(store);
}

async function follow(linked: Partial<State>): Promise<boolean> {
    const shown = await store.update(linked);
    if (shown && linked.own) showTab("layers-tab");
    return shown;
}

addEventListener(
    "hashchange",
    guarded(async () => {
        const linked = await readLink(location.hash);
        if (await closeEditor()) await follow(linked);
    }),
);

// A link that cannot be shown leaves its message over the usual first scene.
async function start(): Promise<void> {
    const shown = await readLink(location.hash).then(follow, report);
    if (!shown) await store.update({});
}

void start();
