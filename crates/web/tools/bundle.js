// Joins the engine, the program, the style and the lessons into one file: node bundle.js ENGINE.wasm OUT.html

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";

const [engine, out] = process.argv.slice(2);
const web = dirname(dirname(fileURLToPath(import.meta.url)));
const programs = join(web, "../../programs");

function bundled(entry) {
  const options = { bundle: true, minify: true, write: false, target: ["es2022", "safari16.4"], legalComments: "none" };
  return buildSync({ entryPoints: [join(web, "src", entry)], ...options }).outputFiles[0].text;
}

const text = (...path) => readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");

const files = {
  worker: bundled("engine/worker.ts"),
  lessons: readdirSync(programs)
    .filter((name) => name.endsWith(".draw"))
    .sort()
    .map((name) => ({ name: basename(name, ".draw"), script: text(programs, name) })),
  images: Object.fromEntries(
    readdirSync(join(programs, "images")).map((name) => [name, readFileSync(join(programs, "images", name), "base64")]),
  ),
};

const script = `/* CodeMirror: ${text(web, "node_modules/@codemirror/view/LICENSE")}*/\n${bundled("main.ts")}`;
const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
  // CodeMirror adds styles of its own, with images in them.
  "style-src 'unsafe-inline'",
  "img-src data:",
  "worker-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
];
const parts = {
  policy: policy.join("; "),
  style: bundled("style/page.css"),
  files: JSON.stringify(files).replaceAll("<", "\\u003c"),
  engine: gzipSync(readFileSync(engine), { level: 9 }).toString("base64"),
  script,
};

mkdirSync(dirname(out), { recursive: true });
writeFileSync(out, text(web, "src/index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
