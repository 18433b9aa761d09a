// Turns the mouse, fingers and keys on a picture into the stepper's inputs.

import type { Input, Key } from "./protocol";

/** A finger that moves less is still tapping. */
const TAP_SLACK = 10;
/** So much spread of two fingers, or turn of the wheel, is one size of zoom. */
const PINCH_RATIO = 1.35;
const WHEEL_NOTCH = 50;

export const STEP_KEYS: Record<string, Key> = {
  ArrowRight: "Step", ArrowLeft: "StepBack", PageDown: "Step", PageUp: "StepBack",
  ArrowDown: "Statement", ArrowUp: "StatementBack", Home: "Start", End: "End",
  " ": "Play", "[": "Slower", "]": "Faster",
};
const ZOOM_KEYS: Record<string, Key> = { "+": "ZoomIn", "=": "ZoomIn", "-": "ZoomOut", "0": "Fit" };
const NUDGES: Record<string, [number, number]> = {
  ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowDown: [0, 1], ArrowUp: [0, -1],
};

type Send = (...inputs: Input[]) => void;
interface Spot { clientX: number; clientY: number }

const distance = (one: Spot, other: Spot) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

export function listenToPointers(canvas: HTMLCanvasElement, send: Send): void {
  const at = (is: "pointer" | "press", { clientX, clientY }: Spot): Input => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return { is, x: ((clientX - left) * canvas.width) / width, y: ((clientY - top) * canvas.height) / height };
  };
  const zoom = (spot: Spot, isCloser: boolean) => send(at("pointer", spot), { is: "key", key: isCloser ? "ZoomIn" : "ZoomOut" });
  const down = new Map<number, Spot>();
  let tap: Spot | undefined;
  let spread = 0;
  let turned = 0;

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const [other] = down.values();
    down.set(event.pointerId, event);
    tap = event.pointerType === "mouse" ? undefined : event;
    spread = other ? distance(other, event) : 0;
    send(other ? { is: "leave" } : at("press", event));
  });
  canvas.addEventListener("pointermove", (event) => {
    if (down.has(event.pointerId)) down.set(event.pointerId, event);
    const [one, other] = down.values();
    if (one && other) {
      const ratio = distance(one, other) / spread;
      if (Math.max(ratio, 1 / ratio) < PINCH_RATIO) return;
      spread *= ratio;
      zoom({ clientX: (one.clientX + other.clientX) / 2, clientY: (one.clientY + other.clientY) / 2 }, ratio > 1);
    } else if (!tap || distance(tap, event) > TAP_SLACK) {
      tap = undefined;
      send(at("pointer", event));
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (down.delete(event.pointerId)) send({ is: "release" });
    tap = undefined;
  });
  for (const type of ["pointercancel", "pointerleave"] as const) {
    canvas.addEventListener(type, (event) => {
      down.delete(event.pointerId);
      send({ is: "leave" });
    });
  }
  canvas.addEventListener("wheel", (event) => {
    // Where the page itself scrolls, the wheel is for that.
    if (!event.ctrlKey && document.documentElement.scrollHeight > innerHeight + 1) return;
    event.preventDefault();
    turned += event.deltaY * (event.deltaMode ? WHEEL_NOTCH : event.ctrlKey ? 4 : 1);
    if (Math.abs(turned) < WHEEL_NOTCH) return;
    zoom(event, turned < 0);
    turned = 0;
  }, { passive: false });
}

/** Where the stepper is not the user's to move, the plain arrows move the pointer too. */
export function listenToKeys(canvas: HTMLCanvasElement, send: Send, canStep: boolean): void {
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const nudge = event.shiftKey || !canStep ? NUDGES[event.key] : undefined;
    const key = ZOOM_KEYS[event.key] ?? (canStep ? STEP_KEYS[event.key] : undefined);
    if (nudge) send({ is: "nudge", x: nudge[0], y: nudge[1] });
    else if (key) send({ is: "key", key });
    else if (event.key === "Enter") send({ is: "pick" });
    else return;
    event.preventDefault();
  });
}
