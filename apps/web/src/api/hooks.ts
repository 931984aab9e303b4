import type { PackView, RuleView, UserView } from '@pipeaudit/service/answers';
import { useMutation, type UseMutationResult, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { api, getJson, type Params, withParams } from './client';
import { queryClient } from './query-client';

const POLL_MS = 1500;

/** Reads a route. While only its parameters change, the last answer stays on the screen. */
export function useApi<Answer>(
  path: string,
  params: Params = {},
  isChanging?: (answer: Answer) => boolean,
): UseQueryResult<Answer> {
  return useQuery<Answer>({
    queryKey: [path, params],
    queryFn: ({ signal }) => getJson<Answer>(withParams(path, params), signal),
    placeholderData: (previous, query) => (query?.queryKey[0] === path ? previous : undefined),
    refetchInterval: ({ state }) => (state.data && isChanging?.(state.data) ? POLL_MS : false),
  });
}

/** Changes something in the service, then reads again whatever is on the screen. */
export function useAction<Answer, Input = void>(
  act: (input: Input) => Promise<Answer>,
  onSuccess?: (answer: Answer) => unknown,
): UseMutationResult<Answer, Error, Input> {
  return useMutation({
    mutationFn: act,
    onSuccess,
    onSettled: () => void queryClient.invalidateQueries(),
  });
}

/** Follows a batch or a re-check by its events. Polling covers a proxy that holds a stream back. */
export function useLive<View extends { finishedAt: string | null }>(path: string): UseQueryResult<View> {
  const query = useApi<View>(path, {}, (view) => view.finishedAt === null);
  const isRunning = query.data?.finishedAt === null;
  useEffect(() => {
    if (!isRunning) return;
    const events = new EventSource(`${path}/events`);
    const show = ({ data }: MessageEvent<string>): void => {
      queryClient.setQueryData([path, {}], JSON.parse(data));
    };
    events.addEventListener('progress', show);
    events.addEventListener('done', show);
    return () => events.close();
  }, [path, isRunning]);
  return query;
}

/** For screens behind the sign-in, where the answer is already known. */
export function useUser(): UserView {
  return queryClient.getQueryData<UserView>([api('me'), {}])!;
}

export function usePacks(): UseQueryResult<PackView[]> {
  return useApi<PackView[]>(api('packs'));
}

export function useRules(): UseQueryResult<RuleView[]> {
  return useApi<RuleView[]>(api('rules'));
}
