// What the build puts in the file besides the program.

import type { Bytes } from "../protocol";

export interface Lesson { name: string; script: string }

function embedded(id: string): string {
  return document.getElementById(id)?.textContent ?? "";
}

function decoded(base64: string): Bytes {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export async function compileEngine(): Promise<WebAssembly.Module> {
  const unpacked = new Blob([decoded(embedded("engine"))]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const files = JSON.parse(embedded("files")) as { worker: string; lessons: Lesson[]; images: Record<string, string> };

export const workerAddress = URL.createObjectURL(new Blob([files.worker], { type: "text/javascript" }));
export const lessons = files.lessons;
export const lessonImages = Object.entries(files.images).map(([name, data]) => ({ name, bytes: decoded(data) }));
