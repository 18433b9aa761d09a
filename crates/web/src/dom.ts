// Builds the page's elements. Text only ever becomes text nodes, never markup.

import { Cancelled } from "./engine/client";

type Child = Node | string | null | undefined | false;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => typeof child === "string" || child instanceof Node));
}

/** A live region speaks whenever it is written to, even the same words. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function button(label: string, action: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const element = make("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

export function find<Kind extends Element>(selector: string, kind: new () => Kind, root: ParentNode = document): Kind {
  const element = root.querySelector(selector);
  if (!(element instanceof kind)) throw new Error(`the page lacks ${selector}`);
  return element;
}

export function part(selector: string, root: ParentNode = document): HTMLElement {
  return find(selector, HTMLElement, root);
}

/** The engine's sentences put code between backticks. */
export function prose(text: string, code = (piece: string): Node => make("code", {}, piece)): Child[] {
  return text.split("`").map((piece, index) => (index % 2 ? code(piece) : piece));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

let toastTimer: number | undefined;

export function toast(text: string): void {
  const element = part("#toast");
  fill(element, make("span", {}, ...prose(text)));
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => fill(element), 3000 + 40 * text.length);
}

/** Lets some work go on, and tells the user if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!(error instanceof Cancelled)) toast(capitalised(messageOf(error)));
  });
}

/** Scrolls one box, and never the page, so that an element shows below any sticky header. */
export function scrollWithin(box: HTMLElement, element: Element): void {
  const [outer, inner] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  const margin = Math.min(2 * inner.height, outer.height / 3);
  box.scrollTop += Math.min(inner.top - outer.top - margin, Math.max(0, inner.bottom - outer.bottom + margin));
}
