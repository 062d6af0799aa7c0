/** The element of the page that a selector names. */
export function find<Found extends Element = HTMLElement>(selector: string, root: ParentNode = document): NoInfer<Found> {
    return root.querySelector<Found>(selector)!;
}

/** A new element. Strings among its children are text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]> = {},
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
}

/** A copy of one of the page's templates. */
export function instantiate(selector: string): HTMLElement {
    return find<HTMLTemplateElement>(selector).content.firstElementChild!.cloneNode(true) as HTMLElement;
}

export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);

/** Calls `move` when the main button goes down on an element, and for each move until it is released. */
export function onDrag(element: HTMLElement, move: (event: PointerEvent) => void, start?: (event: PointerEvent) => void): void {
    element.addEventListener("pointerdown", (event) => {
        if (event.button !== 0 || !event.isPrimary) return;
        element.setPointerCapture(event.pointerId);
        start?.(event);
        move(event);
    });
    element.addEventListener("pointermove", (event) => {
        if (event.isPrimary && element.hasPointerCapture(event.pointerId)) move(event);
    });
}

/** The direction in which an arrow key moves a slider, or 0. */
export function arrowStep(event: KeyboardEvent): number {
    const step = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key] ?? 0;
    if (step) event.preventDefault();
    return step;
}

/** Asks for files. It never resolves if the user chooses none. */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
    return new Promise((resolve) => {
        const input = create("input", { type: "file", accept, multiple });
        input.onchange = (): void => resolve([...input.files!]);
        input.click();
    });
}

export function saveFile(name: string, content: BlobPart, type: string): void {
    const href = URL.createObjectURL(new Blob([content], { type }));
    create("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
