/**
 * The element names its frame with this and the frame's URL parameters.
 * A host may drop the query when it redirects to a clean URL, but a frame keeps its name.
 */
export const namePrefix = "lightfence-demo?";

/** Whether this page is in the element's frame. */
export const inElement = () => window.parent !== window && window.name.startsWith(namePrefix);

/** This page's URL parameters, or those that the element gave it if they were lost on the way. */
export const query = () => (inElement() && !location.search ? window.name.slice(namePrefix.length) : location.search);
