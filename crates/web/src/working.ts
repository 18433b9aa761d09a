// The script's tables and answers, a page at a time, following the step in hand.

import { attempt, button, fill, make, part, scrollWithin } from "./dom";
import type { Engine } from "./engine/client";
import { preamble } from "./heading";
import { MatricesView } from "./matrices";
import type { Input, Item, Saving, Scene, TablePlace } from "./protocol";
import { TableView } from "./table";

const START: TablePlace = { command: 0, table: 0 };
const FORMATS = { csv: "CSV", md: "Markdown", latex: "LaTeX" };

const isBefore = (one: TablePlace, other: TablePlace) => (one.command - other.command || one.table - other.table) < 0;

export class Working {
  private readonly pane = part("#working");
  private views: (TableView | MatricesView)[] = [];
  private from = START;
  private next: TablePlace | null = null;
  private scene: Scene | undefined;
  private litKey = "";
  private loading = 0;

  constructor(
    private readonly engine: Engine,
    private readonly send: (input: Input) => void,
    private readonly save: (saving: Saving) => void,
  ) {}

  async load(from = START): Promise<void> {
    this.loading++;
    const [{ items, next }] = await this.engine.call("working", from).finally(() => this.loading--);
    [this.views, this.from, this.next, this.litKey] = [[], from, next, ""];
    const turn = (label: string, to: TablePlace) => button(label, () => {
      this.scene = undefined;
      attempt(this.load(to).then(() => {
        this.pane.scrollTop = 0;
        this.pane.focus({ preventScroll: true });
      }));
    }, { class: "turn" });
    fill(this.pane,
      isBefore(START, from) && turn("Back to the first tables", START),
      ...items.map((item) => this.article(item)),
      next && turn("Later tables", next),
      !items.length && make("p", { class: "empty" }, "Lines, curves, fills and questions show their working here."));
    if (this.scene) this.follow(this.scene, false);
  }

  /** Lights the rows of the step in hand. */
  follow(scene: Scene, mayTurn = true): void {
    this.scene = scene;
    const { inHand, lit } = scene;
    const key = JSON.stringify([inHand, lit]);
    if (key === this.litKey || this.loading) return;
    this.litKey = key;
    const place = inHand && lit && { command: inHand.command, table: lit.table };
    if (place && mayTurn && (isBefore(place, this.from) || (this.next && !isBefore(place, this.next)))) {
      return attempt(this.load(place));
    }
    for (const view of this.views) {
      const isInHand = place && !isBefore(place, view.place) && !isBefore(view.place, place);
      if (isInHand) scrollWithin(this.pane, view.light(lit.from, lit.to));
      else view.light(-1, -1);
    }
  }

  private article({ command, line, statement, table, answer }: Item): HTMLElement {
    const source = make("p", { class: "source" }, `Line ${line}: `, make("code", {}, statement));
    if (!table) return make("article", {}, source, make("p", { class: "answer" }, answer));
    const place = { command, table: table.index };
    const goToRow = (row: number) => this.send({ is: "row", ...place, row });
    const { matrices } = table.heading;
    const view = matrices.length ? new MatricesView(place, matrices, goToRow) : new TableView(this.engine, place, table, goToRow);
    this.views.push(view);
    const saves = Object.entries(FORMATS).map(([format, name]) =>
      button(name, () => this.save({ format, ...place }), { class: "link", title: `Save this table as ${name}` }));
    return make("article", {},
      make("header", {}, make("h3", {}, table.heading.title), source),
      ...preamble(table.heading),
      view.element,
      make("footer", {}, "Save as", ...saves));
  }
}
