/** Node encodes text several times faster into a buffer that has room to spare. */
const scratch = Buffer.allocUnsafeSlow(4 * 2 ** 20);
const MOST_BYTES_PER_CHARACTER = 3;
/** V8 maps fresh memory for each string over 128 KB, which takes longer than making the JSON. */
const ITEMS_AT_ONCE = 32;

function* piecesOf(record: object): Generator<string> {
  let separator = '';
  yield '{';
  for (const [key, value] of Object.entries(record) as [string, unknown][]) {
    if (value === undefined) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    separator = ',';
    if (!Array.isArray(value)) {
      yield JSON.stringify(value);
      continue;
    }
    yield '[';
    for (let start = 0; start < value.length; start += ITEMS_AT_ONCE) {
      if (start > 0) yield ',';
      yield JSON.stringify(value.slice(start, start + ITEMS_AT_ONCE)).slice(1, -1);
    }
    yield ']';
  }
  yield '}';
}

/** A record of plain data as JSON in UTF-8. The bytes hold only until the next call. */
export function jsonBytes(record: object): Buffer {
  let bytes: Buffer = scratch;
  let length = 0;
  for (const piece of piecesOf(record)) {
    const most = length + MOST_BYTES_PER_CHARACTER * piece.length;
    if (most > bytes.length) bytes = Buffer.concat([bytes.subarray(0, length)], most + length);
    length += bytes.write(piece, length);
  }
  return bytes.subarray(0, length);
}
