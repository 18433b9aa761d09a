// The editor, the picture and the working.

import assert from "node:assert/strict";

import { ENDLESS, eventually, linkTo, PHONE } from "./support";
import { visiting } from "./visiting";

const LINE = linkTo("line 20 10 30 18");
const [BLACK, WHITE, RED] = ["0,0,0", "255,255,255", "255,0,0"];

visiting("it opens on a worked exercise, and redraws as you type", "", async (visit) => {
  await visit.shows(".sentence", "p = 6 > 0, so step y: plot (26, 15)");
  await visit.shows("tr[aria-current] td", "5\n6\n26\n15");
  await visit.write("");
  await visit.page.keyboard.type("circle 0 0 5 red");
  await visit.shows("#working h3", "Midpoint circle");
  await eventually(() => visit.colorOf(5, 0), RED);
  assert.equal(await visit.colorOf(0, 0), WHITE);
  await visit.shows(".token-statement", "circle");
  await visit.shows("#form", /^circle X Y R/);
});

visiting("completion and help come from the statements' forms", linkTo(""), async (visit) => {
  await visit.write("line 0 0 5 2 ");
  await visit.page.keyboard.type("runs");
  await visit.shows(".cm-completionLabel", "runslice");
  await visit.find(".cm-completionLabel").click();
  assert.equal(await visit.script(), "line 0 0 5 2 runslice");
  await visit.find("#form button").click();
  await visit.shows("#help-text", /Line methods:/);
  await visit.press("All statements");
  await visit.press("ellipse");
  await visit.shows("#help-text", /^ellipse X Y/);
});

visiting("buttons, keys, pixels and rows all go to a step", LINE, async (visit) => {
  await visit.press("To the start");
  await visit.shows(".sentence", "Nothing is drawn yet");
  assert.equal(await visit.colorOf(20, 10), WHITE);
  await visit.press("One step on");
  await visit.page.keyboard.press("ArrowRight");
  await visit.shows(".progress", "line 1, step 2 of 11");
  assert.deepEqual([await visit.colorOf(20, 10), await visit.colorOf(22, 12)], [BLACK, WHITE]);

  await visit.clickPixel(23, 12);
  await visit.shows(".sentence", "p = -2 < 0, so keep y: plot (23, 12)");
  await visit.shows("tr[aria-current] td", "2\n-2\n23\n12");
  await visit.shows(".readout", /^\(23, 12\) {2}#000000 {2}address 95$/);
  await visit.clickPixel(21, 17);
  await visit.shows(".sentence", "No step paints (21, 17)");

  await visit.find("tr[data-row='7']").click();
  await visit.shows(".sentence", /plot \(28, 16\)/);
  await visit.find(".rows").press("ArrowUp");
  await visit.shows(".sentence", /plot \(27, 16\)/);
  for (const key of ["Shift+ArrowLeft", "Shift+ArrowDown", "Enter"]) await visit.find("canvas").press(key);
  await visit.shows(".sentence", /plot \(26, 15\)/);

  for (const key of ["]", "]", "]", " "]) await visit.find("canvas").press(key);
  await visit.shows(".progress", "finished");
});

visiting("the wheel zooms, a drag pans, and 0 fits", LINE, async (visit) => {
  const { mouse } = visit.page;
  const cell = async () => Number(await visit.find("canvas[data-cell]").getAttribute("data-cell"));
  const fitted = await cell();
  await mouse.move(1000, 300);
  await mouse.wheel(0, -100);
  await eventually(async () => (await cell()) > fitted, true);
  const { x, y } = await visit.placeOf(25, 14);
  await mouse.down();
  await mouse.move(1040, 330, { steps: 3 });
  await mouse.up();
  await eventually(() => visit.placeOf(25, 14), { x: x + 40, y: y + 30 });
  await visit.shows(".progress", "finished");
  await visit.page.keyboard.press("0");
  await eventually(cell, fitted);
});

visiting("a tap goes to a step, and a pinch zooms", LINE, async (visit) => {
  await visit.find("canvas").tap({ position: await visit.placeOf(23, 12) });
  await visit.shows(".sentence", /plot \(23, 12\)/);
  const touch = await visit.page.context().newCDPSession(visit.page);
  const y = ((await visit.find("canvas").boundingBox())?.y ?? 0) + 100;
  for (const [type, reach] of [["touchStart", 30], ["touchMove", 60], ["touchMove", 100]] as const) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: 180 - reach, y, id: 0 }, { x: 180 + reach, y, id: 1 }] });
  }
  await eventually(() => visit.find("canvas").getAttribute("data-fitted"), "false");
}, PHONE);

