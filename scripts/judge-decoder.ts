// Takes the place of the decoding library in the submission, which reads a judge's ASCII and must stay small.
export function legacyHookDecode(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}
