// Shows the stage that the engine paints, with its sentence, its legend and its controls.

import { attempt, fill, find, make, part, setText } from "./dom";
import type { Engine } from "./engine/client";
import { listenToKeys, listenToPointers } from "./gestures";
import type { Input, Key, Scene } from "./protocol";

/** A finer screen gains little, and the engine paints every pixel. */
const MOST_DENSITY = 2;

export class Picture {
  onScene: (scene: Scene) => void = () => undefined;
  private readonly canvas: HTMLCanvasElement;
  private readonly slider: HTMLInputElement | null;
  private inputs: Input[] = [];
  private isWaiting = false;
  /** When time was last passed on, while it plays. */
  private playedUntil: number | undefined;

  constructor(private readonly engine: Engine, private readonly root: HTMLElement, canStep: boolean) {
    root.append(find("#picture-template", HTMLTemplateElement).content.cloneNode(true));
    if (!canStep) part(".transport", root).remove();
    this.canvas = find("canvas", HTMLCanvasElement, root);
    this.slider = root.querySelector("input");
    const send = this.send.bind(this);
    listenToPointers(this.canvas, send);
    listenToKeys(this.canvas, send, canStep);
    for (const control of root.querySelectorAll<HTMLElement>("[data-key]")) {
      control.addEventListener("click", () => send({ is: "key", key: control.dataset["key"] as Key }));
    }
    this.slider?.addEventListener("input", () => send({ is: "seek", fraction: Number(this.slider?.value) }));
    this.slider?.addEventListener("keydown", (event) => {
      if (!event.key.startsWith("Arrow")) return;
      event.preventDefault();
      send({ is: "key", key: ["ArrowRight", "ArrowUp"].includes(event.key) ? "Step" : "StepBack" });
    });
    part(".busy button", root).addEventListener("click", () => engine.stop(new Error("it was stopped before it finished")));
    engine.onBusy = (isBusy) => (part(".busy", root).hidden = !isBusy);
    new ResizeObserver(() => send({ is: "show" })).observe(this.canvas);
    new MutationObserver(() => send({ is: "show" })).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  }

  /** Inputs that come while the engine paints go together, so it never falls behind. */
  send(...inputs: Input[]): void {
    for (const input of inputs) {
      const isNewer = this.inputs.at(-1)?.is === input.is && ["pointer", "seek", "show"].includes(input.is);
      if (isNewer) this.inputs.pop();
      this.inputs.push(input);
    }
    if (this.isWaiting || !this.canvas.clientWidth) return;
    this.isWaiting = true;
    attempt(this.exchange().finally(() => {
      this.isWaiting = false;
      if (this.inputs.length) this.send();
      else if (this.playedUntil !== undefined) requestAnimationFrame(() => this.passTime());
    }));
  }

  /** Says that the picture is not that of the script as it stands. */
  setStale(isStale: boolean): void {
    part(".stale", this.root).hidden = !isStale;
  }

  private passTime(): void {
    if (this.playedUntil === undefined || this.isWaiting) return;
    const ms = Math.floor(performance.now() - this.playedUntil);
    this.playedUntil += ms;
    this.send({ is: "time", ms });
  }

  private async exchange(): Promise<void> {
    const { canvas } = this;
    const density = Math.min(devicePixelRatio, MOST_DENSITY);
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(
      (side) => Math.max(1, Math.min(8192, Math.round(side * density))),
    ) as [number, number];
    const color = (name: string) => parseInt(getComputedStyle(canvas).getPropertyValue(name).trim().slice(1).replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3"), 16);
    const fields = { width, height, density, desk: color("--desk"), ink: color("--muted"), inputs: this.inputs.splice(0) };
    const [scene, pixels] = await this.engine.call("view", fields);
    if (!scene) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, 0);
    this.playedUntil = scene.isPlaying ? (this.playedUntil ?? performance.now()) : undefined;
    this.describe(scene);
    this.onScene(scene);
  }

  private describe(scene: Scene): void {
    const { root, canvas, slider } = this;
    const { hovered, size } = scene;
    Object.assign(canvas.dataset, { cell: scene.cell, origin: scene.origin, size, fitted: scene.isFitted });
    const sentence = part(".sentence", root);
    sentence.ariaLive = scene.isPlaying ? "off" : "polite";
    setText(sentence, scene.notice ?? (scene.hasPicture ? scene.sentence : "The script draws nothing"));
    fill(part(".legend", root), ...scene.legend.map(({ name, sign, color }) =>
      make("li", {}, make("i", { class: sign, style: `color: ${color}` }), name)));
    const swatch = hovered && make("i", { class: "swatch", style: `background: ${hovered.color}` });
    const readout = hovered ? `${hovered.pixel}  ${hovered.color}  address ${hovered.address}` : `${size.join(" × ")} pixels`;
    const element = part(".readout", root);
    element.ariaLive = canvas.matches(":focus-visible") ? "polite" : "off";
    if (element.textContent !== readout || hovered) fill(element, swatch, readout);
    if (!slider) return;
    slider.value = String(scene.fraction);
    slider.ariaValueText = scene.progress;
    setText(part(".progress", root), scene.progress);
    setText(part(".speed", root), `${scene.speed} steps/s`);
    const play = part("[data-key=Play]", root);
    play.ariaLabel = play.title = scene.isPlaying ? "Pause" : "Play";
    find("use", SVGUseElement, play).setAttribute("href", scene.isPlaying ? "#pause" : "#play");
  }
}