visiting("a broken script keeps its last picture until it is mended", LINE, async (visit) => {
  await visit.write("point 0 0\ncircel 0 0 4 red");
  await visit.shows("#problems", /^Error on line 2: unknown statement circelDid you mean circle\?$/);
  await visit.shows(".cm-lintRange-error", "circel");
  await visit.shows(".stale", /last picture/);
  assert.equal(await visit.colorOf(23, 12), BLACK);
  await visit.press("Error on line 2");
  await visit.page.keyboard.insertText("circle");
  await visit.shows("#problems, .stale", "");
  await eventually(() => visit.colorOf(4, 0), RED);
  await visit.write("canvas 9 9\nline 20 20 30 30");
  await visit.shows("#problems", /^Warning on line 2/);
});

visiting("an endless script can be stopped, and gives way to a newer one", LINE, async (visit) => {
  await visit.write(ENDLESS);
  await visit.press("Stop");
  await visit.shows("#problems", /stopped before it finished/);
  await visit.clickPixel(23, 12);
  await visit.shows(".sentence", /plot \(23, 12\)/);
  await visit.write(`${ENDLESS}\n`);
  await visit.shows(".busy", /Working/);
  await visit.write("circle 0 0 3");
  await visit.shows("#working h3", "Midpoint circle");
  await visit.write("for k from 1 to 1e9 { let a = k }");
  await visit.shows("#problems", /more than the limit of 20000000 steps/);
});

visiting("a table of a million rows scrolls", linkTo("canvas 20 20\nline 0 0 1000000 300000"), async (visit) => {
  const scrollToEnd = () => visit.find(".long").evaluate((box) => (box.scrollTop = box.scrollHeight));
  await scrollToEnd();
  await visit.shows(".count", "1,000,000 rows");
  await scrollToEnd();
  await visit.shows(".long tbody tr:last-child td", /^999999\n.*\n1000000\n300000$/);
  assert((await visit.find("tr").count()) < 20);
});

visiting("the working follows the step, far down a table and past the first tables", linkTo("for k from 0 to 49 { line 0 k 200 k }"), async (visit) => {
  await visit.press("One step back");
  await visit.shows("tr[aria-current] td", "199\n-200\n200\n49");
  await visit.press("Back to the first tables");
  await visit.shows("#working .preamble >> nth=0", /start at \(0, 0\)/);
});

visiting("a transform's matrices are set out, and lead to their steps", linkTo("triangle A(1, 1) B(6, 2) C(3, 5)\nrotate 90 about (2, 3)"), async (visit) => {
  assert.equal(await visit.find(".matrix").count(), 4);
  await visit.find(".matrix").nth(1).click();
  await visit.shows(".matrix[aria-current] td", [0, -1, 0, 1, 0, 0, 0, 0, 1].join("\n"));
  await visit.shows(".progress", /^line 2, step/);
});

visiting("a form writes the script for a stock question", "", async (visit) => {
  await visit.press("New question");
  await visit.find("#question-kind").selectOption("Draw a circle");
  await visit.page.getByLabel("Radius").fill("7");
  await visit.press("Show the working");
  await visit.shows("#working .preamble", /^r = 7/);
  assert.equal(await visit.script(), "circle (0, 0) 7 midpoint\n");
});
