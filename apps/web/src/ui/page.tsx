import { type ReactNode, useEffect, useId, useRef } from 'react';
import { Link, NavigationType, useNavigationType } from 'react-router';

interface HeadingProps {
  title: string;
  /** A sentence under the title. */
  about?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A screen. Arriving by a link moves the focus to its title, as loading a new document would. */
export function Page(props: HeadingProps & { parent?: { to: string; title: string } }): ReactNode {
  const { title, about, actions, parent, children } = props;
  const heading = useRef<HTMLHeadingElement>(null);
  const byLink = useRef(useNavigationType() !== NavigationType.Pop);
  useEffect(() => {
    document.title = `${title} - pipeaudit`;
  }, [title]);
  useEffect(() => {
    if (!byLink.current) return;
    heading.current?.focus();
    window.scrollTo(0, 0);
  }, []);
  return (
    <>
      <header className="heading">
        <div>
          {parent && (
            <Link className="parent" to={parent.to}>
              {parent.title}
            </Link>
          )}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {about && <p className="quiet">{about}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </>
  );
}

export function Section({ title, about, actions, children }: HeadingProps): ReactNode {
  const id = useId();
  return (
    <section className="card stack" aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {about && <p className="quiet">{about}</p>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
