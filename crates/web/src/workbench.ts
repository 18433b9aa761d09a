// The script, its picture, its working and the check of an answer, kept in step.

import { Check } from "./check";
import { attempt, messageOf, part, toast } from "./dom";
import type { Draft, Drafts } from "./drafts";
import type { Editor } from "./editor";
import { Cancelled, type Engine } from "./engine/client";
import { lessonImages } from "./engine/embedded";
import type { Instance } from "./engine/instance";
import { download } from "./files";
import { Picture } from "./picture";
import type { Bytes, Input, Saving } from "./protocol";
import { Working } from "./working";

export class Workbench {
  readonly picture: Picture;
  readonly check: Check;
  private readonly working: Working;
  /** What saved files are called. */
  private name = "drawing";
  private version = 0;
  /** Whether another script has been opened since the last picture. */
  private isAfresh = true;
  private firstInputs: Input[] = [];
  private hasPicture = false;

  constructor(
    private readonly engine: Engine,
    private readonly language: Instance,
    private readonly editor: Editor,
    private readonly drafts: Drafts,
  ) {
    this.picture = new Picture(engine, part("#workbench .picture"), true);
    this.working = new Working(engine, (input) => this.picture.send(input), (saving) => attempt(this.save(saving)));
    this.check = new Check(engine, () => this.picture.send({ is: "show" }));
    this.picture.onScene = (scene) => {
      editor.markLine(scene.inHand?.line);
      this.working.follow(scene);
    };
    editor.onChange = (text, isOpened) => {
      if (!isOpened) {
        drafts.keep(text);
        // A reload must give the draft, and not the link that it grew from.
        if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
      }
      attempt(this.run());
    };
    for (const { name, bytes } of lessonImages) attempt(engine.call("image", { name }, bytes));
  }

  open(script: string, name: string, draft?: Draft, firstInputs: Input[] = []): void {
    [this.name, this.isAfresh, this.firstInputs] = [name, true, firstInputs];
    this.drafts.turnTo(draft);
    this.editor.open(script);
  }

  /** An image is a texture, and anything else a script. */
  async takeFile(name: string, bytes: Bytes): Promise<void> {
    try {
      if (!/\.(png|jpe?g|bmp|p[bgpn]m|gif|webp)$/i.test(name)) {
        this.open(this.language.ask("decode", {}, bytes), name.replace(/\.\w+$/, ""));
        return this.drafts.keep(this.editor.text);
      }
      await this.engine.call("image", { name }, bytes);
    } catch (error) {
      throw new Error(`cannot read ${name}: ${messageOf(error)}`, { cause: error });
    }
    if (this.editor.text.includes(name)) return this.run();
    let variable = "texture";
    for (let number = 2; this.editor.text.includes(`let ${variable}`); number++) variable = `texture${number}`;
    this.editor.prepend(`let ${variable} = image("${name}")\n`);
    toast(`Paint with it by name, as in \`rect 0 0 63 63 filled ${variable}\``);
  }

  async save(saving: Saving): Promise<void> {
    if (saving.format === "draw") return download(`${this.name}.draw`, this.editor.text);
    const [, bytes] = await this.engine.call("save", saving);
    download(`${this.name}.${saving.format === "latex" ? "tex" : saving.format}`, bytes);
  }

  private async run(): Promise<void> {
    const version = ++this.version;
    const root = part("#workbench");
    root.ariaBusy = "true";
    try {
      const { problems, statements } = await this.outcome();
      if (version !== this.version) return;
      this.hasPicture ||= Boolean(statements);
      this.picture.setStale(!statements && this.hasPicture);
      this.picture.send(...(statements ? this.firstInputs.splice(0) : []), { is: "show" });
      this.editor.showProblems(problems);
      if (!statements) return;
      this.isAfresh = false;
      await this.working.load();
      if (version === this.version) await this.check.takeStatements(statements);
    } finally {
      if (version === this.version) root.ariaBusy = "false";
    }
  }

  private async outcome() {
    try {
      return (await this.engine.call("run", { text: this.editor.text, afresh: this.isAfresh }))[0];
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      return { problems: [{ isError: true, from: 0, to: 0, message: messageOf(error), advice: [] }], statements: null };
    }
  }
}
