import type { ReactNode } from 'react';
import { useLang } from '../lang/lang';
import { Field } from '../ui/fields';
import { YAML_TYPES } from './selection';

export function MappingField({ onChange }: { onChange: (file?: File) => void }): ReactNode {
  const { t } = useLang();
  return (
    <Field
      label={t('対応表（マッピングファイル、任意）', 'Mapping file (optional)')}
      hint={t(
        '見出しが様式と異なる設計書を読み取るときに指定します。',
        "For workbooks whose headers are not the template's.",
      )}
    >
      {(attributes) => (
        <input
          {...attributes}
          type="file"
          accept={`${YAML_TYPES},.json`}
          onChange={({ target }) => onChange(target.files?.[0])}
        />
      )}
    </Field>
  );
}
