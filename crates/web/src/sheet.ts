// A table with cells to fill in. The engine marks each as it is left. A table with none fills as pixels are found.

import { attempt, make } from "./dom";
import type { Engine } from "./engine/client";
import { columnNames, preamble } from "./heading";
import type { Sheet, Verdict } from "./protocol";

export interface Listener {
  marked(verdict: Verdict, field: HTMLInputElement): void;
  rowDone(sheet: Sheet, row: number): void;
}

function hint(sheet: Sheet): HTMLDetailsElement | false {
  const lines = preamble(sheet.heading);
  return lines.length > 0 && make("details", {}, make("summary", {}, "Hint: the rule, and what it starts from"), ...lines);
}

export function sheetView(engine: Engine, sheet: Sheet, listener: Listener): HTMLElement {
  const { command, table, heading } = sheet;
  const rule = hint(sheet);
  const blanks = sheet.rows.map((cells) => cells.indexOf(null)).filter((column) => column >= 0);
  const hasBlanks = blanks.length > 0;
  const firstHidden = hasBlanks ? Math.min(...blanks) : 1;
  const rows = sheet.rows.map((cells, row) => {
    const blank = (column: number) => {
      const field = make("input", {
        type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", enterkeyhint: "next",
        "aria-label": `${heading.columns[column] ?? ""}, row ${row + 1}`,
      });
      const isOpen = () => field.isConnected && !field.readOnly;
      let marked = "";
      const mark = async (movesOn: boolean) => {
        const text = field.value.trim();
        if (!text || !isOpen() || (text === marked && !movesOn)) return;
        marked = text;
        const [verdict] = await engine.call("cell", { command, table, row, column, text });
        if (field.value.trim() !== text || !isOpen()) return;
        field.readOnly = verdict.isRight;
        field.ariaInvalid = String(!verdict.isRight);
        if (verdict.isRight) field.tabIndex = -1;
        else if (rule) rule.open = true;
        if (!line.querySelector("input:not([readonly])")) {
          line.classList.add("done");
          listener.rowDone(sheet, row);
        }
        listener.marked(verdict, field);
        if (!movesOn || document.activeElement !== field) return;
        if (verdict.isRight) nextBlank(field)?.focus();
        else field.select();
      };
      field.addEventListener("blur", () => attempt(mark(false)));
      field.addEventListener("input", () => (field.ariaInvalid = null));
      field.addEventListener("keydown", ({ key }) => key === "Enter" && attempt(mark(true)));
      return make("td", { class: "blank" }, field);
    };
    // What follows from a row's blanks would give them away.
    const given = (text: string, column: number) => make("td", {}, make("span", column >= firstHidden ? { class: "follows" } : {}, text));
    const line = make("tr", { "data-table": String(table), "data-row": String(row) }, ...cells.map((text, column) => (text === null ? blank(column) : given(text, column))));
    line.classList.toggle("done", hasBlanks && !cells.includes(null));
    return line;
  });
  return make("article", {},
    make("header", {}, make("h3", {}, heading.title)),
    rule,
    make("div", { class: "rows sheet", tabindex: "0", role: "group", "aria-label": heading.title },
      make("table", {}, columnNames(heading), make("tbody", {}, ...rows))));
}

function nextBlank(field: HTMLInputElement): HTMLInputElement | undefined {
  const blanks = [...document.querySelectorAll<HTMLInputElement>(".sheet input:not([readonly])")];
  return blanks.find((other) => field.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) ?? blanks[0];
}
