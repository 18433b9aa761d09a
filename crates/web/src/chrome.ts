// The page's furniture: its theme, its tabs and its menu.

import { find, part } from "./dom";

const THEME_KEY = "raster-workbench-theme";

/** The system's theme, until the user picks the other. */
export function setUpTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen: string | null = null;
  const apply = () => (dataset["theme"] = chosen ?? (system.matches ? "dark" : "light"));
  const ifStorageWorks = (use: () => void) => {
    try {
      use();
    } catch {
      // The choice then lasts as long as the page.
    }
  };
  ifStorageWorks(() => (chosen = localStorage.getItem(THEME_KEY)));
  apply();
  system.addEventListener("change", apply);
  part("#theme").addEventListener("click", () => {
    chosen = dataset["theme"] === "dark" ? "light" : "dark";
    const theme = apply();
    ifStorageWorks(() => localStorage.setItem(THEME_KEY, theme));
  });
}

export function setUpTabs(list: HTMLElement): void {
  const tabs = [...list.querySelectorAll("button")];
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => {
      for (const other of tabs) {
        other.ariaSelected = String(other === tab);
        other.tabIndex = other === tab ? 0 : -1;
        part(`#${other.getAttribute("aria-controls") ?? ""}`).hidden = other !== tab;
      }
    });
    tab.addEventListener("keydown", ({ key }) => {
      const offset = { ArrowRight: 1, ArrowLeft: -1 }[key];
      const next = offset === undefined ? undefined : tabs.at((index + offset) % tabs.length);
      next?.click();
      next?.focus();
    });
  }
}

/** It closes on a choice, on Escape, and on a click elsewhere. */
export function setUpMenu(selector: string): void {
  const menu = find(selector, HTMLDetailsElement);
  const summary = part("summary", menu);
  addEventListener("click", ({ target }) => {
    if (!menu.open || summary.contains(target as Node)) return;
    menu.open = false;
    if (menu.contains(target as Node)) summary.focus();
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    summary.focus();
  });
}
