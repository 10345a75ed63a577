// The modules that build/site.mjs supplies.

declare module "go-runtime" {}

declare module "built:worker" {
  const source: string;
  export default source;
}

declare module "built:unpacker" {
  const source: string;
  export default source;
}

declare module "built:packed" {
  const text: string;
  export default text;
}

declare module "built:decoder" {
  const text: string;
  export default text;
}

declare module "built:release" {
  const release: {
    version: string;
    digests: Record<string, string>;
    /** Where, in bytes, the module's text lies in its file and belongs in the shell. */
    singleFile: { name: string; shell: { name: string; gap: number }; module: { name: string; start: number; size: number } };
  };
  export default release;
}

/** The class that the Go toolchain's wasm_exec.js defines. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

interface Window {
  /** What public/early leaves for the loader. */
  lightfenceEarly: {
    /** The height of the map's sheet and the milliseconds that the opening scene has played, which are negative once it is over. */
    firstScreen(): { sheet: number; played: number } | null;
    /** The loader has begun. */
    loading(): void;
    /** The module has taken the page over. */
    running(): void;
    /** The module cannot run, or has stopped. */
    failed(): void;
  };
}
