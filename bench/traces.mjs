// The editing traces: gzipped JSON whose `txns[].patches[]` are `[position, deleted count, inserted text]`, and whose
// `endContent` is the finished document.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export function readTraces(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith('.json.gz'));
  if (files.length === 0) throw new Error(`no .json.gz traces in ${folder}`);
  return files.map((file) => JSON.parse(gunzipSync(readFileSync(join(folder, file)))));
}

/** The pieces of the finished documents between matches of `separator`, as strings of their own. */
export function piecesOfTraces(folder, separator) {
  const pieces = readTraces(folder).flatMap(({ endContent }) => endContent.split(separator));
  return JSON.parse(JSON.stringify(pieces.filter(Boolean)));
}
