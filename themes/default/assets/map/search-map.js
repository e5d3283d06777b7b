// The map of the search page, and its controls.

import { spatialRoot, spotsOf } from "../search/area.js";
import { readBox, unwrappedEast } from "../search/boxes.js";
import { byId } from "../ui/dom.js";
import { createMap } from "./base.js";
import { offerDrawing } from "./drawing.js";
import { HitsOnMap } from "./hits.js";
import { offerTyping } from "./typing.js";
import { bboxOf, boundsOf, boxAround, showBox, TURNS } from "./view.js";

/** @import {Found, Index} from "../search/index.js" */
/** @typedef {(changes: Record<string, string>, inPlace?: boolean) => void} Change Starts another search. */

const SETTLED = 350;

export class SearchMap {
  /** @type {string | null} The area, or else the search, that the view was last set for. */
  #viewed = null;
  /** @type {Found | null} */
  #latest = null;
  #isQuiet = false;

  /**
   * @param {L.Map} map
   * @param {Change} change
   */
  constructor(map, change) {
    this.map = map;
    this.area = L.layerGroup().addTo(map);
    this.hits = new HitsOnMap(map, (move) => this.#quietly(move));
    const search = (/** @type {L.LatLngBounds} */ bounds, inPlace = false) => change({ bbox: (this.#viewed = bboxOf(bounds)) }, inPlace);
    byId("search-area", HTMLElement).onclick = () => search(map.getBounds());
    const isDrawing = offerDrawing(map, byId("draw-box", HTMLElement), byId("map-hint", HTMLElement), search);
    this.fillForm = offerTyping(byId("map-sides", HTMLFormElement), (bbox) => change({ bbox }));
    this.relation = byId("relation", HTMLSelectElement);
    this.relation.onchange = () => change({ relation: this.relation.value });

    const follow = byId("follow-map", HTMLInputElement);
    follow.onchange = () => follow.checked && search(map.getBounds());
    let timer = 0;
    map.on("movestart", () => clearTimeout(timer));
    map.on("moveend", () => {
      // A popup moves the map to make room for itself, and a new search would close it.
      const isWanted = () => follow.checked && !isDrawing() && !map.getContainer().querySelector(".leaflet-popup");
      if (!this.#isQuiet) timer = setTimeout(() => isWanted() && search(map.getBounds(), true), SETTLED);
    });
  }

  /**
   * @param {HTMLElement} element
   * @param {Index} index
   * @param {Change} change
   */
  static async create(element, index, change) {
    const [root, map] = await Promise.all([spatialRoot(index), createMap(element)]);
    return new SearchMap(showBox(map, root?.bounds ?? [-180, -60, 180, 75], 6), change);
  }

  /** @param {() => void} move */
  #quietly(move) {
    this.#isQuiet = true;
    move();
    this.#isQuiet = false;
  }

  /**
   * @param {Found} found
   * @param {import("../search/hits.js").Hit[]} hits
   * @param {URLSearchParams} state
   */
  async show(found, hits, state) {
    this.#latest = found;
    const spots = await spotsOf(found);
    if (found !== this.#latest) return;
    const area = readBox(state.get("bbox") ?? "");
    const view = area ? state.get("bbox") : `${[...state].filter(([name]) => !["page", "sort", "group"].includes(name))}`;
    const box = area ?? boxAround(spots);
    this.#quietly(() => {
      this.map.invalidateSize({ animate: false });
      if (box && view !== this.#viewed) showBox(this.map, box, area ? 14 : 8);
    });
    this.#viewed = view;
    byId("map-hint", HTMLElement).querySelector(".notice")?.remove();
    this.fillForm(area);
    this.relation.value = state.get("relation") === "within" ? "within" : "";
    this.area.clearLayers();
    for (const turn of area && (unwrappedEast(area) - area[0] < 360 || area[3] - area[1] < 180) ? TURNS : []) {
      L.rectangle(boundsOf(area ?? [], turn), { className: "sought", interactive: false }).addTo(this.area);
    }
    this.hits.show(found, hits, spots);
  }
}
