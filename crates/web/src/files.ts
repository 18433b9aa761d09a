// Files that come in, by a drop or a chooser, and files that go out.

import { attempt, find, make, part, toast } from "./dom";
import type { Bytes } from "./protocol";

const LARGEST_FILE = 256 << 20;
/** The browser has long begun the download by then. */
const DOWNLOAD_MS = 60_000;

export type Take = (name: string, bytes: Bytes) => Promise<void>;

export function download(name: string, content: Bytes | string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

async function read(files: File[], take: Take): Promise<void> {
  for (const file of files) {
    if (file.size > LARGEST_FILE) toast(`${file.name} is larger than the limit of ${LARGEST_FILE >> 20} MiB`);
    else await take(file.name, new Uint8Array(await file.arrayBuffer()));
  }
}

export function chooseWith(buttonId: string, take: Take): void {
  const chooser = find(`${buttonId} + input`, HTMLInputElement);
  part(buttonId).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    attempt(read([...(chooser.files ?? [])], take));
    chooser.value = "";
  });
}

/** What is done with a file depends on where it lands. */
export function takeDrops(takerAt: (target: Element) => Take): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    attempt(read(files, takerAt(event.target as Element)));
  });
}
