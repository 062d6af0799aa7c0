// Reads GLSL for what compiles and draws everywhere that the tests can run, and yet goes wrong on some users' drivers.

const withoutComments = (source) => source.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");

/** Each struct's name, and the declarations of its members. */
export function structsIn(source) {
    return [...withoutComments(source).matchAll(/\bstruct\s+(\w+)\s*\{([^}]*)\}/g)].map(([, name, body]) => ({
        name,
        members: body
            .replace(/^\s*#.*/gm, "")
            .split(";")
            .flatMap((member) => member.trim() || []),
    }));
}

/** Whether a member is of a type that takes a precision, and is not `highp`. Many Adreno drivers then give it 16 bits. */
export const lacksHighp = (member) => /^((lowp|mediump)\s|(float|u?int|[iu]?vec\d|mat\d(x\d)?)\b)/.test(member);

/** The text from an opening brace to the one that closes it. */
function blockAt(code, start) {
    let [end, depth] = [start, 0];
    do depth += { "{": 1, "}": -1 }[code[end++]] ?? 0;
    while (depth > 0 && end < code.length);
    return code.slice(start, end);
}

/**
 * Each filtered fetch: the function that it is in, its sampler, and whether it takes derivatives by itself.
 * Direct3D's compiler unrolls or rejects a loop that holds one which does.
 */
export function fetchesIn(source) {
    const code = withoutComments(source);
    const fetches = [];
    const header = /(\w+)\s*\([^(){};]*\)\s*\{/g;
    for (let match; (match = header.exec(code));) {
        const body = blockAt(code, header.lastIndex - 1);
        header.lastIndex += body.length - 1;
        for (const [, call, sampler] of body.matchAll(/\b(texture(?!Size)\w*)\s*\(\s*(\w+)/g))
            fetches.push({ within: match[1], sampler, isImplicit: !/Lod|Grad/.test(call) });
    }
    return fetches;
}
