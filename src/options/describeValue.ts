/** Shows any value in an error message, briefly. */
export function describeValue(value: unknown): string {
    let text: string;
    try {
        text = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
    } catch {
        text = "a circular object";
    }
    return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
