/** @typedef {{ code: WebAssembly.Module, data: WebAssembly.Module }} Module The halves that build/module.mjs makes. */

/**
 * @param {Module} module
 * @param {WebAssembly.Imports} imports
 */
export async function instantiate({ code, data }, imports) {
  const instance = await WebAssembly.instantiate(code, imports);
  await WebAssembly.instantiate(data, { code: { mem: instance.exports.mem } });
  return instance;
}
