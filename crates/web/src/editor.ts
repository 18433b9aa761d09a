// The script's editor. Its colours, completions and help all come from the engine.

import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, StateEffect, StateField, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder, ViewPlugin, type ViewUpdate } from "@codemirror/view";

import { button, capitalised, fill, make, part, prose } from "./dom";
import type { Instance } from "./engine/instance";
import type { Problem } from "./protocol";

/** Only so much of a line is coloured or completed, since that is done outside the worker. */
const LONGEST_LINE = 5000;

const opened = Annotation.define<true>();
const setLineInHand = StateEffect.define<number | undefined>();

const lineInHand = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setLineInHand));
    if (!effect) return marks.map(changes);
    const line = effect.value;
    if (line === undefined || line > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "in-hand" }).range(newDoc.line(line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

function colouring(language: Instance) {
  const marksOf = ({ visibleRanges, state: { doc } }: EditorView) => {
    const numbers = new Set<number>();
    for (const { from, to } of visibleRanges) {
      for (let number = doc.lineAt(from).number; number <= doc.lineAt(to).number; number++) numbers.add(number);
    }
    const marks = [...numbers].map((number) => doc.line(number)).flatMap((line) =>
      language
        .ask("tokens", { text: line.text.slice(0, LONGEST_LINE) })
        .map(([from, to, kind]) => Decoration.mark({ class: `token-${kind}` }).range(line.from + from, line.from + to)),
    );
    return Decoration.set(marks);
  };
  const plugin = (view: EditorView) => ({
    marks: marksOf(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.marks = marksOf(update.view);
    },
  });
  return ViewPlugin.define(plugin, { decorations: ({ marks }) => marks });
}

function completion(language: Instance) {
  const source = (context: CompletionContext) => {
    const from = context.matchBefore(/(?<![\w#.])\p{L}\w*/u)?.from ?? (context.explicit ? context.pos : undefined);
    const line = context.state.doc.lineAt(context.pos);
    if (from === undefined || line.length > LONGEST_LINE) return null;
    const typed = context.state.sliceDoc(from, context.pos).toLowerCase();
    const { words } = language.ask("complete", { before: line.text.slice(0, from - line.from) });
    // One letter is more often a variable than the start of a word.
    const offered = words.filter(({ label }) => label.startsWith(typed) && label !== typed);
    if (typed.length < 2 && !context.explicit) return null;
    return { from, filter: false, options: offered.map(({ label, about }) => ({ label, detail: about })) };
  };
  return autocompletion({ override: [source], icons: false });
}

export class Editor {
  /** `isOpened` is set if the whole script was replaced, and not by the user's own typing. */
  onChange: (text: string, isOpened: boolean) => void = () => undefined;
  private readonly view: EditorView;
  private line: number | undefined;

  constructor(private readonly language: Instance, private readonly showHelp: (word: string) => void) {
    this.view = new EditorView({
      parent: part("#editor"),
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        lineInHand,
        colouring(language),
        completion(language),
        placeholder("Type a statement, such as circle 0 0 10"),
        keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Script", tabindex: "0" }),
        // The page takes dropped files.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged || update.selectionSet) this.showForm();
          const isOpened = update.transactions.some((each) => each.annotation(opened));
          if (update.docChanged || isOpened) this.onChange(this.text, isOpened);
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  open(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    const annotations = [opened.of(true), isolateHistory.of("full"), Transaction.addToHistory.of(changes.to > 0)];
    this.view.dispatch({ changes, annotations, selection: { anchor: 0 }, scrollIntoView: true });
  }

  prepend(text: string): void {
    this.view.dispatch({ changes: { from: 0, insert: text } });
  }

  markLine(line: number | undefined): void {
    if (line !== this.line) this.view.dispatch({ effects: setLineInHand.of(line) });
    this.line = line;
  }

  /** Underlines them, and lists them under the script. */
  showProblems(problems: Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.map(({ from, to, isError, message }) => (
      { from, to, message, severity: isError ? "error" as const : "warning" as const }
    ));
    this.view.dispatch(setDiagnostics(state, diagnostics));
    const code = (piece: string) => {
      const [command, word = ""] = /^runner help ?(\w*)$/.exec(piece) ?? [];
      return command ? button(word ? `the help on ${word}` : "the help", () => this.showHelp(word), { class: "link" }) : make("code", {}, piece);
    };
    const entries = problems.map(({ from, to, isError, message, advice }) => {
      const select = () => {
        const within = (place: number) => Math.min(place, this.view.state.doc.length);
        this.view.dispatch({ selection: { anchor: within(from), head: within(to) }, scrollIntoView: true });
        this.view.focus();
      };
      const place = `${isError ? "Error" : "Warning"} on line ${state.doc.lineAt(from).number}`;
      return make("div", { class: `note ${isError ? "wrong" : "doubtful"}` },
        make("p", {}, button(place, select, { class: "link" }), ": ", ...prose(message)),
        ...advice.map((line) => make("p", { class: "advice" }, ...prose(capitalised(line), code))));
    });
    fill(part("#problems"), ...entries);
  }

  /** The form of the statement at the cursor. */
  private showForm(): void {
    const { doc, selection } = this.view.state;
    const line = doc.lineAt(selection.main.head);
    const end = selection.main.head - line.from;
    const word = /^\w*/.exec(line.text.slice(end))?.[0] ?? "";
    const { form } = this.language.ask("complete", { before: (line.text.slice(0, end) + word).slice(0, LONGEST_LINE) });
    const about = form && button(form.usage, () => this.showHelp(form.name), { class: "link", title: `Help on ${form.name}` });
    fill(part("#form"), about);
  }
}
