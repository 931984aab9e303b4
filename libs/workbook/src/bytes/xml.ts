import { SaxesParser } from 'saxes';
import { type ZipEntry } from './zip';

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. */
export interface XmlHandlers {
  open(tag: string, attributes: Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const MAX_DEPTH = 64;
/** The parser holds a tag or a text until it ends. Excel's longest cell has 32,767 characters. */
const MAX_TOKEN_BYTES = 4 * 1024 * 1024;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function encodingOf(start: Buffer): string {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  return start[0] === 0xfe && start[1] === 0xff ? 'utf-16be' : 'utf-8';
}

/** Streams one part of a package through the handlers, in bounded memory. */
export async function scanXml(entry: ZipEntry, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let depth = 0;
  let pending = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error(`${entry.name} is nested too deeply`);
    pending = 0;
    handlers.open(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on('text', (text) => handlers.text?.(text));
  parser.on('cdata', (text) => handlers.text?.(text));
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of entry.chunks()) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    for (let start = 0; start < chunk.length; start += 65536) {
      const piece = chunk.subarray(start, start + 65536);
      pending += piece.length;
      if (pending > MAX_TOKEN_BYTES) throw new Error(`${entry.name} holds an overlong text`);
      parser.write(decoder.decode(piece, { stream: true }));
    }
  }
  parser.close();
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
