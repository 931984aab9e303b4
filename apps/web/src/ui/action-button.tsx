import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { download } from '../api/download';
import { useAction } from '../api/hooks';
import { useLang } from '../lang/lang';
import { Button } from './button';
import { Dialog } from './dialog';
import { Failure } from './failure';

interface Look {
  label: string;
  className?: string;
}

interface ActionProps<Answer> extends Look {
  act: () => Promise<Answer>;
  onDone?: (answer: Answer) => unknown;
}

interface RunnerProps extends Look {
  action: { mutate: () => void; reset: () => void; isPending: boolean; error: Error | null };
}

function Runner({ label, className, action }: RunnerProps): ReactNode {
  const { t } = useLang();
  return (
    <>
      <Button className={className} busy={action.isPending} onClick={() => action.mutate()}>
        {label}
      </Button>
      {action.error && (
        <Dialog title={label} onClose={action.reset}>
          <Failure error={action.error} title={t('実行できませんでした', 'That could not be done')} />
        </Dialog>
      )}
    </>
  );
}

/** Acts at once, and shows a failure in a dialog. */
export function ActionButton<Answer>({ act, onDone, ...look }: ActionProps<Answer>): ReactNode {
  return <Runner {...look} action={useAction(act, onDone)} />;
}

export function DownloadButton({ url, ...look }: Look & { url: string }): ReactNode {
  return <Runner {...look} action={useMutation({ mutationFn: () => download(url) })} />;
}

interface DialogButtonProps<Answer> extends ActionProps<Answer> {
  confirm: string;
  unavailable?: boolean;
  onOpen?: () => void;
  /** What will happen, and any fields that the action needs. */
  children: ReactNode;
}

/** Asks first. A failure leaves the dialog open, with what was typed. */
export function DialogButton<Answer>(props: DialogButtonProps<Answer>): ReactNode {
  const { label, className, act, onOpen, onDone, confirm, unavailable, children } = props;
  const { t } = useLang();
  const [isOpen, setOpen] = useState(false);
  const action = useAction(act, (answer) => {
    setOpen(false);
    onDone?.(answer);
  });
  const open = (): void => {
    action.reset();
    onOpen?.();
    setOpen(true);
  };
  const submit = (
    <Button type="submit" className="primary" busy={action.isPending}>
      {confirm}
    </Button>
  );
  return (
    <>
      <Button className={className} unavailable={unavailable} onClick={open}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={label} onClose={() => setOpen(false)} submit={submit} onSubmit={() => action.mutate()}>
          {children}
          <Failure error={action.error} title={t('実行できませんでした', 'That could not be done')} />
        </Dialog>
      )}
    </>
  );
}
