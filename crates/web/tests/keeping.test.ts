// Links, drafts and files.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { eventually, linkTo, repository, runner, WIDE } from "./support";
import { visiting } from "./visiting";

visiting("a copied link opens its script", "", async (visit) => {
  const script = "# é 😀 & 100%\ncircle (0, 0) 7 % 4 #f00";
  await visit.write(script);
  await visit.press("Copy a link");
  await visit.shows("#toast", /copied/);
  const { hash } = new URL(await visit.page.evaluate(() => navigator.clipboard.readText()));
  await visit.write("point 1 1");
  await visit.go(hash);
  await eventually(() => visit.script(), script);
  await visit.go("#script=print%207%4%20%E2");
  await eventually(() => visit.script(), "print 7%4 \ufffd");
}, { ...WIDE, permissions: ["clipboard-read", "clipboard-write"] });

visiting("a draft survives a reload, a link, and an edit of the link's script", "", async (visit) => {
  const reload = async () => {
    await visit.page.reload();
    await visit.settled();
    return visit.script();
  };
  await visit.write("circle 0 0 11");
  assert.equal(await reload(), "circle 0 0 11");
  await visit.go(linkTo("line 0 0 4 1"));
  assert.equal(await reload(), "line 0 0 4 1");
  await visit.write("line 0 0 4 2");
  await visit.page.waitForURL(/html$/);
  assert.equal(await reload(), "line 0 0 4 2");
  await visit.press("Lessons");
  await visit.page.getByRole("button", { name: "circle 0 0 11" }).click();
  await eventually(() => visit.script(), "circle 0 0 11");
});

visiting("each saved file is the command's", linkTo("ellipse 0 0 8 6"), async (visit) => {
  for (const [item, name, ...words] of [
    ["PNG, pixel for pixel", "drawing.png", "--format", "png"],
    ["PNG, enlarged", "drawing.png", "--format", "png", "--scale", "40", "--grid"],
    ["SVG figure", "drawing.svg", "--format", "svg"],
    ["GIF of its steps", "drawing.gif", "--format", "gif"],
    ["CSV", "drawing.csv", "--trace=csv"],
    ["Markdown", "drawing.md", "--trace=md"],
    ["LaTeX", "drawing.tex", "--trace=latex"],
  ] as const) {
    const saved = await visit.save(item);
    assert.equal(saved.name, name);
    assert(saved.bytes.equals(runner("-e", "ellipse 0 0 8 6", ...words)), item);
  }
  const { bytes } = await visit.download(() => visit.find("article footer button").first().click());
  assert.match(bytes.toString(), /^k,p,x,y,2b²x,2a²y\n0,-332,1,6,72,768\n([^"\n]+\n)+$/);
  assert.equal((await visit.save(".draw file")).bytes.toString(), "ellipse 0 0 8 6");
});

visiting("a dropped image is a texture, and a dropped script opens", linkTo("rect 0 0 31 31 filled texture"), async (visit) => {
  await visit.drop("canvas", "broken.png", Buffer.from("no image"));
  await visit.shows("#toast", /^Cannot read broken.png: it is not a PNG/);
  const path = repository("programs/images/crate.png");
  await visit.drop("canvas", "my wood.png", readFileSync(path));
  await eventually(() => visit.script(), /^let texture = image\("my wood.png"\)\n/);
  await visit.settled();
  const expected = runner("-e", `rect 0 0 31 31 filled image("${path}")`, "--format", "png");
  assert((await visit.save("PNG, pixel for pixel")).bytes.equals(expected));

  await visit.drop("canvas", "notepad.draw", Buffer.from("\ufeffpoint 1 2\r\npoint 3 4", "utf16le"));
  await eventually(() => visit.script(), "point 1 2\npoint 3 4");
});
