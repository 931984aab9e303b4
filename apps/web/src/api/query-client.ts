import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { api, statusOf } from './client';

const ME = api('me');

/** A token may be revoked at any time. Asking for the current user again then shows the sign-in page. */
export function noticeSignOut(error: unknown): void {
  if (statusOf(error) === 401) void queryClient.invalidateQueries({ queryKey: [ME] });
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // A machine with no network at all counts as offline, and can still reach a service on itself.
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && [0, 502, 503].includes(statusOf(error) ?? -1),
    },
    mutations: { networkMode: 'always' },
  },
  queryCache: new QueryCache({
    onError: (error, { queryKey }) => {
      if (queryKey[0] !== ME) noticeSignOut(error);
    },
  }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
});
