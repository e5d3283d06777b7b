// From boxes, degrees and the names of colours to what a map draws.

import { unwrappedEast } from "../search/boxes.js";

/** @import {Box} from "../search/boxes.js" */

/** Shapes are drawn on the neighbouring copies of the world too, for views across the antimeridian. */
export const TURNS = [-360, 0, 360];
export const EDGE = 85.0511;

/**
 * One of the site's colours as a canvas takes it, in the scheme that is in force.
 * @param {HTMLElement} element
 * @param {string} name
 */
export function colour(element, name) {
  element.style.caretColor = `var(--${name})`;
  return getComputedStyle(element).caretColor;
}

/**
 * Web Mercator, as shares of the world's width and height.
 * @param {number} longitude
 * @param {number} latitude
 */
export function project(longitude, latitude) {
  const radians = (Math.max(-88, Math.min(88, latitude)) * Math.PI) / 180;
  return [longitude / 360 + 0.5, 0.5 - Math.asinh(Math.tan(radians)) / (2 * Math.PI)];
}

/**
 * @param {Box} box
 * @param {number} [turn]
 */
export const boundsOf = (box, turn = 0) => L.latLngBounds([box[1], box[0] + turn], [box[3], unwrappedEast(box) + turn]);

/**
 * @param {L.Map} map
 * @param {Box} box
 * @param {number} maxZoom
 */
export const showBox = (map, box, maxZoom) => map.fitBounds(boundsOf(box), { maxZoom, padding: [24, 24], animate: false });

/**
 * The box around some places, across the antimeridian if that is narrower. Null for none.
 * @param {{x: number, y: number}[]} places
 * @returns {Box | null}
 */
export function boxAround(places) {
  let [west, south, east, north, lastWestern, firstEastern] = [180, 90, -180, -90, -180, 180];
  for (const { x, y } of places) {
    [west, south, east, north] = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
    if (x < 0) lastWestern = Math.max(lastWestern, x);
    else firstEastern = Math.min(firstEastern, x);
  }
  if (!places.length) return null;
  return firstEastern - lastWestern > 360 - (east - west) && west < 0 && east >= 0 ? [firstEastern, south, lastWestern, north] : [west, south, east, north];
}

/**
 * As the `bbox` of a search. The map ends short of the poles, so its edge stands for them.
 * @param {L.LatLngBounds} bounds
 */
export function bboxOf(bounds) {
  const [west, east] = [bounds.getWest(), bounds.getEast()];
  if (east - west >= 360) return "-180,-90,180,90";
  const digits = east - west < 0.05 ? 6 : 4;
  const wrap = (/** @type {number} */ x) => L.Util.wrapNum(x, [-180, 180], true);
  const [south, north] = [bounds.getSouth(), bounds.getNorth()].map((y) => (Math.abs(y) > EDGE - 0.1 ? 90 * Math.sign(y) : y));
  return [wrap(west), south, wrap(east), north].map((side) => Number(side.toFixed(digits))).join(",");
}
