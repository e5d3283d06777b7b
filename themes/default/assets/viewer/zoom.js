// A page image that can be zoomed and dragged. The sizes and names are those of public/pictures.py.

import { leafletIn } from "../map/leaflet.js";

const LARGEST = 2048;
const TILE = 1024;

export class Zoom {
  /** @param {L.Map} map At zoom 0, a pixel of the page is a pixel of the screen. */
  constructor(map) {
    this.map = map;
    this.layers = L.layerGroup().addTo(map);
  }

  /** @param {HTMLElement} element */
  static async create(element) {
    return new Zoom(await leafletIn(element, () => ({ crs: L.CRS.Simple, zoomSnap: 0, maxZoom: 2, attributionControl: false })));
  }

  /**
   * @param {string} folder
   * @param {number} width
   * @param {number} height
   * @param {() => void} failed
   */
  show(folder, width, height, failed) {
    this.bounds = L.latLngBounds([0, 0], [-height, width]);
    this.layers.clearLayers();
    this.fit();
    L.imageOverlay(`${folder}/full/max/0/default.jpg`, this.bounds, { pane: "tilePane", zIndex: 0 }).on("error", failed).addTo(this.layers);
    if (Math.max(width, height) > LARGEST) tiles(folder, width, height).addTo(this.layers);
  }

  fit() {
    const { map, bounds } = this;
    if (!bounds) return;
    map.invalidateSize({ animate: false });
    const size = map.getSize();
    const zoom = Math.min(Math.log2(Math.min((size.x - 12) / bounds.getEast(), (size.y - 12) / -bounds.getSouth())), 1);
    // The setter would start to glide there, and the glide would outlast the view that is set here.
    map.setMaxBounds(undefined).options.minZoom = zoom;
    map.setView(bounds.getCenter(), zoom, { animate: false }).fire("zoomlevelschange");
    map.setMaxBounds(bounds.pad(0.5));
  }
}

/**
 * They are fetched only once the whole image would be too coarse.
 * @param {string} folder
 * @param {number} width
 * @param {number} height
 */
function tiles(folder, width, height) {
  const Tiles = L.GridLayer.extend({
    /** @param {L.Coords} at */
    createTile({ x, y, z }) {
      const factor = 2 ** -z;
      const [left, top] = [x * TILE * factor, y * TILE * factor];
      const part = [Math.min(TILE * factor, width - left), Math.min(TILE * factor, height - top)];
      const size = part.map((length) => Math.ceil(length / factor));
      const tile = document.createElement("div");
      if (size[0] > 0 && size[1] > 0) {
        tile.append(Object.assign(new Image(size[0], size[1]), { alt: "", src: `${folder}/${left},${top},${part}/${size}/0/default.jpg` }));
      }
      return tile;
    },
  });
  const minZoom = Math.floor(Math.log2(LARGEST / Math.max(width, height))) + 1;
  const options = { tileSize: TILE, minZoom, maxNativeZoom: 0, bounds: L.latLngBounds([0, 0], [-height, width]), noWrap: true };
  return new (/** @type {typeof L.GridLayer} */ (Tiles))(options);
}
