import { type EventEmitter } from 'node:events';
import { type Command, Help, type HelpConfiguration } from 'commander';
import { AFTER_AN_ERROR, COMMANDS, COMMON_OPTIONS, HEADINGS, HELP_COMMAND, NOTES } from './japanese-words';

/** A space of no width. Commander wraps a line only at a space, and Japanese has none. */
const BREAK = '\uFEFF';
/** A Japanese line may end before any wide character, except a closing mark, and never after an opening one. */
const MAY_BREAK = /(?<=[^\s（])(?=[^ -~\s、。）・ーっッャュョァィゥェォ])|(?<=[、。])(?=[!-~])/g;

const english = new Help();

const JAPANESE_LAYOUT: HelpConfiguration = {
  styleTitle: (title) => HEADINGS[title] ?? title,
  // Commander ends a description with a note such as ' (choices: "ja", "en", default: "ja")'.
  styleDescriptionText: (description) =>
    description.replace(
      / \(((?:choices|default|env): .*)\)$/,
      (_, note: string) => `（${note.replace(/\b(choices|default|env)(?=: )/g, (word) => NOTES[word])}）`,
    ),
  // The help holds only ASCII and Japanese, which is two columns wide.
  displayWidth: (words) => words.replaceAll(BREAK, '').replace(/[^ -~]/g, '  ').length,
  boxWrap(this: Help, words, width) {
    return english.boxWrap.call(this, words.replace(MAY_BREAK, BREAK), width).replaceAll(BREAK, '');
  },
};

export function pathOf(command: Command): string {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

/** Puts the help of a command, and of all the commands below it, into Japanese. */
export function translateHelp(command: Command): void {
  const words: Partial<Record<string, string>> = { ...COMMON_OPTIONS, ...COMMANDS[pathOf(command)] };
  command
    .description(words.about ?? command.description())
    .helpOption('-h, --help', words['--help'])
    .showHelpAfterError(AFTER_AN_ERROR)
    .configureHelp(JAPANESE_LAYOUT);
  for (const argument of command.registeredArguments)
    argument.description = words[argument.name()] ?? argument.description;
  for (const option of command.options) option.description = words[option.long ?? ''] ?? option.description;
  if (words.after) {
    // Commander keeps added text as a listener, and has no method that replaces it.
    (command as unknown as EventEmitter).removeAllListeners('afterHelp');
    command.addHelpText('after', words.after);
  }
  if (command.commands.length > 0) command.helpCommand('help [command]', HELP_COMMAND);
  command.commands.forEach(translateHelp);
}
