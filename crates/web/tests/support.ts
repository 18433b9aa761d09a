// Drives the built file in Chromium, from a `file:` address. Run from `crates/web`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";

export const repository = (path: string) => resolve("../..", path);
export const PAGE = repository("target/page/index.html");
export const WIDE = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
/** A million turns that each paint four million pixels. */
export const ENDLESS = "canvas 2000 2000\nfor k from 1 to 1000000 { fill 0 0 rgb(k % 256, 0, 0) }";

export function launch(): Promise<Browser> {
  const folders = (process.env["PATH"] ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env["CHROMIUM"] ?? candidates.find((path) => existsSync(path));
  assert(executablePath, "install Chromium, or set CHROMIUM to its path");
  assert(existsSync(PAGE), "run crates/web/build first");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** What the command prints. */
export function runner(...words: string[]): Buffer {
  const program = process.env["RUNNER"] ?? repository("target/debug/runner");
  return execFileSync(program, words, { stdio: ["ignore", "pipe", "pipe"], maxBuffer: 1 << 30 });
}

export const linkTo = (script: string) => `#script=${encodeURIComponent(script)}`;

/** Waits until what is read is as expected, and otherwise fails with the last reading. */
export async function eventually<T>(read: () => Promise<T>, expected: T | RegExp): Promise<void> {
  for (const deadline = Date.now() + 30_000; ; await new Promise((wake) => setTimeout(wake, 25))) {
    const value = await read();
    try {
      return expected instanceof RegExp ? assert.match(String(value), expected) : assert.deepEqual(value, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Visit {
  /** Requests to anywhere but the file itself, uncaught errors, and whatever the policy had to refuse. */
  readonly faults: string[] = [];

  private constructor(readonly page: Page) {
    page.setDefaultTimeout(30_000);
    page.context().on("request", (request) => {
      const address = request.url();
      if (!/^(blob|data):/.test(address) && address.split("#")[0] !== pathToFileURL(PAGE).href) this.faults.push(address);
    });
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
  }

  static async start(browser: Browser, fragment = "", options: BrowserContextOptions = WIDE): Promise<Visit> {
    const visit = new Visit(await (await browser.newContext(options)).newPage());
    await visit.go(fragment);
    return visit;
  }

  async go(fragment: string): Promise<void> {
    await this.page.goto(pathToFileURL(PAGE).href + fragment);
    await this.settled();
  }

  async settled(): Promise<void> {
    await this.page.locator("#workbench[aria-busy=false]").waitFor({ state: "attached" });
  }

  async end(): Promise<void> {
    await this.page.context().close();
    assert.deepEqual(this.faults, []);
  }

  /** Of those that are in sight. */
  find(selector: string): Locator {
    return this.page.locator(`${selector} >> visible=true`);
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async shows(selector: string, expected: string | RegExp): Promise<void> {
    await eventually(async () => (await this.find(selector).allTextContents()).join("\n"), expected);
  }

  async script(): Promise<string> {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  async write(script: string): Promise<void> {
    await this.page.locator(".cm-content").focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(script);
  }

  /** Where a pixel of a picture whose y goes up is, within its canvas. */
  async placeOf(x: number, y: number): Promise<{ x: number; y: number }> {
    return this.find("canvas[data-cell]").evaluate((canvas: HTMLCanvasElement, pixel) => {
      const [left = 0, top = 0] = (canvas.dataset["origin"] ?? "").split(",").map(Number);
      const [cell, scale] = [Number(canvas.dataset["cell"]), canvas.clientWidth / canvas.width];
      return { x: (left + pixel.x * cell) * scale, y: (top - pixel.y * cell) * scale };
    }, { x, y });
  }

  async clickPixel(x: number, y: number): Promise<void> {
    await this.find("canvas").click({ position: await this.placeOf(x, y) });
  }

  /** The colour on the screen, off the pixel's centre so as to miss the marks there. */
  async colorOf(x: number, y: number): Promise<string> {
    return this.find("canvas").evaluate((canvas: HTMLCanvasElement, place) => {
      const scale = canvas.width / canvas.clientWidth;
      return canvas.getContext("2d")?.getImageData(place.x * scale, place.y * scale, 1, 1).data.slice(0, 3).join() ?? "";
    }, await this.placeOf(x + 0.3, y - 0.3));
  }

  async download(click: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async save(item: string): Promise<{ name: string; bytes: Buffer }> {
    await this.find("#save summary").click();
    return this.download(() => this.find("#save").getByRole("button", { name: item, exact: true }).click());
  }

  async drop(selector: string, name: string, bytes: Uint8Array): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle((file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    }, { name, bytes: [...bytes] });
    await this.find(selector).dispatchEvent("drop", { dataTransfer });
  }

  async answer(text: string): Promise<void> {
    await this.find("#check-tab").click();
    await this.find("#answer").fill(text);
  }
}
