// `fondsite serve` adds this to each page. It loads the page again after a build, and shows that build's faults.

const built = /** @type {HTMLElement} */ (document.querySelector("script[data-build]")).dataset.build;
const notice = Object.assign(document.createElement("pre"), { role: "alert", id: "build-faults" });
notice.style.cssText = "margin: 0; padding: 1rem; white-space: pre-wrap; background: #7d1f19; color: #fff";

async function look() {
  const state = await fetch("/.serve/state").then((response) => response.json(), () => null);
  if (state && state.build !== built) return location.reload();
  if (state?.errors.length && !notice.isConnected) {
    notice.textContent = `The last build failed. Mend this and save:\n\n${state.errors.join("\n")}`;
    document.body.prepend(notice);
  }
  setTimeout(look, 700);
}

look();

export {};
