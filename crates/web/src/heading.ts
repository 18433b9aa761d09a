// What stands above a table's rows.

import { make } from "./dom";
import type { Heading } from "./protocol";

export function preamble({ preamble: lines }: Heading): HTMLElement[] {
  return lines.length ? [make("ul", { class: "preamble" }, ...lines.map((line) => make("li", {}, line)))] : [];
}

export function columnNames({ columns }: Heading): HTMLElement {
  return make("thead", {}, make("tr", { "aria-rowindex": "1" }, ...columns.map((name) => make("th", { scope: "col" }, name))));
}
