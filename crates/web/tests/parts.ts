// A tour of the page, which stops at each of its parts.

import { readFileSync } from "node:fs";

import { repository, type Visit } from "./support";

/** A topic, a word of its first question, and some cells, of which the last is wrong. */
const ATTEMPTS = [
  ["transform", "Scale", "5", "99"],
  ["clip", "Clip", "0001", "99"],
  ["line", "Digitise", "1", "1", "6", "99"],
] as const;

export async function tour(visit: Visit, stop: (name: string) => Promise<void>): Promise<void> {
  const { page } = visit;
  await visit.shows(".sentence", /plot/);
  await stop("start");

  await visit.answer(readFileSync(repository("tests/cases/answers/slip.md"), "utf8"));
  await visit.shows("#report", /Wrong/);
  await stop("check");
  await visit.answer("");
  await visit.find("#working-tab").click();

  await visit.write("let r = 6\ncircel 0 0 r midpoint red");
  await visit.shows("#problems", /Error/);
  await stop("error");

  await visit.write("triangle A(1, 1) B(6, 2) C(3, 5)\nrotate 90 about (1, 1)");
  await visit.find(".matrix").nth(1).click();
  await visit.shows(".matrix[aria-current] button", /R/);
  await stop("transform");

  await visit.write("polygon A(1, 6) B(17, 2) C(9, 16)\nclip (4, 4) (14, 12)");
  await visit.shows("#working h3", /Hodgman/);
  await visit.find("tr[data-row='2']").nth(1).click();
  await visit.shows("tr[aria-current]", /in|out/);
  await stop("clip");

  for (const [control, name] of [["New question", "question"], ["Lessons", "lessons"], ["Help", "help"]] as const) {
    await visit.press(control);
    await stop(name);
    await page.keyboard.press("Escape");
  }

  for (const [topic, word, ...cells] of ATTEMPTS) {
    await visit.go(`#practice=${topic}&seed=1`);
    await visit.shows("#question", new RegExp(word));
    for (const [index, text] of cells.entries()) {
      await visit.find(".sheet input").nth(index).fill(text);
      await page.keyboard.press("Enter");
    }
    await visit.shows("#feedback", /not 99/);
    await stop(`practice-${topic}`);
  }

  await visit.find("#by-pixel").check();
  await visit.shows("#feedback", /Click the pixel/);
  await visit.find("canvas").press("ArrowDown");
  await page.keyboard.press("Enter");
  await visit.shows("#feedback", /Not \(/);
  await stop("pixels");
}
