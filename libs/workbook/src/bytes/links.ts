import { unescape } from 'node:querystring';

const PLAIN_FILE = /^[\p{L}\p{N}_.]*$/u;
const PLAIN_SHEET = /^([\p{L}_][\p{L}\p{N}_.]*)?$/u;
const LIKE_A_CELL = /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i;
const LONGEST_FILE_NAME = 255;

/** The base name in a path or a URL. Square brackets become round ones, as in the names of a bundle's files. */
export function linkedFile(path: string): string {
  const name = unescape(path)
    .split(/[\\/:]/)
    .at(-1)!;
  return name.slice(-LONGEST_FILE_NAME).normalize('NFC').replaceAll('[', '(').replaceAll(']', ')');
}

/** What stands before a cell's address, as in Sheet!, 'First:Last sheet'! and [a.xlsx]Sheet!. */
export function sheetPrefix(sheets: readonly string[], file = ''): string {
  const prefix = (file && `[${file}]`) + sheets.join(':');
  const isPlain =
    PLAIN_FILE.test(file) && sheets.every((sheet) => PLAIN_SHEET.test(sheet) && !LIKE_A_CELL.test(sheet));
  return isPlain ? `${prefix}!` : `'${prefix.replaceAll("'", "''")}'!`;
}

/** A text, a quoted name, or a file's number and a sheet without quotes. */
const XLSX_TOKEN = /"[^"]*"|(?:'[^']*')+!?|\[\d+\][^\s!'"[\](),;+\-*/^&=<>{}%]*!/g;

/** [1]Sheet!A1 of an .xlsx file as [a.xlsx]Sheet!A1. Empty if a number stands for no file. */
export function withFileNames(formula: string, files: readonly string[]): string {
  if (!formula.includes('[')) return formula;
  let isRead = true;
  const named = formula.replace(XLSX_TOKEN, (token) => {
    const prefix = token.startsWith("'")
      ? `${token.slice(1, -2).replaceAll("''", "'")}${token.at(-1)}`
      : token;
    const [, number, sheets] = /^\[(\d+)\](.*)!$/.exec(prefix) ?? [];
    if (!number) return token;
    if (sheets === '#REF') return '#REF!';
    const file = files[Number(number) - 1];
    isRead &&= Boolean(file);
    return sheetPrefix(sheets.split(':'), file);
  });
  return isRead ? named : '';
}
