// A search's results on the map, and the ties between the map and the list.

import { hitsOf } from "../search/index.js";
import { h } from "../ui/dom.js";
import { gettext, ngettext } from "../ui/messages.js";
import { openPopup } from "./base.js";
import { Clusters } from "./clusters.js";
import { boundsOf, boxAround, showBox, TURNS } from "./view.js";

/** @import {Cluster} from "./clusters.js" */
/** @import {Found} from "../search/index.js" */
/** @import {Hit} from "../search/hits.js" */

const IN_POPUP = 8;
const CLOSEST = 15;

export class HitsOnMap {
  /** @type {Found | null} */
  #found = null;
  /** @type {{record: number, item: HTMLElement, box: number[]}[]} Those on this page of the list. */
  #listed = [];

  /**
   * @param {L.Map} map
   * @param {(move: () => void) => void} quietly Moves the map without starting a search.
   */
  constructor(map, quietly) {
    this.map = map;
    this.quietly = quietly;
    this.outlines = L.layerGroup().addTo(map);
    this.clusters = new Clusters(
      map,
      (cluster) => this.#open(cluster).catch(console.warn),
      (cluster) => this.#point(this.#listed.map(({ record }) => record).filter((record) => cluster && this.clusters.holding(record).includes(cluster))),
    );
  }

  /**
   * @param {Found} found
   * @param {Hit[]} hits
   * @param {import("../search/area.js").Spot[]} spots
   */
  show(found, hits, spots) {
    this.#found = found;
    this.map.closePopup();
    this.outlines.clearLayers();
    this.clusters.show(spots);
    const links = document.querySelectorAll("#results a[data-hit]");
    this.#listed = hits.flatMap(({ bbox: box, record }, place) => {
      const item = links[place]?.closest("li");
      return box && item ? [{ record, item, box }] : [];
    });
    for (const { record, item, box } of this.#listed) {
      if (item.querySelector(".on-map")) continue;
      const button = h("button", { type: "button", class: "on-map" }, gettext("Show on the map"));
      button.onclick = () => {
        this.quietly(() => showBox(this.map, box, 12));
        this.#point([record]);
        this.map.getContainer().scrollIntoView({ block: "nearest" });
      };
      (item.querySelector(".meta") ?? item).append(button);
      for (const type of ["mouseenter", "focusin"]) item.addEventListener(type, () => this.#point([record]));
      for (const type of ["mouseleave", "focusout"]) item.addEventListener(type, () => this.#point(this.#focused(type)));
    }
  }

  /** @param {string} leaving The type of the event. */
  #focused(leaving) {
    return leaving === "focusout" ? [] : this.#listed.filter(({ item }) => item.matches(":focus-within")).map(({ record }) => record);
  }

  /**
   * Marks some records in the list and on the map.
   * @param {Uint32Array | number[]} records
   */
  #point(records) {
    this.outlines.clearLayers();
    for (const { record, item, box } of this.#listed) {
      if (!item.classList.toggle("pointed", records.includes(record))) continue;
      for (const turn of TURNS) L.rectangle(boundsOf(box, turn), { className: "footprint", interactive: false }).addTo(this.outlines);
    }
    const holding = records.length === 1 ? this.clusters.holding(records[0]) : [];
    for (const cluster of this.clusters.shown) cluster.marker.getElement()?.classList.toggle("pointed", holding.includes(cluster));
  }

  /**
   * Zooms in on many records, and lists those that no zoom would part.
   * @param {Cluster} cluster
   */
  async #open({ at, places: placesOf, count }) {
    const places = placesOf();
    const [found, box] = [this.#found, boxAround(places)];
    if (!found || !box) return;
    const isSpread = !boundsOf(box).getSouthWest().equals(boundsOf(box).getNorthEast(), 5e-4);
    if (count > IN_POPUP && isSpread && this.map.getZoom() < CLOSEST) {
      showBox(this.map, box, CLOSEST);
      return;
    }
    const here = new Set(places.map(({ record }) => record));
    const records = found.records.filter((record) => here.has(record));
    const list = h("ul", {});
    const more = h("button", { type: "button", class: "on-map" });
    const extend = async () => {
      const hits = await hitsOf(found, records.subarray(list.children.length, list.children.length + IN_POPUP));
      list.append(...hits.map(({ url, title, lang }) => h("li", {}, h("a", { href: url, dir: "auto", lang: lang || null }, title))));
      more.textContent = ngettext("{n} more", "{n} more", records.length - list.children.length);
      more.hidden = more.disabled = list.children.length >= records.length;
    };
    more.onclick = () => {
      more.disabled = true;
      extend().catch(() => (more.disabled = false));
    };
    await extend();
    openPopup(this.map, at, h("div", {}, list, more));
    this.#point(records);
    if (matchMedia("(min-width: 56rem)").matches && document.querySelector(".search.mapped")) {
      this.#listed.find(({ record }) => here.has(record))?.item.scrollIntoView({ block: "nearest" });
    }
  }
}
