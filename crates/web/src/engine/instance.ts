// One running copy of the engine. `engine/lib.rs` is the other side.

import type { Fields, Reply, Request, Value, Verb } from "../protocol";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(jsonLength: number): number;
}

export class Instance {
  private constructor(private readonly exports: Exports) {}

  static async of(module: WebAssembly.Module): Promise<Instance> {
    // The spreadsheet reader's crates also import the glue of wasm-bindgen, for writing, which we never ask of them.
    const imports: WebAssembly.Imports = {};
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      (imports[group] ??= {})[name] = () => {
        throw new Error(`the engine called ${name}`);
      };
    }
    imports["page"] = { milliseconds: () => performance.now() };
    const { exports } = await WebAssembly.instantiate(module, imports);
    return new Instance(exports as unknown as Exports);
  }

  /** It throws only if the engine traps, and is of no more use then. */
  exchange({ verb, fields, bytes = new Uint8Array() }: Request): Reply {
    const { exports } = this;
    // JSON has an escape for half of a surrogate pair, which is no text to Rust.
    const wellFormed = (_: string, value: unknown) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
    const json = new TextEncoder().encode(JSON.stringify({ do: verb, ...fields }, wellFormed));
    // Addresses past 2 GiB arrive as negative numbers.
    const request = exports.reserve(json.length + bytes.length) >>> 0;
    new Uint8Array(exports.memory.buffer).set(json, request);
    new Uint8Array(exports.memory.buffer).set(bytes, request + json.length);
    const reply = exports.answer(json.length) >>> 0;
    const header = new DataView(exports.memory.buffer, reply);
    const [size, jsonSize] = [header.getUint32(0, true), header.getUint32(4, true)];
    const body = new Uint8Array(exports.memory.buffer, reply + 8, size + jsonSize);
    const outcome = JSON.parse(new TextDecoder().decode(body.subarray(size))) as Omit<Reply, "bytes">;
    return { ...outcome, bytes: body.slice(0, size) };
  }

  /** For the questions that need no script, and take no time. */
  ask<V extends Verb>(verb: V, fields: Fields<V>, bytes?: Request["bytes"]): Value<V> {
    const reply = this.exchange({ verb, fields, bytes });
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply.ok as Value<V>;
  }
}
