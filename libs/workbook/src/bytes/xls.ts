import { Worker } from 'node:worker_threads';
import type * as SheetJs from '@e965/xlsx';
import { notWorkbook, overLimit, passwordProtected } from '../errors';
import { LIMITS } from '../limits';
import { type Allowance } from './allowance';
import { type Cell, type CellValue, linesOf, type Sheet, spreadMerges } from './grid';
import { isDateFormat, plainFormat } from './number-format';
import { asBuffer } from './text';
import { applyRecords } from './xls-records';

/** The parser trusts its input, and a damaged file can send it round for ever. So it runs in a thread. */
const HEAP_MB = 256;
const deadlineMs = (bytes: number): number => 10_000 + bytes / 1000;

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const DAY_MS = 86_400_000;

type RawCell = [
  row: number,
  col: number,
  type: string,
  value: string | number | boolean,
  format?: string,
  formula?: string,
];

interface RawBook {
  date1904: boolean;
  /** The workbook's records. */
  stream: Uint8Array;
  sheets: {
    name: string;
    hidden: boolean;
    cells: RawCell[];
    hiddenRows: number[];
    merges: SheetJs.Range[];
  }[];
}

/** The part of SheetJS that opens the container. It comes without types. */
interface CompoundFiles {
  read(file: Buffer, options: { type: 'buffer' }): unknown;
  find(container: unknown, path: string): { content: ArrayLike<number> } | null;
}

/** Runs in the thread, as source text: it may use nothing but its arguments. */
function parse(
  library: typeof SheetJs,
  bytes: Uint8Array,
  limits: typeof LIMITS,
): RawBook | 'cells' | 'sheets' {
  const options = { cellNF: true, cellStyles: true, cellText: false, cellHTML: false };
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const CFB = library.CFB as CompoundFiles;
  const container = CFB.read(file, { type: 'buffer' });
  if (CFB.find(container, 'EncryptedPackage')) throw new Error('encrypted');
  let book: SheetJs.WorkBook;
  try {
    book = library.read(file, { type: 'buffer', ...options, cellFormula: true });
  } catch {
    // A formula that it cannot write out must not cost us the values.
    book = library.read(file, { type: 'buffer', ...options, cellFormula: false });
  }
  const { SheetNames, Sheets, Workbook } = book;
  if (SheetNames.length > limits.sheets) return 'sheets';
  let count = 0;
  const sheets = SheetNames.map((name, index) => {
    const sheet = Sheets[name];
    const cells: RawCell[] = [];
    for (const address of sheet['!type'] === 'chart' ? [] : Object.keys(sheet)) {
      const { t, v, z, f } = (address.startsWith('!') ? {} : sheet[address]) as SheetJs.CellObject;
      if (v === undefined || t === 'z' || ++count > limits.cells) continue;
      const { r, c } = library.utils.decode_cell(address);
      cells.push([r + 1, c + 1, t, v as RawCell[3], typeof z === 'string' ? z : undefined, f]);
    }
    const hiddenRows = (sheet['!rows'] ?? []).flatMap((row, at) => (row?.hidden ? [at + 1] : []));
    return {
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      cells,
      hiddenRows,
      merges: sheet['!merges'] ?? [],
    };
  });
  if (count > limits.cells) return 'cells';
  const stream = new Uint8Array(
    (CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book'))?.content ?? [],
  );
  return { date1904: Boolean(Workbook?.WBProps?.date1904), stream, sheets };
}

const THREAD = `
  const { parentPort, workerData: { library, limits } } = require('node:worker_threads');
  console.error = console.log = () => {};
  parentPort.on('message', (bytes) => parentPort.postMessage((${parse.toString()})(require(library), bytes, limits)));
`;

/** A thread that has finished its file, and serves the next. */
let idle: Worker | undefined;

async function parseInThread(bytes: Uint8Array): Promise<ReturnType<typeof parse>> {
  const workerData = { library: require.resolve('@e965/xlsx'), limits: LIMITS };
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MB };
  const worker = idle ?? new Worker(THREAD, { eval: true, execArgv: [], workerData, resourceLimits });
  idle = undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    const book = await new Promise<ReturnType<typeof parse>>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('reading it did not end')), deadlineMs(bytes.length));
      worker.once('message', resolve).once('error', reject).postMessage(new Uint8Array(bytes));
    });
    worker.removeAllListeners('error').unref();
    void (idle as Worker | undefined)?.terminate();
    idle = worker;
    return book;
  } catch (error) {
    await worker.terminate();
    const { message, code } = error as NodeJS.ErrnoException;
    if (/password|encrypt/i.test(message)) throw passwordProtected();
    if (/cannot find workbook/i.test(message)) throw notWorkbook();
    throw code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Error(`reading it takes over ${HEAP_MB} MB`) : error;
  } finally {
    clearTimeout(timer);
  }
}

function cellOf(
  [row, col, type, raw, code, formula]: RawCell,
  date1904: boolean,
  { formulas }: Allowance,
): Cell | undefined {
  const format =
    code === undefined || /^(general|@)$/i.test(code) ? undefined : plainFormat(code.slice(0, 255));
  let value: CellValue = raw;
  if (type === 'e' || (typeof raw === 'number' && !Number.isFinite(raw)))
    value = { error: ERRORS[Number(raw)] ?? '#NUM!' };
  else if (typeof raw === 'number' && format && isDateFormat(format)) {
    const date = new Date((raw - (date1904 ? 24_107 : 25_569)) * DAY_MS).toJSON() as string | null;
    value = { date: date?.slice(0, 10) ?? '####' };
  }
  if (typeof value === 'string' && value.trim() === '') return undefined;
  return { row, col, value, format, ...(formula !== undefined && { formula: formulas.keep(formula) }) };
}

/** The container of .xls, and also of a password-protected .xlsx. */
export function isCompoundFile(bytes: Uint8Array): boolean {
  return [0xd0, 0xcf, 0x11, 0xe0].every((byte, index) => bytes[index] === byte);
}

export async function readXls(bytes: Uint8Array, allowance: Allowance): Promise<Sheet[]> {
  const book = await parseInThread(bytes);
  if (typeof book === 'string') throw overLimit(book);
  allowance.sheets.spend(book.sheets.length);
  const cellsOfSheets = book.sheets.map(({ cells }) => {
    allowance.cells.spend(cells.length);
    return cells.flatMap((raw) => cellOf(raw, book.date1904, allowance) ?? []);
  });
  applyRecords(asBuffer(book.stream), cellsOfSheets);
  return book.sheets.map(({ name, hidden, hiddenRows, merges }, index) => {
    const lines = linesOf(cellsOfSheets[index], hiddenRows);
    const ranges = merges.map(({ s, e }) => ({
      top: s.r + 1,
      left: s.c + 1,
      bottom: e.r + 1,
      right: e.c + 1,
    }));
    spreadMerges(lines, ranges, allowance.cells);
    return { name, hidden, lines };
  });
}
