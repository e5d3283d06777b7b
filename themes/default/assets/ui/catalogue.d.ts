// The build writes catalogue.js: for each of the site's languages, the translations that the scripts ask for.
declare const catalogues: Record<string, Record<string, any>>;
export default catalogues;
