/** Makes an element in the editor's document. Children that are strings stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
    page: Document,
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const made = Object.assign(page.createElement(tag), properties);
    made.append(...children);
    return made;
}

/** Runs a change to a block. If the block refuses it, the panel says why and the result is false. */
export type ApplyEdit = (change: () => void) => boolean;
