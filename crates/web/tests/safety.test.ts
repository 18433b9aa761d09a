// A link is a stranger's input, and the page is for everyone.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";

import axe from "axe-core";

import { tour } from "./parts";
import { eventually, linkTo, PAGE, PHONE, WIDE } from "./support";
import { visiting } from "./visiting";

const MARKUP = "</script></pre><img id=planted src=planted.png onerror=document.title=1>";

visiting("markup in a script, a label, an answer or a file's name stays text", linkTo(`# ${MARKUP}\nprint "${MARKUP}"\nline 0 0 3 1`), async (visit) => {
  const isText = async (selector: string) => {
    await visit.shows(selector, /<img id=planted/);
    assert.equal(await visit.page.locator("#planted").count(), 0);
  };
  await isText("#editor");
  await isText("#working .answer");
  await isText("#working .source");
  await visit.answer(`k,p,x,y,${MARKUP}\n0,-1,1,0,${MARKUP}\n1,7,2,1,a\n2,-3,3,1,b`);
  await isText("#report .quote");
  await visit.drop("#answer", MARKUP, Buffer.from("(0,0)"));
  await isText("#report .source");
  await visit.drop("canvas", `${MARKUP}.png`, Buffer.from("x"));
  await isText("#toast");
  await visit.write(`color image("${MARKUP}")`);
  await isText("#problems");
  await visit.press("Lessons");
  await isText("#draft-list");
  await visit.page.keyboard.press("Escape");
  await visit.go(`#practice=${encodeURIComponent(MARKUP)}&seed=${encodeURIComponent(MARKUP)}`);
  await visit.find(".sheet input").first().fill(MARKUP);
  await visit.page.keyboard.press("Enter");
  await visit.shows("#feedback", /Write a number/);
  assert.equal(await visit.page.title(), "Raster workbench");
});

visiting("the policy refuses a request, and a script that is not the page's own", "", async (visit) => {
  await visit.page.evaluate(async () => {
    await fetch("data:,").catch(() => undefined);
    document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 1" }));
  });
  await eventually(() => Promise.resolve(visit.faults.join()), /default-src 'none'.*script-src/s);
  assert.equal(await visit.page.title(), "Raster workbench");
  visit.faults.length = 0;
});

for (const [name, options] of [["wide and light", WIDE], ["narrow and dark", { ...PHONE, colorScheme: "dark" }]] as const) {
  visiting(`${name}, axe finds no serious fault, and nothing is wider than the screen`, "", async (visit) => {
    await visit.page.evaluate(axe.source);
    await tour(visit, async (stop) => {
      const { violations } = await visit.page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      assert.deepEqual(serious.map(({ id, nodes }) => `${stop}: ${id}: ${nodes.map(({ html }) => html).join()}`), []);
      assert.equal(await visit.page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width, stop);
    });
  }, options);
}

void test("the file is under 3 MB", () => {
  assert.ok(statSync(PAGE).size < 3e6);
});
