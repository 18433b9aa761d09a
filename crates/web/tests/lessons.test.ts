// Every script of `programs/` gives the command's pixels and tables.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";

import { repository, runner } from "./support";
import { visiting } from "./visiting";

const names = readdirSync(repository("programs")).filter((name) => name.endsWith(".draw")).sort();

visiting("every lesson gives the command's pixels and tables", "", async (visit) => {
  assert.equal(await visit.page.locator("#lesson-list li").count(), names.length);
  let rowsSeen = 0;
  for (const [index, name] of names.entries()) {
    const path = repository(`programs/${name}`);
    await visit.press("Lessons");
    await visit.find("#lesson-list button").nth(index).click();
    await visit.settled();
    assert((await visit.save("PNG, pixel for pixel")).bytes.equals(runner(path, "--format", "png")), name);
    const csv = runner(path, "--trace=csv");
    assert((await visit.save("CSV")).bytes.equals(csv), name);

    // Those on the screen are the first of them, and of a long one its first rows. CSV has no fractions.
    const shown = await visit.page.locator("#working article:has(h3)").evaluateAll((articles) =>
      articles.map((article) => [...article.querySelectorAll<HTMLTableRowElement>(".rows tr")].map(({ cells }) =>
        [...cells].map((cell) => cell.textContent.replace(/ \(-?\d+\/\d+\)$/, "")).join())));
    const printed = csv.toString().split("\n\n", shown.length + 1).filter(Boolean);
    assert.equal(shown.length > 0, printed.length > 0, name);
    for (const [table, rows] of shown.entries()) {
      const lines = printed[table]?.replace(/^".*\n/, "").replaceAll('"', "").split("\n");
      assert.deepEqual(rows, lines?.slice(0, rows.length), name);
      rowsSeen += rows.length;
    }
  }
  assert(rowsSeen > 1000);
});
