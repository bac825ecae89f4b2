const SLOTS = 7;

/**
 * The pages to link to, with `null` for each gap: the first, the last, and those around `page`. There are always as
 * many, so that the links stay in place from page to page, and no gap stands for a single page.
 */
export function pageWindow(page: number, count: number): (number | null)[] {
  const run = (from: number, length: number) => Array.from({ length }, (_, index) => from + index);
  if (count <= SLOTS) return run(1, count);
  if (page <= 4) return [...run(1, 5), null, count];
  if (page >= count - 3) return [1, null, ...run(count - 4, 5)];
  return [1, null, ...run(page - 1, 3), null, count];
}
