import { markdownTable, replaceMeasured } from "../../bench/docTables.js";
import { ratio, select, summarise, tabulate } from "../../bench/results.js";

const result = (column, milliseconds) => ({ section: "frames", id: "a/b", label: "b", column, target: 0.85, ...ratio(milliseconds, 10) });

test("a missed target is named, with its engine", () => {
    const results = [result("WebGL2", 8.5), result("WebGPU", 8.6)];
    expect(tabulate(results, "frames")).toEqual([
        ["what", "WebGL2", "WebGPU", "target"],
        ["b", "0.85× (8.50 ms)", "0.86× (8.60 ms)", "≤ 0.85: MISSED on WebGPU"],
    ]);
    expect(summarise(results)).toBe("MISSED 1 of 2 targets: a/b (WebGPU).");
    expect(summarise([result("WebGL2", NaN)])).toMatch(/^MISSED/);
});

test("rows are chosen by plain words and stars", () => {
    const ids = ["frames:plane/uv/4", "frames:floor/uv/6", "peers:plane/fetch/4"];
    expect(ids.filter(select([]))).toEqual(ids);
    expect(ids.filter(select(["frames*/4", "fetch"]))).toEqual([ids[0], ids[2]]);
    expect(ids.filter(select(["(", "."]))).toEqual([]);
});

test("writing replaces only the tables that were measured", () => {
    const text = "a\n<!-- measured:one -->\nold\n<!-- end -->\nb\n<!-- measured:two -->\nkept\n<!-- end -->";
    expect(replaceMeasured(text, { one: markdownTable([["x"], ["$&"]]) })).toBe(text.replace("old", () => "\n| x   |\n| --- |\n| $&  |\n"));
});
