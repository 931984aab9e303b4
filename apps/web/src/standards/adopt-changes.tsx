import type {
  ChangesBody,
  DraftView,
  PackView,
  ParameterView,
  RecheckView,
} from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, post } from '../api/client';
import { useAction, useUser } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Digest } from '../rechecks/digest';
import { DialogButton } from '../ui/action-button';
import { Button } from '../ui/button';
import { Failure } from '../ui/failure';
import { Notice } from '../ui/notice';
import { DraftAmendments } from './amendment-name';
import { packAddress } from './pack-name';
import { type Shown, useEntered } from './standard-screen';

interface Previewed {
  /** The changes that were tried, as JSON. */
  of: string;
  id: string;
  amendments: DraftView['amendments'];
}

interface ChangedMeanwhileProps {
  parameter: ParameterView;
  /** The version at which the change was begun. */
  version: string;
  onSeen: () => void;
}

export function ChangedMeanwhile({ parameter, version, onSeen }: ChangedMeanwhileProps): ReactNode {
  const { t } = useLang();
  if (version === parameter.version) return null;
  return (
    <Notice
      tone="warning"
      title={t(
        '入力を始めた後に、この値がほかの操作で変更されました',
        'This value has been changed since you began',
      )}
    >
      <p>
        {t(
          '現在の値を確かめてから、続けるか取りやめるかを選んでください。',
          'Look at its present value, then go on or drop your change.',
        )}
      </p>
      <Button onClick={onSeen}>{t('現在の値を確かめた', 'I have seen the present value')}</Button>
    </Notice>
  );
}

interface AdoptChangesProps extends Pick<Shown, 'id'> {
  changes: ChangesBody;
  /** What adoption will do. */
  children: ReactNode;
  onAdopted: () => void;
}

/** Tries some changes on the archive, and adopts them. A preview is hidden once the changes are edited again. */
export function AdoptChanges({ id, changes, children, onAdopted }: AdoptChangesProps): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  const isAdmin = useUser().role === 'admin';
  const [previewed, setPreviewed] = useEntered<Previewed | undefined>('previewed', id, undefined);
  const json = JSON.stringify(changes);
  const preview = useAction(async (of: string): Promise<Previewed> => {
    const { text, amendments } = await post<DraftView>(api('packs', id, 'drafts'), changes);
    return { of, amendments, id: (await post<RecheckView>(api('previews'), { text })).id };
  }, setPreviewed);
  const show = (pack: PackView): void => {
    setPreviewed(undefined);
    onAdopted();
    void navigate(packAddress(pack.id), { state: 'adopted' });
  };
  return (
    <>
      <Failure
        error={preview.variables === json ? preview.error : null}
        title={t('試算できませんでした', 'The changes could not be previewed')}
      />
      <div className="row">
        <Button className="primary" busy={preview.isPending} onClick={() => preview.mutate(json)}>
          {t('影響を試算', 'Preview its effect')}
        </Button>
        {isAdmin ? (
          <DialogButton
            label={t('この内容を採用', 'Adopt these changes')}
            confirm={t('採用する', 'Adopt')}
            act={() => post<PackView>(api('packs', id, 'changes'), changes)}
            onDone={show}
          >
            <p>{children}</p>
          </DialogButton>
        ) : (
          <small>{t('採用できるのは管理者だけです。', 'Only an administrator can adopt them.')}</small>
        )}
      </div>
      {previewed?.of === json && (
        <DraftAmendments value={previewed.amendments}>
          <Digest key={previewed.id} id={previewed.id} />
        </DraftAmendments>
      )}
    </>
  );
}
