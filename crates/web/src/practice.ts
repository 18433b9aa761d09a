// Practice: an exercise at a time, by its table or by its pixels. It has an engine of its own.

import { attempt, fill, find, make, part, prose, setText } from "./dom";
import type { Engine } from "./engine/client";
import { Picture } from "./picture";
import type { Catalogue, Exercise, Scene, Sheet, Verdict } from "./protocol";
import { sheetView } from "./sheet";

const LARGEST_NEW_SEED = 100_000;

export class Practice {
  private readonly picture: Picture;
  private readonly topics = find("#topic", HTMLSelectElement);
  private readonly byPixel = find("#by-pixel", HTMLInputElement);
  private readonly sheets = part("#sheets");
  private seed = Math.floor(Math.random() * LARGEST_NEW_SEED);
  private number = 0;
  private exercise: Exercise | undefined;
  private misses = 0;

  constructor(private readonly engine: Engine, private readonly catalogue: Catalogue, solve: (script: string) => void) {
    this.picture = new Picture(engine, part("#practice .picture"), false);
    this.picture.onScene = (scene) => this.followPixels(scene);
    fill(this.topics, ...catalogue.topics.map(({ name, title }) => new Option(title, name)));
    this.topics.addEventListener("change", () => this.set(0));
    part("#mode").addEventListener("change", () => this.set(this.number));
    part("#next-exercise").addEventListener("click", () => this.set(this.number + 1));
    part("#solution").addEventListener("click", () => {
      if (this.exercise) solve(`# ${this.exercise.question}\n${this.exercise.script}\n`);
    });
  }

  /** The fragment of an address that opens this exercise. */
  get fragment(): string {
    return `#practice=${this.topics.value}&seed=${this.seed}&number=${this.number + 1}`;
  }

  /** Opens the exercise that a link names, or else stays on this one. */
  enter(link?: URLSearchParams): void {
    const topic = this.catalogue.topics.find(({ name }) => name === link?.get("practice"));
    const whole = (name: string) => (/^\d{1,10}$/.test(link?.get(name) ?? "") ? Number(link?.get(name)) : undefined);
    if (topic) [this.topics.value, this.seed] = [topic.name, whole("seed") ?? this.seed];
    if (topic ?? !this.exercise) this.set(Math.max(0, (whole("number") ?? 1) - 1));
    else history.replaceState(null, "", this.fragment);
  }

  private set(number: number): void {
    if (number >= this.catalogue.mostExercises) this.seed = (this.seed + 1) >>> 0;
    this.number = number % this.catalogue.mostExercises;
    history.replaceState(null, "", this.fragment);
    attempt(this.load());
  }

  private async load(): Promise<void> {
    const { engine, seed, number, picture } = this;
    const topic = this.topics.value;
    const hasPixels = this.catalogue.topics.some(({ name, isByPixel }) => name === topic && isByPixel);
    const byPixel = hasPixels && this.byPixel.checked;
    const [exercise] = await engine.call("exercise", { topic, seed, number, byPixel });
    [this.exercise, this.misses] = [exercise, 0];
    part("#mode").hidden = !hasPixels;
    part("#practice").dataset["mode"] = byPixel ? "pixels" : "table";
    setText(part("#exercise-number"), `Exercise ${number + 1}`);
    setText(part("#question"), exercise.question);
    const listener = {
      marked: (verdict: Verdict, field: HTMLInputElement) => this.followCells(verdict, field),
      rowDone: ({ command, table }: Sheet, row: number) => picture.send({ is: "done", command, table, row }),
    };
    fill(this.sheets, ...exercise.sheets.map((sheet) => sheetView(engine, sheet, listener)));
    const how = byPixel
      ? "Click the pixel that comes next. By keyboard, move on the picture with the arrows and press Enter."
      : "Fill in a cell and press Enter. Fractions are fine, and so are two decimals.";
    this.say("", how);
    this.tally(0, this.sheets.querySelectorAll("input").length);
    picture.send({ is: "show" });
  }

  private followCells(verdict: Verdict, field: HTMLInputElement): void {
    const count = (selector: string) => this.sheets.querySelectorAll(selector).length;
    const [done, total] = [count("input[readonly]"), count("input")];
    if (!verdict.isRight) this.misses++;
    // Why a cell is wrong stays up until that cell is put right.
    if (!verdict.isRight || !count("[aria-invalid=true]")) this.judge(verdict, done, total);
    else this.tally(done, total);
    if (done < total) return;
    this.picture.send({ is: "solved" });
    if (document.activeElement === field) part("#next-exercise").focus({ preventScroll: true });
  }

  private followPixels({ quiz, lit }: Scene): void {
    if (!quiz) return;
    for (const { dataset, classList } of this.sheets.querySelectorAll<HTMLElement>("[data-row]")) {
      if (lit && Number(dataset["table"]) === lit.table && Number(dataset["row"]) < lit.to) classList.add("done");
    }
    this.misses = quiz.misses;
    if (quiz.verdict) this.judge(quiz.verdict, quiz.done, quiz.total);
    else this.tally(quiz.done, quiz.total);
  }

  private judge({ isRight, why }: Verdict, done: number, total: number): void {
    const slips = this.misses === 1 ? "1 slip" : `${this.misses || "no"} slips`;
    if (done === total) this.say("right", `Finished, with ${slips}.`, "✓ ");
    else this.say(isRight ? "right" : "wrong", why, isRight ? "✓ Right. " : "✗ ");
    this.tally(done, total);
  }

  private say(tone: string, words: string, lead = ""): void {
    const feedback = part("#feedback");
    feedback.className = `note ${tone}`;
    if (feedback.textContent !== lead + words.replaceAll("`", "")) fill(feedback, make("strong", {}, lead), ...prose(words));
  }

  private tally(done: number, total: number): void {
    Object.assign(find("#tally", HTMLProgressElement), { max: Math.max(1, total), value: done });
    setText(part("#tally-words"), `${done} of ${total}`);
  }
}
