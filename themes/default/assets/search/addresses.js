// In a compact site a record may have a place on another's page. Its id there spells the page that it would have had.

/**
 * The address that names a record for good, from any address of it. Both are from the site's root.
 * @param {string} url
 */
export function lasting(url) {
  const shared = /^(collections\/[^/]+\/)[^#]*#r([\da-f])-([\w-]+)$/.exec(url);
  return shared ? `${shared[1]}${shared[2]}/${shared[3]}.html` : url.replace(/[?#].*/, "");
}
