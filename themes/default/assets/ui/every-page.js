// The language switch, and the number beside "My list".

import { onChange, stored } from "../ordering/store.js";
import "./language.js";

const count = Object.assign(document.createElement("span"), { className: "tally" });
document.getElementById("my-list")?.append(" ", count);
onChange(() => (count.textContent = `${stored().length || ""}`));
