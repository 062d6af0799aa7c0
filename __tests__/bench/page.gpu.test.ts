import { control, openSitePage, outcome } from "../compare/openSitePage.js";

test("the page measures chosen rows and their baselines on both engines, and says when none match", async () => {
    const page = await openSitePage("bench");
    const run = async (rows) => {
        await control(page, "only rows").fill(rows);
        await page.getByRole("button", { name: "Run" }).click();
        return outcome(page);
    };
    await control(page, "frame").selectOption("256²");
    await control(page, "rounds").fill("1");
    expect((await run("plane/uv/4 fetch/4 cloud/4")).state).toBe("done");
    const cells = await page.locator("td").allTextContents();
    expect(cells).toContain("plane, 4 octaves: simplex");
    expect(cells.filter((text) => /^\d+\.\d+× \(/.test(text))).toHaveLength(8);

    expect(await run("<b>nothing</b>")).toEqual({ state: "failed", text: expect.stringContaining('"<b>nothing</b>"') });
    expect([page.errors, page.blocked]).toEqual([[], []]);
});
