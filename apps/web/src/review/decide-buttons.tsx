import type { DecisionKind } from '@pipeaudit/audit';
import { DECISION_LABELS, HEADERS, listOf } from '@pipeaudit/audit/labels';
import type { ItemView } from '@pipeaudit/service/answers';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, post } from '../api/client';
import { queryClient } from '../api/query-client';
import type { Shown } from '../design/shown';
import { keysOf } from '../lang/labels';
import { useLang } from '../lang/lang';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Failure } from '../ui/failure';
import { Notice } from '../ui/notice';
import { DECIDING, REVIEW_WORDS } from './labels';
import { TextField } from './text-field';

interface DecideProps {
  items: ItemView[];
  shown: Shown;
  onDone?: () => void;
}

export function Named({ items }: { items: ItemView[] }): ReactNode {
  const { t, lang } = useLang();
  const numbers = listOf(
    items.map(({ number }) => number ?? ''),
    lang,
    20,
  );
  return (
    <p>
      <b>
        {items.length === 1
          ? `No. ${numbers} ${items[0].title}`
          : t(`${items.length} 件（No. ${numbers}）`, `${items.length} items: No. ${numbers}`)}
      </b>
    </p>
  );
}

function Replacing({ items }: { items: ItemView[] }): ReactNode {
  const { t } = useLang();
  const decided = items.flatMap(({ number, decision }) => (decision ? [{ number, ...decision }] : []));
  if (decided.length === 0) return null;
  return (
    <Notice
      tone="warning"
      title={t(`${decided.length} 件の判断を変更します`, `Decisions that this replaces: ${decided.length}`)}
    >
      <ul>
        {decided.slice(0, 5).map(({ id, number, kind, by }) => (
          <li key={id}>{`No. ${number}: ${t(DECISION_LABELS[kind])} (${by})`}</li>
        ))}
      </ul>
    </Notice>
  );
}

/**
 * It decides on the items as they were at the click, so a decision that a colleague makes meanwhile is a conflict.
 * The list is read again only when the dialog closes, because that may take away the row that holds the message.
 */
function DecideButton({ kind, items, shown, onDone }: DecideProps & { kind: DecisionKind }): ReactNode {
  const { t } = useLang();
  const [seen, setSeen] = useState<ItemView[]>();
  const [reason, setReason] = useState('');
  const close = (): void => {
    setSeen(undefined);
    void queryClient.invalidateQueries();
  };
  const action = useMutation({
    mutationFn: (chosen: ItemView[]) =>
      post(api('submissions', shown.id, 'decisions'), {
        numbers: chosen.map(({ number }) => number),
        replaces: chosen.flatMap(({ decision }) => decision?.id ?? []),
        runId: shown.overview.runId,
        kind,
        reason,
      }),
    onError: (_, chosen) => setSeen(chosen),
    onSuccess: () => {
      close();
      setReason('');
      onDone?.();
    },
  });
  const start = (): void => {
    action.reset();
    if (kind === 'must-fix' && items.every(({ decision }) => !decision)) action.mutate(items);
    else setSeen(items);
  };
  const { button, meaning } = DECIDING[kind];
  const submit = (
    <Button type="submit" className="primary" busy={action.isPending}>
      {t('判断を記録する', 'Record the decision')}
    </Button>
  );
  return (
    <>
      <Button unavailable={items.length === 0} busy={action.isPending} onClick={start}>
        {t(button)}
      </Button>
      {seen && (
        <Dialog title={t(button)} onClose={close} submit={submit} onSubmit={() => action.mutate(seen)}>
          <Named items={seen} />
          <Replacing items={seen} />
          <TextField
            label={kind === 'waived' ? t(HEADERS.reason) : t('理由（任意）', 'Reason (optional)')}
            hint={t(meaning)}
            required={kind === 'waived'}
            rows={3}
            value={reason}
            onChange={setReason}
          />
          <Failure error={action.error} title={t(REVIEW_WORDS.failed)} />
        </Dialog>
      )}
    </>
  );
}

/** Only a check can settle one of the checker's own findings, unless the check could not verify it. */
export function DecideButtons(props: DecideProps): ReactNode {
  const canSettle =
    props.items.length > 0 &&
    props.items.every(({ kind, progress }) => kind !== 'finding' || progress === 'unverified');
  return keysOf(DECIDING)
    .filter((kind) => kind !== 'settled' || canSettle)
    .map((kind) => <DecideButton key={kind} kind={kind} {...props} />);
}
