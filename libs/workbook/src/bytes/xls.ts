import { Worker } from 'node:worker_threads';
import type * as SheetJs from '@e965/xlsx';
import { notWorkbook, overLimit, passwordProtected } from '../errors';
import { LIMITS } from '../limits';
import { type Allowance } from './allowance';
import { arrange, commonPlaceholder } from './arrange';
import { type Cell, type Sheet } from './grid';
import { isDateFormat, plainFormat } from './number-format';
import { asBuffer } from './text';
import { ERRORS } from './xls-formula';
import { applyRecords } from './xls-records';

/** A damaged file can make the parser loop for ever or fill the memory. So it runs in a thread, with limits. */
const HEAP_MB = 256;
const deadlineMs = (bytes: number): number => 10_000 + bytes / 1000;

const DAY_MS = 86_400_000;

type RawCell = [row: number, col: number, type: string, value: string | number | boolean, format?: string];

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
  const options = { cellNF: true, cellStyles: true, cellText: false, cellHTML: false, cellFormula: false };
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const CFB = library.CFB as CompoundFiles;
  const container = CFB.read(file, { type: 'buffer' });
  if (CFB.find(container, 'EncryptedPackage')) throw new Error('encrypted');
  const { SheetNames, Sheets, Workbook } = library.read(file, { type: 'buffer', ...options });
  if (SheetNames.length > limits.sheets) return 'sheets';
  let count = 0;
  const sheets = SheetNames.map((name, index) => {
    const sheet = Sheets[name];
    const cells: RawCell[] = [];
    for (const address of sheet['!type'] === 'chart' ? [] : Object.keys(sheet)) {
      const { t, v, z } = (address.startsWith('!') ? {} : sheet[address]) as SheetJs.CellObject;
      if (v === undefined || t === 'z' || ++count > limits.cells) continue;
      const { r, c } = library.utils.decode_cell(address);
      cells.push([r + 1, c + 1, t, v as RawCell[3], typeof z === 'string' ? z : undefined]);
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

function cellOf([row, col, type, raw, code]: RawCell, date1904: boolean): Cell {
  const format =
    code === undefined || /^(general|@)$/i.test(code) ? undefined : plainFormat(code.slice(0, 255));
  if (type === 'e' || (typeof raw === 'number' && !Number.isFinite(raw)))
    return { row, col, value: { error: ERRORS[Number(raw)] ?? '#NUM!' }, format };
  if (typeof raw !== 'number' || !format || !isDateFormat(format)) return { row, col, value: raw, format };
  const date = new Date((raw - (date1904 ? 24_107 : 25_569)) * DAY_MS).toJSON() as string | null;
  return { row, col, value: { date: date?.slice(0, 10) ?? '####' }, format, raw };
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
    return cells.map((raw) => cellOf(raw, book.date1904));
  });
  const records = applyRecords(asBuffer(book.stream), cellsOfSheets, allowance);
  const placeholder = records.isCalculated ? undefined : commonPlaceholder(cellsOfSheets);
  return book.sheets.map(({ name, hidden, hiddenRows, merges }, index) => {
    const ranges = merges.map(({ s, e }) => ({
      top: s.r + 1,
      left: s.c + 1,
      bottom: e.r + 1,
      right: e.c + 1,
    }));
    // Each cell of an array has a formula of its own, which we do not read.
    const listed = { cells: cellsOfSheets[index], hiddenRows, merges: ranges, arrays: [], placeholder };
    return { name, hidden, ...records.sheets[index], ...arrange(listed, allowance.cells) };
  });
}
