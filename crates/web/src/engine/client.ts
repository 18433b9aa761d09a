// The engine in a worker. Work is cancelled by ending the worker, and the next one is brought up to date.

import type { Bytes, Fields, Reply, Request, Value, Verb } from "../protocol";
import { workerAddress } from "./embedded";

/** Work that takes longer shows as such, and gives way to a newer script. */
const PATIENCE_MS = 400;

export class Cancelled extends Error {}

interface Job {
  request: Request;
  resolve?: (reply: Reply) => void;
  reject?: (error: Error) => void;
}

const loadsScript = ({ verb }: Request) => verb === "run" || verb === "exercise";

export class Engine {
  onBusy: (isBusy: boolean) => void = () => undefined;

  private worker: Worker;
  private waiting: Job[] = [];
  private current: Job | undefined;
  private timer: number | undefined;
  private isSlow = false;
  private readonly images: Request[] = [];
  private lastGood: Request | undefined;
  private hasScript = false;

  constructor(private readonly module: WebAssembly.Module) {
    this.worker = this.spawn();
  }

  /** A new script cancels all that waits for the old one, but for images and saves. */
  async call<V extends Verb>(verb: V, fields: Fields<V>, bytes?: Bytes): Promise<[Value<V>, Bytes]> {
    const request = { verb, fields, bytes };
    const reply = await new Promise<Reply>((resolve, reject) => {
      if (loadsScript(request)) {
        const isKept = (job: Job) => ["image", "save"].includes(job.request.verb);
        this.waiting.filter((job) => !isKept(job)).forEach((job) => job.reject?.(new Cancelled()));
        this.waiting = this.waiting.filter(isKept);
      }
      this.waiting.push({ request, resolve, reject });
      this.giveWay();
      this.dispatch();
    });
    if (reply.error !== undefined) throw new Error(reply.error);
    return [reply.ok as Value<V>, reply.bytes];
  }

  /** Ends the work in hand. */
  stop(reason: Error): void {
    if (!this.current) return;
    // Or else the next request would start it again.
    if (this.current.request === this.lastGood) this.lastGood = undefined;
    this.worker.terminate();
    this.worker = this.spawn();
    this.hasScript = false;
    this.waiting = [...this.images.map((request) => ({ request })), ...this.waiting.filter((job) => job.resolve)];
    this.finish()?.reject?.(reason);
    this.dispatch();
  }

  private spawn(): Worker {
    const worker = new Worker(workerAddress);
    worker.postMessage(this.module);
    worker.onmessage = ({ data }: MessageEvent<Reply | null>) => {
      if (worker !== this.worker) return;
      if (data) this.receive(data);
      else this.stop(new Error("the engine stopped; the script may need more memory than the browser allows"));
    };
    return worker;
  }

  private receive(reply: Reply): void {
    const job = this.finish();
    if (job && reply.error === undefined) {
      const { request } = job;
      if (request.verb === "image" && job.resolve) this.images.push(request);
      const hasError = request.verb === "run" && !(reply.ok as Value<"run">).statements;
      if (loadsScript(request) && !hasError) [this.lastGood, this.hasScript] = [request, true];
    }
    job?.resolve?.(reply);
    this.dispatch();
  }

  private finish(): Job | undefined {
    const job = this.current;
    clearTimeout(this.timer);
    if (this.isSlow) this.onBusy(false);
    [this.current, this.isSlow] = [undefined, false];
    return job;
  }

  private giveWay(): void {
    const isOutdated = this.waiting.some((job) => loadsScript(job.request));
    const verb = this.current?.request.verb;
    if (this.isSlow && isOutdated && verb !== "save" && verb !== "image") this.stop(new Cancelled());
  }

  private dispatch(): void {
    const next = this.waiting[0]?.request;
    if (this.current || !next) return;
    if (this.lastGood && !this.hasScript && !loadsScript(next) && next.verb !== "image") {
      this.waiting.unshift({ request: this.lastGood });
      this.hasScript = true;
    }
    this.current = this.waiting.shift();
    this.worker.postMessage(this.current?.request);
    this.timer = window.setTimeout(() => {
      this.isSlow = true;
      this.onBusy(true);
      this.giveWay();
    }, PATIENCE_MS);
  }
}
