// Measures the built page against its targets, and fails if one is missed.

import { statSync } from "node:fs";

import { ENDLESS, launch, PAGE, Visit, WIDE } from "./support";

interface Timings { painted: number[]; pressed: number[] }
declare const timings: Timings;

const median = (values: number[]) => values.toSorted((one, other) => one - other)[values.length >> 1] ?? NaN;

function report(name: string, value: number, target: number, unit: string): void {
  console.log(`${name.padEnd(52)}${value.toFixed(unit === "MB" ? 2 : 0).padStart(6)} ${unit}  (target ${target})`);
  if (!(value < target)) process.exitCode = 1;
}

/** Notes when each key goes down, and when the engine's pixels reach a canvas. */
function watch(): void {
  const noted: Timings = { painted: [], pressed: [] };
  Object.assign(window, { timings: noted });
  addEventListener("keydown", ({ timeStamp }) => noted.pressed.push(timeStamp), true);
  const { prototype } = CanvasRenderingContext2D;
  prototype.putImageData = new Proxy(Reflect.get(prototype, "putImageData"), {
    apply(paint, context, values) {
      Reflect.apply(paint, context, values);
      noted.painted.push(performance.now());
    },
  });
}

const browser = await launch();
report("the file", statSync(PAGE).size / 1e6, 3, "MB");

const openings = [];
for (let run = 0; run < 7; run++) {
  const page = await (await browser.newContext(WIDE)).newPage();
  await page.addInitScript(watch);
  await page.goto(`file://${PAGE}`);
  openings.push(Number(await (await page.waitForFunction(() => timings.painted[0])).jsonValue()));
  await page.context().close();
}
report("opening to the first picture, median of 7", median(openings), 1000, "ms");

const visit = await Visit.start(browser);
const { page } = visit;
await page.evaluate(watch);

/** From a key in the editor to its picture. */
async function redraw(key: string): Promise<number> {
  await page.evaluate(() => (timings.painted.length = 0));
  await page.keyboard.press(key);
  const time = await page.waitForFunction(() => timings.painted[0] && timings.painted[0] - (timings.pressed.at(-1) ?? NaN));
  await visit.settled();
  return Number(await time.jsonValue());
}

await visit.write("circle 0 0 1");
await visit.settled();
const edits = [];
for (let edit = 0; edit < 41; edit++) edits.push(await redraw(edit % 2 ? "Backspace" : String(edit % 10)));
report("a key to its picture, median of 41", median(edits), 50, "ms");

await visit.write(ENDLESS);
await visit.find(".busy").waitFor();
const stall = await page.evaluate(async () => {
  let [longest, last] = [0, performance.now()];
  for (const end = last + 3000; last < end; last = performance.now()) {
    await new Promise(requestAnimationFrame);
    longest = Math.max(longest, performance.now() - last);
  }
  return longest;
});
report("an endless script: longest wait for a frame, in 3 s", stall, 100, "ms");
await page.keyboard.press("ControlOrMeta+a");
report("an endless script: a newer edit to its picture", await redraw("Delete"), 1000, "ms");

await visit.end();
await browser.close();
