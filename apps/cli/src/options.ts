import { DISCIPLINES, type Lang, LANGS, parseScope, text } from '@pipeaudit/design';
import { InvalidArgumentError, Option } from 'commander';
import { systemLang } from './system-lang';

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

export function markedOption(): Option {
  return new Option('--marked', 'also write a copy of each workbook with the findings marked on its cells');
}

export function jobsOption(): Option {
  const description = 'how many workbooks to check at once (default: the cores, at most 4)';
  return new Option('--jobs <count>', description).argParser((count) => {
    if (/^[1-9]\d?$/.test(count)) return Number(count);
    const reason = text('1 から 99 の整数を指定してください。', 'Give a whole number from 1 to 99.');
    throw new InvalidArgumentError(reason[terminalLang(undefined)]);
  });
}

export function togetherOption(): Option {
  return new Option('--together', 'take all the workbooks as one submission');
}

/** The list stays as it was typed, since to a resubmission "all" is not the same as no list. */
export function scopeOption(): Option {
  const description = `review only these, separated by commas: ${Object.keys(DISCIPLINES).join(', ')}`;
  return new Option('--scope <disciplines>', description).argParser((list, earlier?: string) => {
    const { error } = parseScope(list);
    if (error) throw new InvalidArgumentError(error[terminalLang(undefined)]);
    return earlier ? `${earlier},${list}` : list;
  });
}

/** The language of what a command prints: the one asked for, else the system's. */
export function terminalLang(asked: Lang | undefined): Lang {
  return asked ?? systemLang();
}
