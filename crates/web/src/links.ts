// Addresses that hold a script.

const PREFIX = "#script=";

export function fragmentOf(script: string): string {
  // Markdown and chat programs end a link at a bracket, and drop a final stop.
  const encoded = encodeURIComponent(script.replace(/\p{Surrogate}/gu, "\ufffd"));
  return PREFIX + encoded.replace(/[!'()*.]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A percent sign that starts no escape stays as it is, so that a link can be typed, or cut short. */
export function scriptIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const decode = (escapes: string) =>
    new TextDecoder().decode(Uint8Array.from(escapes.split("%").slice(1), (digits) => parseInt(digits, 16)));
  return fragment.slice(PREFIX.length).replace(/(%[0-9a-f]{2})+/gi, decode);
}
