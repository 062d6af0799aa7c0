/** The file that a model names by this address. Folders and case do not count: a drop loses the one, and Windows the other. */
export function findSideFile(address: string, files: readonly File[]): File | undefined {
    return files.find((candidate) => candidate.name.toLowerCase() === baseName(address).toLowerCase());
}

export function baseName(address: string): string {
    const name = address.split(/[/\\]/).pop()!;
    try {
        return decodeURIComponent(name);
    } catch {
        return name;
    }
}

export async function dataAddress(content: Blob): Promise<string> {
    const reader = new FileReader();
    await new Promise((resolve, reject) => {
        Object.assign(reader, { onload: resolve, onerror: () => reject(reader.error) }).readAsDataURL(content);
    });
    return reader.result as string;
}

/** Whether the browser can decode a file as an image. */
export function isImage(file: Blob): Promise<boolean> {
    return createImageBitmap(file).then(
        (image) => (image.close(), true),
        () => false,
    );
}
