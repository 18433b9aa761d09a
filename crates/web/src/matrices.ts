// A table whose rows are matrices, set out as matrices.

import { make } from "./dom";
import type { Matrix, TablePlace } from "./protocol";

export class MatricesView {
  readonly element: HTMLElement;

  constructor(readonly place: TablePlace, matrices: Matrix[], goToRow: (row: number) => void) {
    this.element = make("div", { class: "matrices" }, ...matrices.map(({ name, rows }, row) => {
      const cells = rows.map((numbers) => make("tr", {}, ...numbers.map((number) => make("td", {}, number))));
      const matrix = make("div", { class: "matrix" },
        make("button", { type: "button", class: "link" }, name),
        make("table", { "aria-label": name }, make("tbody", {}, ...cells)));
      matrix.addEventListener("click", () => goToRow(row));
      return matrix;
    }));
  }

  /** Lights some of them, and gives the element to bring into sight. */
  light(from: number, to: number): Element {
    const matrices = [...this.element.children];
    matrices.forEach((matrix, row) => (matrix.ariaCurrent = row >= from && row < to ? "step" : null));
    return matrices[from] ?? this.element;
  }
}
