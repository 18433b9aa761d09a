// Starts the page, and joins its parts.

import { setUpMenu, setUpTabs, setUpTheme } from "./chrome";
import { type Open, setUpDialogs, setUpHelp, setUpLessons, setUpQuestions } from "./dialogs";
import { attempt, fill, find, messageOf, part, toast } from "./dom";
import { Drafts } from "./drafts";
import { Editor } from "./editor";
import { Engine } from "./engine/client";
import { compileEngine } from "./engine/embedded";
import { Instance } from "./engine/instance";
import { chooseWith, type Take, takeDrops } from "./files";
import { STEP_KEYS } from "./gestures";
import { fragmentOf, scriptIn } from "./links";
import { Practice } from "./practice";
import { Workbench } from "./workbench";

const FIRST_SCRIPT = `# Digitise the line from (20, 10) to (30, 18).
# Change a number, or click a pixel to see why it was chosen.
line (20, 10) (30, 18) bresenham
`;

function showView(shown: "workbench" | "practice"): void {
  for (const view of ["workbench", "practice"]) {
    part(`#${view}`).hidden = view !== shown;
    part(`#to-${view}`).ariaCurrent = view === shown ? "page" : null;
  }
  document.body.dataset["view"] = shown;
}

function leaveLink(): void {
  showView("workbench");
  history.replaceState(null, "", location.href.split("#")[0]);
}

async function copyLink(fragment: string): Promise<void> {
  const link = location.href.replace(/#.*/s, "") + fragment;
  try {
    await navigator.clipboard.writeText(link);
    toast("The link is copied");
  } catch {
    const field = find("#link-text", HTMLInputElement);
    field.value = link;
    find("#link", HTMLDialogElement).showModal();
    field.select();
  }
}

async function start(): Promise<void> {
  setUpTheme();
  const module = await compileEngine();
  const engine = new Engine(module);
  const language = await Instance.of(module);
  const catalogue = language.ask("catalogue", {});
  const drafts = new Drafts();
  const editor = new Editor(language, setUpHelp(language));
  const workbench = new Workbench(engine, language, editor, drafts);

  const open: Open = (script, name, draft) => {
    leaveLink();
    workbench.open(script, name, draft);
  };
  let practice: Practice | undefined;
  const enterPractice = (link?: URLSearchParams) => {
    showView("practice");
    (practice ??= new Practice(new Engine(module), catalogue, (script) => open(script, "exercise"))).enter(link);
  };
  const followLink = () => {
    const [script, link] = [scriptIn(location.hash), new URLSearchParams(location.hash.slice(1))];
    if (script !== undefined) {
      showView("workbench");
      workbench.open(script, "drawing");
    } else if (link.has("practice")) {
      enterPractice(link);
    }
  };

  const [draft] = drafts.all();
  if (scriptIn(location.hash) === undefined) {
    if (draft) workbench.open(draft.text, "drawing", draft);
    else workbench.open(FIRST_SCRIPT, "line", undefined, [{ is: "row", command: 0, table: 0, row: 5 }]);
  }
  followLink();
  addEventListener("hashchange", followLink);

  setUpDialogs();
  setUpQuestions(catalogue.questions, (script, name) => {
    open(script, name);
    drafts.keep(script);
  });
  setUpLessons(drafts, open);
  setUpTabs(part("[role=tablist]"));
  setUpMenu("#save");
  part("#to-workbench").addEventListener("click", leaveLink);
  part("#to-practice").addEventListener("click", () => enterPractice());
  part("#share").addEventListener("click", () => {
    attempt(copyLink(practice && part("#workbench").hidden ? practice.fragment : fragmentOf(editor.text)));
  });
  for (const item of document.querySelectorAll<HTMLElement>("[data-format]")) {
    const saving = { format: item.dataset["format"] ?? "", enlarged: "enlarged" in item.dataset };
    item.addEventListener("click", () => attempt(workbench.save(saving)));
  }

  const takeFile: Take = (name, bytes) => {
    leaveLink();
    return workbench.takeFile(name, bytes);
  };
  const takeAnswer: Take = (name, bytes) => workbench.check.takeFile(name, bytes);
  chooseWith("#open", takeFile);
  chooseWith("#choose-answer", takeAnswer);
  takeDrops((target) => (target.closest("#check") ? takeAnswer : takeFile));

  // So that a presenter's clicker steps, wherever the focus is but in a field.
  addEventListener("keydown", (event) => {
    const isFree = event.target === document.body || (event.target as Element).closest(".transport button");
    const key = /Left|Right|Page/.test(event.key) ? STEP_KEYS[event.key] : undefined;
    if (!isFree || !key || event.altKey || event.ctrlKey || event.metaKey || part("#workbench").hidden) return;
    event.preventDefault();
    workbench.picture.send({ is: "key", key });
  });
}

start().catch((error: unknown) => {
  const words = `This browser cannot run the page (${messageOf(error)}). It needs a browser from 2023 or later.`;
  fill(part("main"), words);
});
