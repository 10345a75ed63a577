/** The most bytes that the single file of a release may have. */
const sizeLimit = 2_900_000;

/**
 * Says how large the single file is. Throws if it is too large, unless a switch of the build has asked for that.
 * @param {number} bytes
 * @param {Record<string, string | undefined>} [settings] The environment.
 */
export function checkSize(bytes, settings = process.env) {
  const size = `The single file dist/lightfence.html is ${(bytes / 1e6).toFixed(2)} MB`;
  if (settings.QUICK || settings.NO_REWRITE) return `${size}.`;
  if (bytes > sizeLimit) throw new Error(`${size}, which is ${bytes - sizeLimit} bytes over its limit. See "The module" in docs/architecture.md.`);
  return `${size}, with room for ${Math.floor((sizeLimit - bytes) / 1000)} kB more.`;
}
