// The home page loads the search only once someone goes to its box.

const input = /** @type {HTMLInputElement} */ (document.getElementById("q"));

async function start() {
  (await import("./suggest.js")).suggestWhileTyping(input, () => new URLSearchParams());
}

if (document.activeElement === input) start();
else input.addEventListener("focus", start, { once: true });

export {};
