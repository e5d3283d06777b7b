// The words of the search that led to this page.

export function typedInSearch() {
  const search = new URL("../../search.html", import.meta.url).href;
  const from = document.referrer && new URL(document.referrer);
  // Some hosts drop ".html" from the address.
  return (from && [search, search.slice(0, -5)].includes(from.origin + from.pathname) && from.searchParams.get("q")) || "";
}
