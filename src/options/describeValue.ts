/** Babylon's objects tell their class even when minified. */
function classOf(value: unknown): string | undefined {
    const name = (value as { getClassName?(): string }).getClassName?.() ?? Object.getPrototypeOf(value)?.constructor?.name;
    return name && name !== "Object" && name !== "Array" ? `an object of class ${name}` : undefined;
}

/** Shows any value in an error message, briefly. */
export function describeValue(value: unknown): string {
    let text: string;
    try {
        text = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
        if (text === "{}") text = classOf(value) ?? text;
    } catch {
        text = classOf(value) ?? "a circular object";
    }
    return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
