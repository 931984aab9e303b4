import { type Command } from 'commander';
import { createProgram } from '../program';
import { pathOf } from './japanese';
import { COMMANDS, COMMON_OPTIONS } from './japanese-words';

const JAPANESE = /[ぁ-んァ-ン一-龠]/;

const allOf = (command: Command): Command[] => [command, ...command.commands.flatMap(allOf)];

function helpOf(command: Command, width = 80): string {
  let help = '';
  command
    .configureOutput({ writeOut: (words) => (help += words), getOutHelpWidth: () => width })
    .outputHelp();
  return help;
}

const english = allOf(createProgram('en'));
const japanese = allOf(createProgram('ja'));

it('has words for exactly the commands that exist', () => {
  expect(Object.keys(COMMANDS).sort()).toEqual(english.map(pathOf).sort());
});

it('has no common option that is gone', () => {
  const flags = english.flatMap(({ options }) => options.map(({ long }) => long));
  expect(Object.keys(COMMON_OPTIONS).filter((flag) => !flags.includes(flag))).toEqual(['--help']);
});

describe.each(japanese.map((command, index) => [pathOf(command), command, english[index]] as const))(
  '%s',
  (path, command, original) => {
    const described = [
      ...command.registeredArguments.map((argument) => [argument.name(), argument.description]),
      ...command.options.map((option) => [option.long, option.description]),
    ];

    it('has Japanese for every argument and option, and for none that is gone', () => {
      expect(described.filter(([, description]) => !JAPANESE.test(description))).toEqual([]);
      const hasTextBelow = helpOf(original) !== original.helpInformation();
      const known = ['about', ...(hasTextBelow ? ['after'] : []), ...described.map(([name]) => name)];
      expect(Object.keys(COMMANDS[path]).filter((name) => !known.includes(name))).toEqual([]);
    });

    it('prints no English sentence or heading, and fits 80 columns', () => {
      const help = helpOf(command);
      expect(help).toMatch(/^使い方: /);
      expect(help).not.toMatch(/\b(the|for|of|Arguments|Options|Commands|choices|default|env)\b|\uFEFF/);
      const widths = help.split('\n').map((line) => line.replace(/[^ -~]/g, '..').length);
      expect(Math.max(...widths)).toBeLessThanOrEqual(80);
    });

    it('stays English in any other language', () => {
      expect(helpOf(original)).toMatch(/^Usage: /);
      expect(helpOf(original)).not.toMatch(JAPANESE);
    });
  },
);

it("keeps an option's choices, default and variable", () => {
  const helpAt = (path: string) =>
    helpOf(
      japanese.find((command) => pathOf(command) === path)!,
      200,
    );
  expect(helpAt('pipeaudit template')).toContain('見出しの言語（選択肢: "ja", "en", 既定: "ja"）');
  expect(helpAt('pipeaudit cancel')).toContain('アクセストークン（環境変数: PIPEAUDIT_TOKEN）');
});
