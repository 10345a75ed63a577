// The modules that build/site.mjs supplies.

declare module "go-runtime" {}

declare module "built:worker" {
  const source: string;
  export default source;
}

declare module "built:release" {
  const release: { version: string; digests: Record<string, string> };
  export default release;
}

/** The class that the Go toolchain's wasm_exec.js defines. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
