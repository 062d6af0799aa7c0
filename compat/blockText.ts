/** What a user can type into a block. */
interface BlockText {
    name: string;
    comments: string;
}

/** Runs `dumpCode` with the block's text escaped. Babylon pastes a name between quotes, and comments after two slashes, just as they are. */
export function withEscapedText(block: BlockText, dumpCode: () => string): string {
    const { name, comments } = block;
    block.name = JSON.stringify(name).slice(1, -1);
    block.comments = comments && String(comments).replace(/\r\n|[\n\r\u2028\u2029]/g, "\n// ");
    try {
        return dumpCode();
    } finally {
        Object.assign(block, { name, comments });
    }
}
