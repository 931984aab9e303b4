import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const SOURCE = join(__dirname, '..');
const JAPANESE = /[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]/;
const WORDED_ATTRIBUTES = /^(aria-label|alt|title|label|about|hint|blank|confirm|name|placeholder)$/;

/** The phrases of a source file that would show in the wrong language, or in only one. */
function faultsOf(code: string): string[] {
  const faults: string[] = [];
  const visit = (node: ts.Node): void => {
    if (
      ts.isCallExpression(node) &&
      /^(t|text)$/.test(node.expression.getText()) &&
      node.arguments.length === 2
    ) {
      const [ja, en] = node.arguments.map((argument) => argument.getText());
      if (!JAPANESE.test(ja) || JAPANESE.test(en) || en.length <= 2) faults.push(node.getText());
      return;
    }
    const isBare =
      (ts.isJsxText(node) && /\p{L}/u.test(node.text.replace('pipeaudit', ''))) ||
      (ts.isStringLiteral(node) &&
        node.text !== '' &&
        ts.isJsxAttribute(node.parent) &&
        WORDED_ATTRIBUTES.test(node.parent.name.getText())) ||
      ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && JAPANESE.test(node.text));
    if (isBare) faults.push(node.getText().trim());
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('source.tsx', code, ts.ScriptTarget.Latest, true));
  return faults;
}

describe("the page's words", () => {
  it.each([
    `<p>Save</p>`,
    `<a title="Save" />`,
    `x = '保存'`,
    `t('Save', 'Save')`,
    `t('保存', '保存')`,
    `t('保存', '')`,
  ])('would be caught if written as %s', (code) => expect(faultsOf(code)).toHaveLength(1));

  it('are all in both languages', () => {
    const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /(?<!\.spec)\.tsx?$/.test(file),
    );
    expect(files.length).toBeGreaterThan(50);
    expect(files.flatMap((file) => faultsOf(readFileSync(join(SOURCE, file), 'utf8')))).toEqual([]);
  });

  it('are in both languages where the report shares them', () => {
    expect(faultsOf(readFileSync(join(SOURCE, '../../../libs/audit/src/labels.ts'), 'utf8'))).toEqual([]);
  });
});
