import type { RecheckView } from '@pipeaudit/service/answers';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, post } from '../api/client';
import { useLang } from '../lang/lang';
import { ActionButton } from '../ui/action-button';

export function RecheckButton(): ReactNode {
  const { t } = useLang();
  const navigate = useNavigate();
  return (
    <ActionButton
      className="primary"
      label={t('今すぐ再照査', 'Re-check now')}
      act={() => post<RecheckView>(api('rechecks'))}
      onDone={({ id }) => navigate(`/rechecks/${id}`)}
    />
  );
}
