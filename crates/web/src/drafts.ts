// The scripts that the user has typed in, newest first. Opening another script starts a new one on its first edit.

import { toast } from "./dom";

const KEY = "raster-workbench-drafts";
const MOST_DRAFTS = 20;

export interface Draft { id: string; text: string }

function isDraft(value: unknown): value is Draft {
  const { id, text } = (value ?? {}) as Partial<Draft>;
  return typeof id === "string" && typeof text === "string";
}

export class Drafts {
  private id: string | undefined;
  private hasWarned = false;

  /** They are read each time, since another tab may have written some. */
  all(): Draft[] {
    try {
      return (JSON.parse(localStorage.getItem(KEY) ?? "[]") as unknown[]).filter(isDraft);
    } catch {
      return [];
    }
  }

  /** Edits now go to this draft, or with none to a new one. */
  turnTo(draft?: Draft): void {
    this.id = draft?.id;
  }

  keep(text: string): void {
    const id = (this.id ??= `${Date.now()}-${Math.random()}`);
    const others = this.all().filter((draft) => draft.id !== id && draft.text.trim() && draft.text !== text);
    try {
      localStorage.setItem(KEY, JSON.stringify([{ id, text }, ...others].slice(0, MOST_DRAFTS)));
    } catch {
      if (!this.hasWarned) toast("This browser cannot keep the draft. Save the script before you leave.");
      this.hasWarned = true;
    }
  }
}
