// The ways in for a newcomer: stock questions, lessons and help.

import { button, capitalised, fill, find, make, messageOf, part } from "./dom";
import type { Draft, Drafts } from "./drafts";
import { lessons } from "./engine/embedded";
import type { Instance } from "./engine/instance";
import type { Question } from "./protocol";

export type Open = (script: string, name: string, draft?: Draft) => void;

const dialog = (id: string) => find(id, HTMLDialogElement);

export function setUpDialogs(): void {
  for (const element of document.querySelectorAll("dialog")) {
    part(".close", element).addEventListener("click", () => element.close());
    element.addEventListener("mousedown", ({ target }) => target === element && element.close());
  }
}

export function setUpQuestions(questions: Question[], open: Open): void {
  const [kind, fields, preview] = [find("#question-kind", HTMLSelectElement), part("#question-fields"), part("#question-script")];
  const script = () => {
    const values = [...fields.querySelectorAll<HTMLInputElement | HTMLSelectElement>("input, select")].map(({ value }) => value.trim());
    return (questions[kind.selectedIndex]?.script ?? "").replace(/\{(\d+)\}/g, (_, index: string) => values[Number(index)] ?? "");
  };
  const showFields = () => {
    fill(fields, ...(questions[kind.selectedIndex]?.fields ?? []).map(({ label, values }) => make("label", {}, label,
      values.length > 1
        ? make("select", {}, ...values.map((value) => new Option(value)))
        : make("input", { type: "text", value: values.join(), required: "", autocapitalize: "off", spellcheck: "false" }))));
    fill(preview, script());
  };
  fill(kind, ...questions.map(({ title }) => new Option(title)));
  showFields();
  kind.addEventListener("change", showFields);
  fields.addEventListener("input", () => fill(preview, script()));
  part("#question-form").addEventListener("submit", (event) => {
    event.preventDefault();
    dialog("#new-question").close();
    open(`${script()}\n`, "question");
  });
  part("#ask").addEventListener("click", () => dialog("#new-question").showModal());
}

export function setUpLessons(drafts: Drafts, open: Open): void {
  const card = (title: string, about: string, action: () => void) => {
    const element = button("", () => {
      dialog("#lessons").close();
      action();
    });
    fill(element, make("strong", {}, title), make("span", {}, about));
    return make("li", {}, element);
  };
  fill(part("#lesson-list"), ...lessons.map(({ name, script }) => {
    const comment = (/^(#.*\n)*/.exec(script)?.[0] ?? "").replace(/^# ?/gm, "");
    return card(capitalised(name.replaceAll("-", " ")), comment.split(/(?<=[.?])\s/)[0] ?? "", () => open(script, name));
  }));
  part("#browse").addEventListener("click", () => {
    const kept = drafts.all().filter(({ text }) => text.trim());
    part("#drafts").hidden = !kept.length;
    fill(part("#draft-list"), ...kept.map((draft) => {
      const lines = draft.text.trim().split("\n");
      const code = lines.filter((line) => line.trim() && !line.startsWith("#")).join("; ") || (lines[0] ?? "");
      return card(lines.length === 1 ? "1 line" : `${lines.length} lines`, code.slice(0, 80), () => open(draft.text, "drawing", draft));
    }));
    dialog("#lessons").showModal();
  });
}

/** Gives the function that opens the help on a word. */
export function setUpHelp(language: Instance): (word: string) => void {
  const [field, text] = [find("#help-word", HTMLInputElement), part("#help-text")];
  const show = (word: string) => {
    field.value = word;
    let page;
    try {
      page = language.ask("help", { word });
    } catch (error) {
      page = `${capitalised(messageOf(error).split("; `runner")[0] ?? "")}\n\n${language.ask("help", { word: "" })}`;
    }
    const index = /Statements:\n((?: {2}.*\n)+)/.exec(page);
    if (!index) return fill(text, make("pre", { tabindex: "0" }, page));
    const entries = [...(index[1] ?? "").matchAll(/(\S+) +(.*)/g)].flatMap(([, name = "", about]) =>
      [make("dt", {}, button(name, () => turn(name), { class: "link" })), make("dd", {}, about)]);
    const values = [...(/ask about (.*?)\./.exec(page)?.[1] ?? "").matchAll(/`(\w+)`/g)].flatMap(([, name = ""]) =>
      [" ", button(name, () => turn(name), { class: "link" })]);
    fill(text, index.index > 0 && make("p", {}, page.slice(0, index.index)), make("dl", {}, ...entries), make("p", {}, "Values:", ...values));
  };
  const turn = (word: string) => {
    show(word);
    text.focus();
  };
  const open = (word: string) => {
    show(word);
    dialog("#help").showModal();
  };
  field.addEventListener("input", () => show(field.value));
  part("#help-index").addEventListener("click", () => show(""));
  part("#explain").addEventListener("click", () => open(""));
  return open;
}
