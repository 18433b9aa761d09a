// A tour of the page, which stops at each of its parts.

import { readFileSync } from "node:fs";

import { repository, type Visit } from "./support";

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
  await visit.settled();
  await stop("transform");

  for (const [control, name] of [["New question", "question"], ["Lessons", "lessons"], ["Help", "help"]] as const) {
    await visit.press(control);
    await stop(name);
    await page.keyboard.press("Escape");
  }

  await visit.go("#practice=line&seed=1");
  await visit.shows("#tally-words", /^0 of/);
  await visit.find(".sheet input").first().fill("99");
  await page.keyboard.press("Enter");
  await visit.shows("#feedback", /not 99/);
  await stop("practice");

  await visit.find("#by-pixel").check();
  await visit.shows("#feedback", /Click the pixel/);
  await visit.find("canvas").press("ArrowDown");
  await page.keyboard.press("Enter");
  await visit.shows("#feedback", /Not \(/);
  await stop("pixels");
}
