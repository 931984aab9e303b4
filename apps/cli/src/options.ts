import { type Lang, LANGS } from '@pipeaudit/design';
import { Option } from 'commander';

export function langOption(
  description = "the reports' language (default: that of each workbook's headers)",
): Option {
  return new Option('--lang <lang>', description).choices(LANGS);
}

export function standardsOption(): Option {
  return new Option('--standards <dir>', "a folder of the office's own packs, used beside the built-in ones");
}

export function mappingOption(): Option {
  return new Option('--mapping <file>', "a mapping file that teaches a firm's own headers and units");
}

/** The language of what a command prints: the one asked for, else the system's. */
export function terminalLang(asked: Lang | undefined): Lang {
  return asked ?? (Intl.DateTimeFormat().resolvedOptions().locale.startsWith('ja') ? 'ja' : 'en');
}
