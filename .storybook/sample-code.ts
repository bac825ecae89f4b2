import { format } from "prettier/standalone";
import * as estree from "prettier/plugins/estree";
import * as typescript from "prettier/plugins/typescript";

/** A story as a module, with a gap for the values of its controls. */
export interface Sample {
  start: string;
  /** Each with the code for it when its control has no value. */
  args: [name: string, unset: string][];
  end: string;
}

export interface Control {
  description: string;
  /** What the component does where it is not given this. */
  fallback: string;
}

export interface Page {
  /** A whole page to copy has none. */
  about: { description: string; imports: string; reference: string } | undefined;
  /** By the names that the stories are exported under. */
  samples: Record<string, Sample>;
  /** By those names too, and then by the names of the args. */
  controls: Record<string, Record<string, Control>>;
}

export function formatted(code: string): Promise<string> {
  return format(code, { parser: "typescript", plugins: [typescript, estree as object], printWidth: 100 });
}

/** Code that can be pasted into an app, with the controls as they are now. */
export function sampleCode({ start, args, end }: Sample, values: Record<string, unknown> = {}): Promise<string> {
  const constants = args.map(([name, unset]) => {
    const value = values[name];
    return `const ${name} = ${JSON.stringify(value) ?? unset}${typeof value === "object" ? " as const" : ""};`;
  });
  return formatted([start, constants.join("\n"), end].join("\n\n"));
}
