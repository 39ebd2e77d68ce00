/** Calls `fit` now, and whenever the size or content of `element` changes. Returns the way to stop. */
export function keepFitted(element: Element, fit: () => void): () => void {
  const refit = (): void => {
    fit();
    // What `fit` itself has changed needs no second look.
    changed.takeRecords();
  };
  const resized = new ResizeObserver(refit);
  const changed = new MutationObserver(refit);
  resized.observe(element);
  changed.observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  refit();
  return () => {
    resized.disconnect();
    changed.disconnect();
  };
}
