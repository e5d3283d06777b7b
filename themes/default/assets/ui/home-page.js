// The home page loads the search only once someone goes to its box, and the map once it is in view.

const input = /** @type {HTMLInputElement} */ (document.getElementById("q"));

async function start() {
  (await import("./suggest.js")).suggestWhileTyping(input, () => new URLSearchParams());
}

if (document.activeElement === input) start();
else input.addEventListener("focus", start, { once: true });

const map = document.getElementById("map");
if (map) {
  const watcher = new IntersectionObserver(async ([{ isIntersecting }]) => {
    if (!isIntersecting) return;
    watcher.disconnect();
    (await import("../map/map.js")).showOverview(map);
  });
  watcher.observe(map);
}

export {};
