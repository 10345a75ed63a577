/** Twice the drawing's size stays sharp on a slide. */
const scale = 2;

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>}
 */
export async function toPNG(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  try {
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width * scale, height: image.height * scale });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await new Promise((resolve, reject) => canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("the picture is too large")))));
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
