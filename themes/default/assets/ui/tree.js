// The collection as an ARIA tree, open at the current record.

import { Branch, branchOf } from "./branch.js";
import { h } from "./dom.js";
import { fromRoot, here, pageAt } from "./pages.js";

/**
 * Takes the place of the plain list once all that leads to the record has loaded.
 * @param {HTMLElement} nav
 * @param {HTMLElement} article
 * @returns {Promise<(entry: Element | null) => Promise<void>>} Moves on to a record that shares the page.
 */
export async function growTree(nav, article) {
  const plain = /** @type {HTMLElement} */ (nav.querySelector("ul"));
  const listings = (plain.dataset.listings ?? "").split(" ").filter(Boolean).map((href) => fromRoot(href, here));
  const above = [...document.querySelectorAll(".breadcrumb a")].slice(1);
  const path = [...above.map((link) => fromRoot(link.getAttribute("href") ?? "", here)), article.dataset.record ?? ""];
  const label = above[0] ?? /** @type {Element} */ (plain.querySelector("[aria-current]"));
  const top = new Branch({ url: path[0], label, children: plain.querySelector("ul") ? 1 : 0 }, 1, 0, 1);
  await Promise.all(listings.map(pageAt));
  let own = top;
  for (const [depth, listing] of listings.entries()) own = (await own.open(path[depth + 1], listing)) ?? own;
  await own.open(undefined, document.getElementById("contents") ? here : undefined);
  const tree = h("ul", { role: "tree", "aria-labelledby": "tree" }, top.element);
  listen(tree);
  const hadFocus = plain.contains(document.activeElement);
  plain.replaceWith(tree);

  /** @param {Element | null} entry */
  async function moveTo(entry) {
    const ids = [];
    for (let one = entry; one; one = one.parentElement?.closest("li[id]") ?? null) ids.unshift(one.id);
    let current = own;
    for (const id of ids) current = (await current.open(`${here}#${id}`, current === own ? here : undefined)) ?? current;
    tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
    current.item.ariaCurrent = "page";
    takeTab(tree, current.item);
    tree.scrollTop += current.item.getBoundingClientRect().top - tree.getBoundingClientRect().top - tree.clientHeight / 2;
  }
  await moveTo(null);
  if (hadFocus) own.item.focus();
  return moveTo;
}

/**
 * The tree is one stop of the Tab key.
 * @param {HTMLElement} tree
 * @param {HTMLElement} item
 */
function takeTab(tree, item) {
  tree.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
  item.tabIndex = 0;
}

/** @param {Branch} branch */
function toggle(branch) {
  if (branch.item.ariaExpanded === "true") branch.close();
  // If its contents cannot be fetched, its page says more than an empty branch would.
  else branch.open().catch(() => location.assign(branch.item.href));
}

/** @param {HTMLElement} tree */
function listen(tree) {
  tree.addEventListener("focusin", ({ target }) => target !== tree && takeTab(tree, /** @type {HTMLElement} */ (target)));
  tree.addEventListener("click", (event) => {
    const item = /** @type {Element} */ (event.target).closest("[aria-expanded] > .twist")?.parentElement;
    const branch = item && branchOf.get(item);
    if (!branch) return;
    event.preventDefault();
    toggle(branch);
  });
  tree.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const item = /** @type {HTMLElement} */ (event.target);
    const items = /** @type {HTMLElement[]} */ ([...tree.querySelectorAll("[role=treeitem]")].filter((one) => !one.closest("[hidden]")));
    const [at, branch, isOpen] = [items.indexOf(item), branchOf.get(item), item.ariaExpanded === "true"];
    const [inward, outward] = tree.matches(":dir(rtl)") ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
    const step = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: items.length - 1 }[event.key];
    if (step !== undefined) items[step]?.focus();
    else if (event.key === inward && isOpen) items[at + 1]?.focus();
    else if (branch?.item.ariaExpanded && (event.key === inward || (event.key === outward && isOpen))) toggle(branch);
    else if (event.key === outward) /** @type {HTMLElement | undefined} */ (item.closest("[role=group]")?.previousElementSibling)?.focus();
    else if (event.key === " " || (event.key === "Enter" && !branch)) item.click();
    else if (event.key.length === 1) {
      const onward = [...items.slice(at + 1), ...items.slice(0, at)];
      onward.find((one) => one.textContent?.toLowerCase().startsWith(event.key.toLowerCase()))?.focus();
    } else return;
    event.preventDefault();
  });
}
