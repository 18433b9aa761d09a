// What `runner::session` is asked, and what it replies.

export type Key =
  | "Step" | "StepBack" | "Statement" | "StatementBack" | "Start" | "End"
  | "Play" | "Slower" | "Faster" | "ZoomIn" | "ZoomOut" | "Fit";

export interface TablePlace { command: number; table: number }

export type Input =
  | { is: "show" | "release" | "leave" | "pick" | "solved" }
  | { is: "key"; key: Key }
  | { is: "pointer" | "press" | "nudge"; x: number; y: number }
  | { is: "time"; ms: number }
  | { is: "seek"; fraction: number }
  | ({ is: "row" | "done"; row: number } & TablePlace);

export interface Verdict { isRight: boolean; why: string }

export interface Scene {
  sentence: string;
  notice: string | null;
  legend: { name: string; sign: string; color: string }[];
  progress: string;
  fraction: number;
  isPlaying: boolean;
  speed: number;
  isFitted: boolean;
  hasPicture: boolean;
  size: [number, number];
  /** The side of a cell, and the centre of pixel (0, 0), in the stage's own pixels. */
  cell: number;
  origin: [number, number];
  hovered: { pixel: string; color: string; address: number } | null;
  inHand: { line: number; command: number } | null;
  lit: { table: number; from: number; to: number } | null;
  quiz: { done: number; total: number; misses: number; verdict: Verdict | null } | null;
}

export interface Problem { isError: boolean; from: number; to: number; message: string; advice: string[] }
export interface Statement { line: number; text: string }

/** It stands for the row of its table that has the same number. */
export interface Matrix { name: string; rows: string[][] }
export interface Heading { title: string; preamble: string[]; columns: string[]; matrices: Matrix[] }
export interface Table { index: number; heading: Heading; rows: string[][]; isLong: boolean }
export interface Item { command: number; line: number; statement: string; table?: Table; answer?: string }

export interface Report {
  verdict: "right" | "differs" | "unfinished" | "wrong";
  summary: string;
  statement: string | null;
  findings: string[];
  columns: [string, string | null][];
  working: string | null;
  /** The wrong line has three pieces, and the middle one is the wrong cell. */
  quote: { number: number; pieces: string[] }[] | null;
  pixels: string[] | null;
}

export interface Topic { name: string; title: string; isByPixel: boolean }
export interface Question { title: string; script: string; fields: { label: string; values: string[] }[] }
export interface Catalogue { topics: Topic[]; questions: Question[]; mostExercises: number }

/** A null cell is to be filled in. */
export interface Sheet extends TablePlace { heading: Heading; rows: (string | null)[][] }
export interface Exercise { question: string; script: string; sheets: Sheet[] }

export interface Word { label: string; class: string; about: string }
export interface Saving extends Partial<TablePlace> { format: string; enlarged?: boolean }

/** For each request, its fields and its reply. */
interface Calls {
  tokens: [{ text: string }, [number, number, string][]];
  complete: [{ before: string }, { words: Word[]; form: { name: string; usage: string } | null }];
  help: [{ word: string }, string];
  decode: [object, string];
  catalogue: [object, Catalogue];
  image: [{ name: string }, null];
  /** There are no statements if the script has an error. */
  run: [{ text: string; afresh: boolean }, { problems: Problem[]; statements: Statement[] | null }];
  view: [{ width: number; height: number; density: number; desk: number; ink: number; inputs: Input[] }, Scene | null];
  working: [TablePlace, { items: Item[]; next: TablePlace | null }];
  rows: [TablePlace & { from: number; count: number }, { rows: string[][]; total: number; isCut: boolean }];
  check: [{ line: number | null }, Report | null];
  save: [Saving, null];
  exercise: [{ topic: string; seed: number; number: number; byPixel: boolean }, Exercise];
  cell: [TablePlace & { row: number; column: number; text: string }, Verdict];
}

export type Verb = keyof Calls;
export type Fields<V extends Verb> = Calls[V][0];
export type Value<V extends Verb> = Calls[V][1];

export type Bytes = Uint8Array<ArrayBuffer>;
export interface Request { verb: Verb; fields: object; bytes?: Bytes | undefined }
export interface Reply { ok?: unknown; error?: string; bytes: Bytes }
