// Marks a pasted answer, or a file.

import { attempt, fill, find, make, messageOf, part, prose } from "./dom";
import { Cancelled, type Engine } from "./engine/client";
import type { Bytes, Report, Statement } from "./protocol";

const TYPING_PAUSE_MS = 250;
const VERDICTS = {
  right: ["right", "✓ Right"],
  differs: ["doubtful", "≈ Another convention"],
  unfinished: ["doubtful", "… Unfinished"],
  wrong: ["wrong", "✗ Wrong"],
} as const;

export class Check {
  private readonly text = find("#answer", HTMLTextAreaElement);
  private readonly choice = find("#checked-line", HTMLSelectElement);
  private readonly result = part("#report");
  private file: { name: string; bytes: Bytes } | undefined;
  private timer: number | undefined;

  constructor(private readonly engine: Engine, private readonly repaint: () => void) {
    this.text.addEventListener("input", () => {
      this.file = undefined;
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => attempt(this.mark()), TYPING_PAUSE_MS);
    });
    this.choice.addEventListener("change", () => attempt(this.mark()));
  }

  async takeFile(name: string, bytes: Bytes): Promise<void> {
    this.file = { name, bytes };
    await this.mark();
  }

  /** The script has changed, so the answer is marked again. */
  async takeStatements(statements: Statement[]): Promise<void> {
    const chosen = this.choice.value;
    const options = statements.map(({ line, text }) => new Option(`line ${line}: ${text}`, String(line), false, String(line) === chosen));
    fill(this.choice, new Option("the picture, or the statement in hand", ""), ...options);
    part("#checked-choice").hidden = statements.length < 2;
    if (this.file ?? this.text.value) await this.mark();
  }

  private async mark(): Promise<void> {
    const bytes = this.file?.bytes ?? new TextEncoder().encode(this.text.value.trim() && this.text.value);
    const source = this.file && make("p", { class: "source" }, "The file ", make("code", {}, this.file.name));
    try {
      const [report] = await this.engine.call("check", { line: Number(this.choice.value) || null }, bytes);
      fill(this.result, source, ...(report ? shown(report) : []));
    } catch (error) {
      if (error instanceof Cancelled) return;
      const words = make("p", {}, make("strong", {}, "It cannot be marked: "), ...prose(messageOf(error)));
      fill(this.result, source, make("div", { class: "note doubtful" }, words));
    }
    this.repaint();
  }
}

function shown({ verdict, summary, statement, findings, columns, working, quote, pixels }: Report): HTMLElement[] {
  const [tone, word] = VERDICTS[verdict];
  const titled = (title: string, ...content: HTMLElement[]) => [make("h3", {}, title), ...content];
  const paragraphs = (lines: string[]) => lines.map((line) => make("p", {}, ...prose(line)));
  const quoted = quote?.map(({ number, pieces: [before, cell, after] }) =>
    make("span", { "data-number": String(number) }, before, cell !== undefined && make("mark", {}, cell), after, "\n"));
  const taken = columns.map(([name, holds]) => `${name} is ${holds ?? "skipped"}`).join("; ");
  return [
    make("div", { class: `note ${tone}` },
      make("p", {}, make("strong", {}, `${word}: `), ...prose(summary)),
      ...paragraphs(findings)),
    ...(quoted ? titled("Your answer", make("pre", { class: "quote", tabindex: "0" }, ...quoted)) : []),
    ...(pixels?.length ? titled("On the picture, a ring is a missing pixel and a cross a wrong one", ...paragraphs(pixels)) : []),
    ...(working ? titled("The right working", make("pre", { tabindex: "0" }, working)) : []),
    ...(taken ? [make("p", { class: "source" }, `Columns: ${taken}`)] : []),
    ...(statement ? [make("p", { class: "source" }, "Checked against ", make("code", {}, statement))] : []),
  ];
}
