// Stands for playwright-core in jest's sandbox: see browserEnvironment.cjs.
export const { chromium } = globalThis.playwright;
