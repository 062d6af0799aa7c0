import { figure } from "../blocks/figure.js";

/** Holds the figures of `measureCloseUps`. Grain would pass for smooth by its kurtosis alone, so the size of the bends is held too. */
export function expectSmooth(driver, figures) {
    expect(Object.keys(figures).length).toBeGreaterThan(0);
    for (const [name, { kurtosis, bend }] of Object.entries(figures)) {
        expect([name, figure(`${driver}, kurtosis of ${name}`, kurtosis) <= 6]).toEqual([name, true]);
        // A gradient is 2 pi times as large as its noise.
        expect([name, figure(`${driver}, bend of ${name}`, bend) < (name.startsWith("bump") ? 10 : 1.5)]).toEqual([name, true]);
    }
}
