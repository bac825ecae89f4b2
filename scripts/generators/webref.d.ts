declare module "@webref/elements" {
  export function listAll(): Promise<Record<string, { elements: { name: string; obsolete?: boolean }[] }>>;
}
