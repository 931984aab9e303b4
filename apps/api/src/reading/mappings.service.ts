import { Injectable } from '@nestjs/common';
import { type Correction, grouped } from '@pipeaudit/design';
import type { MappingView } from '@pipeaudit/service/answers';
import { found, type KeptMapping, Mappings, type Row } from '@pipeaudit/store';
import { validMeaning, whyNotKept } from '@pipeaudit/workbook';
import { refusal } from '../http/refusal';
import { checked } from './kept';
import { type MappingBody } from './reading.dto';

const MOST_DESIGNS = 50;

function existing(latest: Row<'mapping_revisions'> | undefined): Row<'mapping_revisions'> {
  return found(latest?.mapping.corrections.length ? latest : undefined, '対応表', 'mapping');
}

function corrected(mapping: KeptMapping, changes: MappingBody['corrections'] = [], by: string): Correction[] {
  let { corrections } = mapping;
  for (const { header = '', repeat = 0, meaning, unit } of changes) {
    const old = corrections.find((one) => one.header === header && one.repeat === repeat);
    const spot = { ...found(old, '見出し', 'header in the mapping'), unit: undefined, by };
    const fresh =
      meaning === undefined ? [] : [{ ...spot, ...checked(() => validMeaning(spot, { meaning, unit })) }];
    const reason = fresh[0] && whyNotKept(fresh[0]);
    if (reason)
      throw refusal(
        'invalid',
        `${reason.ja}、対応表には保存できません。`,
        `It cannot be kept, since ${reason.en}.`,
      );
    corrections = corrections.flatMap((one) => (one === old ? fresh : one));
  }
  return corrections;
}

/** Lists, corrects and removes firms' mappings. A result that rests on one stays until its design is read again. */
@Injectable()
export class MappingsService {
  constructor(private readonly mappings: Mappings) {}

  async list(): Promise<MappingView[]> {
    const byMapping = grouped(await this.mappings.designs(), (design) => design.mapping_id);
    const rows = (await this.mappings.latest())
      .filter(({ mapping_id, mapping }) => mapping.corrections.length > 0 || byMapping.has(mapping_id))
      .sort((a, b) => b.revision - a.revision);
    return rows.map(({ mapping_id: id, revision, mapping, created_by, created_at }) => {
      const designs = (byMapping.get(id) ?? [])
        .map((one) => ({ id: one.id, fileName: one.file_name, isOutdated: one.mapping_revision < revision }))
        .sort((a, b) => Number(b.isOutdated) - Number(a.isOutdated));
      return {
        ...mapping,
        id,
        revision,
        corrections: mapping.corrections.map(({ header, repeat, meaning, unit, by }) => ({
          header,
          repeat,
          meaning,
          unit,
          by,
        })),
        changedBy: created_by,
        changedAt: created_at.toISOString(),
        designCount: designs.length,
        designs: designs.slice(0, MOST_DESIGNS),
      };
    });
  }

  change(id: string, { name, corrections, revision }: MappingBody, by: string): Promise<void> {
    const edit = (row: Row<'mapping_revisions'> | undefined): KeptMapping => {
      const latest = existing(row);
      if (revision !== undefined && revision !== latest.revision) {
        throw refusal(
          'conflict',
          `この対応表は、${latest.created_by} が先に変更しました。`,
          `${latest.created_by} has changed this mapping since.`,
        );
      }
      const { mapping } = latest;
      return {
        ...mapping,
        name: name?.trim() || mapping.name,
        corrections: corrected(mapping, corrections, by),
      };
    };
    return this.mappings.edit({ id, edit }, by);
  }

  remove(id: string, by: string): Promise<void> {
    return this.mappings.edit(
      { id, edit: (latest) => ({ ...existing(latest).mapping, corrections: [] }) },
      by,
    );
  }
}
