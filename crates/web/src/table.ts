// One table of the working. A long one holds only the rows that are in sight.

import { attempt, fill, make, setText } from "./dom";
import type { Engine } from "./engine/client";
import { columnNames } from "./heading";
import type { Table, TablePlace } from "./protocol";

const ROWS_IN_SIGHT = 12;
const ROW_HEIGHT = 28;
/** Browsers cut taller elements short, so past this a pixel of scrolling is more than a pixel of rows. */
const TALLEST = 8_000_000;

export class TableView {
  readonly element: HTMLElement;
  private readonly box: HTMLElement;
  private readonly track = make("div");
  private readonly body = make("tbody");
  private readonly count = make("p", { class: "count" });
  private readonly grid: HTMLElement;
  /** Of a long table, it is known only once the user goes past the rows that came with it. */
  private total: number | undefined;
  private first = 0;
  private scrolledTo = 0;
  private isFetching = false;
  private lit = { from: -1, to: -1 };

  constructor(
    private readonly engine: Engine,
    readonly place: TablePlace,
    private readonly table: Table,
    goToRow: (row: number) => void,
  ) {
    this.grid = make("table", {}, columnNames(table.heading), this.body);
    this.track.append(this.grid);
    const attributes = { class: table.isLong ? "rows long" : "rows", tabindex: "0", role: "group", "aria-label": table.heading.title };
    this.box = make("div", attributes, this.track);
    this.element = make("div", {}, this.box, table.isLong && this.count);
    this.body.addEventListener("click", ({ target }) => {
      const row = (target as Element).closest("tr");
      if (row) goToRow(Number(row.dataset["row"]));
    });
    this.box.addEventListener("keydown", (event) => {
      const row = { ArrowDown: Math.max(this.lit.to, this.lit.from < 0 ? this.first : 0), ArrowUp: this.lit.from - 1 }[event.key];
      if (row === undefined || row < 0 || row >= (this.total ?? Infinity)) return;
      event.preventDefault();
      goToRow(row);
    });
    if (table.isLong) {
      this.box.addEventListener("scroll", () => this.followScroll());
      this.setCount(`More than ${table.rows.length} rows`);
    } else {
      this.total = table.rows.length;
    }
    this.showRows(0, table.isLong ? table.rows.slice(0, ROWS_IN_SIGHT) : table.rows);
  }

  /** Lights some rows, and gives the element to bring into sight. */
  light(from: number, to: number): Element {
    const isNew = from !== this.lit.from || to !== this.lit.to;
    this.lit = { from, to };
    if (this.table.isLong && isNew && from >= 0 && (from < this.first || to > this.first + ROWS_IN_SIGHT)) {
      this.first = Math.max(0, from - 2);
      this.placeScrollBar();
      attempt(this.fetch());
    }
    this.markRows();
    return this.table.isLong ? this.box : (this.body.rows[from] ?? this.body.rows[from - 1] ?? this.box);
  }

  private get lastFirst(): number {
    return (this.total ?? 2 * this.table.rows.length) - ROWS_IN_SIGHT;
  }

  private get scrollRange(): number {
    return this.box.scrollHeight - this.box.clientHeight;
  }

  private setCount(words: string): void {
    setText(this.count, words);
    this.grid.ariaRowCount = String(this.total === undefined ? -1 : this.total + 1);
    this.track.style.height = `${Math.min(TALLEST, (this.lastFirst + ROWS_IN_SIGHT + 1) * ROW_HEIGHT)}px`;
  }

  private placeScrollBar(): void {
    this.box.scrollTop = (this.first / this.lastFirst) * this.scrollRange;
    this.scrolledTo = this.box.scrollTop;
  }

  private followScroll(): void {
    if (this.box.scrollTop === this.scrolledTo) return;
    this.scrolledTo = this.box.scrollTop;
    this.first = Math.round(Math.max(0, Math.min(1, this.scrolledTo / this.scrollRange)) * this.lastFirst);
    attempt(this.fetch());
  }

  private async fetch(): Promise<void> {
    const from = this.first;
    const known = this.table.rows.slice(from, from + ROWS_IN_SIGHT);
    if (known.length === ROWS_IN_SIGHT) return this.showRows(from, known);
    if (this.isFetching) return;
    this.isFetching = true;
    const request = this.engine.call("rows", { ...this.place, from, count: ROWS_IN_SIGHT });
    const [{ rows, total, isCut }] = await request.finally(() => (this.isFetching = false));
    if (this.total === undefined) {
      this.total = total;
      this.setCount(`${isCut ? "The first " : ""}${total.toLocaleString("en")} rows`);
      this.placeScrollBar();
    }
    this.first = Math.min(this.first, this.lastFirst);
    if (this.first === from) this.showRows(from, rows);
    else await this.fetch();
  }

  private showRows(from: number, rows: string[][]): void {
    fill(this.body, ...rows.map((cells, index) => {
      const attributes = { "data-row": String(from + index), "aria-rowindex": String(from + index + 2) };
      return make("tr", attributes, ...cells.map((cell) => make("td", {}, cell)));
    }));
    this.markRows();
  }

  private markRows(): void {
    const { from, to } = this.lit;
    for (const row of this.body.rows) {
      const index = Number(row.dataset["row"]);
      row.ariaCurrent = index >= from && index < to ? "step" : null;
      row.classList.toggle("to-come", from >= 0 && index >= to);
    }
  }
}
