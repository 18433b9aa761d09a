// Gets the compiled engine, and then requests, one at a time. It posts null if the engine traps.

import type { Request } from "../protocol";
import { Instance } from "./instance";

let instance: Promise<Instance> | undefined;

onmessage = ({ data }: MessageEvent<WebAssembly.Module | Request>) => {
  if (data instanceof WebAssembly.Module) {
    instance = Instance.of(data);
    return;
  }
  instance
    ?.then((engine) => {
      const reply = engine.exchange(data);
      postMessage(reply, { transfer: [reply.bytes.buffer] });
    })
    .catch(() => postMessage(null));
};
