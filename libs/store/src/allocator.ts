/**
 * Settings for the environment of a process that handles large buffers. glibc would keep a pool of freed memory
 * for each thread, yet map and unmap every large buffer afresh. Other C libraries ignore them.
 */
export const ALLOCATOR = {
  MALLOC_ARENA_MAX: '2',
  MALLOC_MMAP_THRESHOLD_: String(16 * 2 ** 20),
  MALLOC_TRIM_THRESHOLD_: String(32 * 2 ** 20),
};
